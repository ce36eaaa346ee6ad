// Access control (JVMS 5.4.4). The class library is left out on both sides: programs were compiled against Java's or
// Eve's, and must link even where a member of ours is less visible.

import { findAttribute } from "../../classfile/attributes.ts";
import { Access } from "../../classfile/class-file.ts";
import { JavaError } from "./java-error.ts";
import type { RuntimeField, RuntimeMethod } from "./members.ts";
import type { RuntimeClass } from "./runtime-class.ts";

// Compilers before Java 5 wrote accesses that the VMs of their time let pass.
const FIRST_STRICT_VERSION = 49;

export function checkClassAccess(from: RuntimeClass, type: RuntimeClass): void {
  if (type.component) {
    checkClassAccess(from, type.component);
    return;
  }
  if (type.accessFlags & Access.public || !isChecked(from, type) || from.isInPackageOf(type)) return;
  const attempt = `failed to access class ${type.javaName} from class ${from.javaName}`;
  throw new JavaError("java/lang/IllegalAccessError", `${attempt} (${describePlaces(type, from)})`);
}

export function checkMemberAccess(
  from: RuntimeClass,
  { accessFlags, owner }: RuntimeField | RuntimeMethod,
  describe: () => string,
): void {
  if (accessFlags & Access.public || from === owner || !isChecked(from, owner)) return;
  const isPrivate = (accessFlags & Access.private) !== 0;
  const isProtected = (accessFlags & Access.protected) !== 0;
  if (isProtected && from.supertypes.has(owner)) return;
  if (from.isInPackageOf(owner) && (!isPrivate || nestOf(from) === nestOf(owner))) return;
  const member = (isPrivate ? "private " : isProtected ? "protected " : "") + describe();
  const attempt = `class ${from.javaName} tried to access ${member}`;
  throw new JavaError("java/lang/IllegalAccessError", `${attempt} (${describePlaces(from, owner)})`);
}

/** How HotSpot ends a message about two classes. Programs print it. */
export function describePlaces(first: RuntimeClass, second: RuntimeClass): string {
  return first.loader === second.loader
    ? `${first.javaName} and ${second.javaName} are in ${placeOf(first)}`
    : `${first.javaName} is in ${placeOf(first)}; ${second.javaName} is in ${placeOf(second)}`;
}

function placeOf({ loader }: RuntimeClass): string {
  if (loader === loader.boot) return "module java.base of loader 'bootstrap'";
  return `unnamed module of loader ${loader.sources ? "'app'" : loader.object?.type.javaName}`;
}

function isChecked({ loader, classFile }: RuntimeClass, target: RuntimeClass): boolean {
  const { boot } = loader;
  return loader !== boot && target.loader !== boot && (classFile?.majorVersion ?? 0) >= FIRST_STRICT_VERSION;
}

function nestOf({ classFile, name, nestHost }: RuntimeClass): string {
  if (nestHost) return nestHost.name;
  const host = classFile && findAttribute(classFile, classFile, "NestHost");
  return host ? classFile.pool.className(host.u2()) : name;
}
