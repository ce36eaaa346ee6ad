import { Access } from "../../classfile/class-file.ts";
import type { ClassPath } from "../../deps/class-path.ts";
import type { Reachability } from "../../deps/reachability.ts";
import { invocationOf } from "../../vm/invocation.ts";
import {
  CALLED_BY_VM,
  CALLED_ONCE_REACHED,
  CREATED_BY_VM,
  LAUNCHER,
  LINKAGE,
} from "../../vm/model/library-contract.ts";
import type { StoredCommand } from "../payload/format.ts";

const WHY = "used by the VM";

/** What our VM uses of the library of its own accord, given what has been reached so far. */
export function addVmRoots(reachability: Reachability, classPath: ClassPath): void {
  const { classes } = reachability;
  const following = Object.entries(CALLED_ONCE_REACHED).filter(([owner]) => classes.has(owner));
  for (const name of [...CREATED_BY_VM, ...following.map(([owner]) => owner)]) reachability.keepInstance(name, WHY);
  for (const [owner, wanted] of [...Object.entries(CALLED_BY_VM), ...following]) {
    for (const { name, descriptor, accessFlags } of classPath.get(owner).versions[0]?.methods ?? []) {
      if (!wanted.includes(name) && !wanted.includes(name + descriptor)) continue;
      const isStatic = (accessFlags & Access.static) !== 0;
      reachability.keepMember({ owner, name, descriptor, isField: false, isStatic, isVirtual: !isStatic }, WHY);
    }
  }
  if ([...classes.keys()].some((name) => name.startsWith("java/lang/invoke/"))) reachability.keepClass(LINKAGE, WHY);
}

/** As `runProgram` decides: a class with a static `main`, no `eveMain` and no switches starts without the launcher. */
export function addLauncherIfUsed(reachability: Reachability, classPath: ClassPath, command: StoredCommand): void {
  const start = classPath.get(command.startingClass?.replaceAll(".", "/") ?? "");
  const methods = classPath.hierarchy(start).flatMap(({ versions }) => versions[0]?.methods ?? []);
  const main = methods.find(({ name, descriptor }) => name === "main" && descriptor === "([Ljava/lang/String;)V");
  const isPlain =
    main !== undefined &&
    (main.accessFlags & Access.static) !== 0 &&
    !methods.some(({ name }) => name === "eveMain") &&
    invocationOf({ ...command, startingClass: "" }).switches.length === 0;
  if (!isPlain) reachability.keepClass(LAUNCHER, WHY);
}
