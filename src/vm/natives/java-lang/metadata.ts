import { findAttribute } from "../../../classfile/attributes.ts";
import type { ClassFile } from "../../../classfile/class-file.ts";
import { Tag } from "../../../classfile/constant-pool.ts";
import type { RuntimeField, RuntimeMethod } from "../../model/members.ts";
import type { ClassObject } from "../../model/values.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import type { NativeMethods } from "../native.ts";

type Member = RuntimeField | RuntimeMethod;

export function memberNameNatives(): NativeMethods {
  return {
    declares: ({ $handle }: ClassObject, name: string) =>
      $handle.methodsNamed(name).length > 0 || $handle.declaration.fields.some((field) => field.name === name),
  };
}

/** What a class file declares, for reflection. */
export function metadataNatives(runtime: Runtime): NativeMethods {
  const poolOf = ({ $handle }: ClassObject): ClassFile["pool"] => ($handle.classFile as ClassFile).pool;
  const handles = (members: readonly Member[]): unknown => runtime.arrays.from("[Ljava/lang/Object;", members);
  const attached = new WeakMap<object, object>();
  return {
    fields: ({ $handle }: ClassObject) => handles($handle.fields),
    methods: ({ $handle }: ClassObject) => handles($handle.methods),
    fieldsNamed: ({ $handle }: ClassObject, name: string) =>
      handles($handle.fields.filter((field) => field.name === name)),
    methodsNamed: ({ $handle }: ClassObject, name: string) => handles($handle.methodsNamed(name)),
    name: (member: Member) => member.name,
    descriptor: (member: Member) => member.descriptor,
    attach({ $handle }: ClassObject, member: Member | null, value: object) {
      const key = member ?? $handle;
      if (!attached.has(key)) attached.set(key, value);
      return attached.get(key);
    },
    flags: (member: Member) => member.accessFlags,
    attribute({ $handle: { classFile } }: ClassObject, member: Member | null, name: string) {
      const reader = classFile && findAttribute(classFile, member?.info ?? classFile, name);
      return reader && new Uint8Array(reader.bytes.subarray(reader.offset, reader.end));
    },
    tag: (type: ClassObject, index: number) => poolOf(type).tag(index),
    intAt: (type: ClassObject, index: number) => poolOf(type).integer(index),
    longAt: (type: ClassObject, index: number) => poolOf(type).long(index),
    floatAt: (type: ClassObject, index: number) => poolOf(type).float(index),
    doubleAt: (type: ClassObject, index: number) => poolOf(type).double(index),
    textAt(type: ClassObject, index: number) {
      const pool = poolOf(type);
      if (pool.tag(index) === Tag.Class) return pool.className(index);
      if (pool.tag(index) === Tag.MethodType) return pool.methodType(index);
      return pool.tag(index) === Tag.String ? pool.string(index) : pool.utf8(index);
    },
    symbolAt(type: ClassObject, index: number) {
      const pool = poolOf(type);
      if (pool.tag(index) === Tag.MethodHandle) {
        const { name, descriptor, kind, owner } = pool.methodHandle(index);
        return [name, descriptor, `${kind}`, owner];
      }
      if (pool.tag(index) === Tag.NameAndType) return Object.values(pool.nameAndType(index));
      const { name, descriptor, bootstrapIndex } = pool.dynamic(index);
      return [name, descriptor, `${bootstrapIndex}`];
    },
  };
}
