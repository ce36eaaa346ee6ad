import { Access } from "../../classfile/class-file.ts";
import type { MemberRef, NameAndType } from "../../classfile/constant-pool.ts";
import { sourceTypeName } from "../../classfile/descriptor.ts";
import { checkClassAccess, checkMemberAccess } from "./access.ts";
import { incompatible, JavaError } from "./java-error.ts";
import type { RuntimeField, RuntimeMethod } from "./members.ts";
import { methodTypeOf } from "./method-type.ts";
import type { RuntimeClass } from "./runtime-class.ts";

/** JVMS 5.4.3.1. */
export function resolveClass(from: RuntimeClass, name: string): RuntimeClass {
  const type = from.loader.load(name);
  checkClassAccess(from, type);
  return type;
}

/** JVMS 5.4.3.2. */
export function resolveField(
  from: RuntimeClass,
  ref: MemberRef,
  isStatic: boolean,
  owner = resolveClass(from, ref.owner),
): RuntimeField {
  const field = lookUpField(owner, ref);
  if (!field) throw new JavaError("java/lang/NoSuchFieldError", ref.name);
  checkMemberAccess(from, field, () => `field ${field.owner.javaName}.${ref.name}`);
  if (field.isStatic !== isStatic) {
    throw incompatible(`Expected ${isStatic ? "" : "non-"}static field ${field.owner.javaName}.${ref.name}`);
  }
  return field;
}

/** JVMS 5.4.3.3 and 5.4.3.4. */
export function resolveMethod(
  from: RuntimeClass,
  ref: MemberRef,
  isStatic: boolean,
  owner = resolveClass(from, ref.owner),
): RuntimeMethod {
  const { name, descriptor } = ref;
  const method = name === "<init>" ? owner.declaredMethod(name, descriptor) : lookUpMethod(owner, name, descriptor);
  if (!method) throw new JavaError("java/lang/NoSuchMethodError", describeMethod(owner, name, descriptor));
  checkMemberAccess(from, method, () => `method ${describeMethod(method.owner, name, descriptor)}`);
  if (method.isStatic !== isStatic) {
    const expected = isStatic ? "Expected static method" : "Expecting non-static method";
    throw incompatible(`${expected} ${describeMethod(owner, name, descriptor)}`);
  }
  return method;
}

/** For the class that a `new` names. */
export function instantiable(type: RuntimeClass): RuntimeClass {
  if (type.accessFlags & (Access.abstract | Access.interface)) {
    throw new JavaError("java/lang/InstantiationError", type.javaName);
  }
  return type;
}

export function lookUpMethod(owner: RuntimeClass, name: string, descriptor: string): RuntimeMethod | undefined {
  for (let type: RuntimeClass | undefined = owner; type; type = type.superclass) {
    const method = type.declaredMethod(name, descriptor);
    if (method) return method;
  }
  const candidates = maximallySpecificMethods(owner, name, descriptor);
  return candidates.find(hasBody) ?? candidates[0];
}

/** The method that a virtual call of `resolved` runs on an instance of `receiver` (JVMS 5.4.6). */
export function selectMethod(receiver: RuntimeClass, resolved: RuntimeMethod): RuntimeMethod {
  const { name, descriptor } = resolved;
  for (let type: RuntimeClass | undefined = receiver; type; type = type.superclass) {
    if (type === resolved.owner) return resolved;
    const method = type.declaredMethod(name, descriptor);
    if (method && overrides(method, resolved)) return method;
  }
  const defaults = maximallySpecificMethods(receiver, name, descriptor).filter(hasBody);
  if (defaults.length === 1) return defaults[0];
  if (defaults.length === 0)
    throw new JavaError("java/lang/AbstractMethodError", describeMethod(receiver, name, descriptor));
  throw incompatible(`Conflicting default methods: ${defaults.map((each) => `${each.owner.name}.${name}`).join(" ")}`);
}

/** As HotSpot writes it in errors: `'int a.B.size(java.lang.String)'`. */
export function describeMethod(owner: RuntimeClass, name: string, descriptor: string): string {
  const { parameters, result } = methodTypeOf(descriptor);
  return `'${sourceTypeName(result)} ${owner.javaName}.${name}(${parameters.map(sourceTypeName).join(", ")})'`;
}

export function isPackagePrivate(accessFlags: number): boolean {
  return (accessFlags & (Access.public | Access.protected | Access.private)) === 0;
}

export function lookUpField(type: RuntimeClass, ref: NameAndType): RuntimeField | undefined {
  const { fields } = type;
  const { name, descriptor } = ref;
  for (let index = 0; index < fields.length; index++) {
    if (fields[index].name === name && fields[index].descriptor === descriptor) return fields[index];
  }
  let found: RuntimeField | undefined;
  for (const direct of type.interfaces) found ??= lookUpField(direct, ref);
  return found ?? (type.superclass && lookUpField(type.superclass, ref));
}

/** JVMS 5.4.5: a package-private method is overridden only from its package, or by way of a method that is. */
function overrides(method: RuntimeMethod, inherited: RuntimeMethod): boolean {
  if (method.accessFlags & (Access.private | Access.static)) return false;
  if (!isPackagePrivate(inherited.accessFlags) || method.owner.isInPackageOf(inherited.owner)) return true;
  for (let type = method.owner.superclass; type && type !== inherited.owner; type = type.superclass) {
    const between = type.declaredMethod(method.name, method.descriptor);
    if (between && overrides(between, inherited) && overrides(method, between)) return true;
  }
  return false;
}

function maximallySpecificMethods(type: RuntimeClass, name: string, descriptor: string): RuntimeMethod[] {
  const all: RuntimeMethod[] = [];
  for (const supertype of type.supertypes) {
    const method = supertype.isInterface ? supertype.declaredMethod(name, descriptor) : undefined;
    if (method && !(method.accessFlags & (Access.private | Access.static))) all.push(method);
  }
  return all.filter((method) => !all.some((other) => other !== method && other.owner.supertypes.has(method.owner)));
}

function hasBody(method: RuntimeMethod): boolean {
  return (method.accessFlags & Access.abstract) === 0;
}
