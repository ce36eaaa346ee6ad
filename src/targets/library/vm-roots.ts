import { Access } from "../../classfile/class-file.ts";
import type { ClassPath } from "../../deps/class-path.ts";
import type { Reachability, ReachedClass } from "../../deps/reachability.ts";
import { invocationOf } from "../../vm/invocation.ts";
import {
  BUFFER_MEMORY,
  CALLED_BY_VM,
  CALLED_ONCE_REACHED,
  CREATED_BY_VM,
  GIVEN_ENCODINGS,
  LAUNCHER,
  LINKAGE,
  OPEN_LIBRARY,
  PREPARED_BY,
  SERIALIZED_LAMBDAS,
} from "../../vm/model/library-contract.ts";
import { encodingsGiven } from "../../vm/runtime/java-options.ts";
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
  for (const [prepared, preparer] of PREPARED_BY) if (classes.has(prepared)) reachability.keepInstance(preparer, WHY);
  const ofRuntime = [...(classes.get(OPEN_LIBRARY.owner)?.liveMethods ?? [])];
  if (ofRuntime.some(({ name }) => name === OPEN_LIBRARY.name)) reachability.keepClass(BUFFER_MEMORY, WHY);
  if ([...classes.values()].some(needsLinkage)) reachability.keepClass(LINKAGE, WHY);
  if ([...classes.values()].some((each) => describesLambdas(each, classes)))
    reachability.keepClass(SERIALIZED_LAMBDAS, WHY);
}

/** The library's own serializable lambdas, which javac names with a hash, count only where objects can be written. */
function describesLambdas({ loaded, liveMethods, uses }: ReachedClass, classes: Reachability["classes"]): boolean {
  if (loaded.place === "application")
    return [...uses].some((used) => used.loaded.name === "java/lang/invoke/SerializedLambda");
  const canWrite = Boolean(classes.get("java/io/ObjectOutputStream")?.liveMethods.size);
  return canWrite && [...liveMethods].some(({ name }) => /^lambda\$.+\$[\da-f]+\$\d+$/.test(name));
}

/** A signature that only names a method handle, as those of `String` do, calls none. */
function needsLinkage({ loaded, liveMethods, uses }: ReachedClass): boolean {
  const isOfHandles = (name: string): boolean => /^java\/lang\/invoke\/(?!TypeDescriptor|SerializedLambda)/.test(name);
  if (loaded.place === "application") return [...uses].some((used) => isOfHandles(used.loaded.name));
  return liveMethods.size > 0 && isOfHandles(loaded.name);
}

/** As `runProgram` decides: a class with a static `main`, no `eveMain` and no switches starts without the launcher. */
export function addLauncherIfUsed(reachability: Reachability, classPath: ClassPath, command: StoredCommand): void {
  const start = classPath.get(command.startingClass?.replaceAll(".", "/") ?? "");
  const methods = classPath.hierarchy(start).flatMap(({ versions }) => versions[0]?.methods ?? []);
  const main = methods.find(({ name, descriptor }) => name === "main" && descriptor === "([Ljava/lang/String;)V");
  const { switches, properties } = invocationOf({ ...command, startingClass: "" });
  if (encodingsGiven(properties)) reachability.keepClass(GIVEN_ENCODINGS, WHY);
  const isPlain =
    main !== undefined &&
    (main.accessFlags & Access.static) !== 0 &&
    !methods.some(({ name }) => name === "eveMain") &&
    switches.length === 0;
  if (!isPlain) reachability.keepClass(LAUNCHER, WHY);
}
