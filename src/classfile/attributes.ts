import { type AttributeHolder, type ClassFile, type MemberInfo, skipAttributes } from "./class-file.ts";
import type { MethodHandleRef } from "./constant-pool.ts";
import { ClassReader } from "./reader.ts";

export interface ExceptionHandler {
  startPc: number;
  endPc: number;
  handlerPc: number;
  /** Undefined catches everything. */
  catchType: string | undefined;
}

export interface Code extends AttributeHolder {
  maxStack: number;
  maxLocals: number;
  bytecode: Uint8Array;
  handlers: ExceptionHandler[];
}

export interface LineNumber {
  startPc: number;
  line: number;
}

export interface LocalVariable {
  startPc: number;
  length: number;
  name: string;
  descriptor: string;
  index: number;
}

export interface BootstrapMethod {
  handle: MethodHandleRef;
  /** Constant-pool indexes. */
  argumentIndexes: number[];
}

export interface InnerClass {
  name: string;
  outerName: string | undefined;
  simpleName: string | undefined;
  accessFlags: number;
}

/** A reader over the body of the first attribute of that name (JVMS 4.7). */
export function findAttribute(classFile: ClassFile, holder: AttributeHolder, name: string): ClassReader | undefined {
  const { bytes, file, pool } = classFile;
  const reader = new ClassReader(bytes, file, holder.attributesOffset);
  for (let count = reader.u2(); count > 0; count--) {
    const found = pool.utf8(reader.u2());
    const start = reader.skip(reader.u4());
    if (found === name) return new ClassReader(bytes, file, start, reader.offset);
  }
  return undefined;
}

export function readCode(classFile: ClassFile, method: MemberInfo): Code | undefined {
  const reader = findAttribute(classFile, method, "Code");
  if (!reader) return undefined;
  const { buffer, byteOffset } = classFile.bytes;
  const maxStack = reader.u2();
  const maxLocals = reader.u2();
  const length = reader.u4();
  // Never a Buffer, so that whatever runs it sees one kind of array.
  const bytecode = new Uint8Array(buffer, byteOffset + reader.skip(length), length);
  const handlers = reader.table(() => ({
    startPc: reader.u2(),
    endPc: reader.u2(),
    handlerPc: reader.u2(),
    catchType: optionalClassName(classFile, reader.u2()),
  }));
  return { maxStack, maxLocals, bytecode, handlers, attributesOffset: skipAttributes(reader) };
}

export function readLineNumbers(classFile: ClassFile, code: Code): LineNumber[] {
  const reader = findAttribute(classFile, code, "LineNumberTable");
  return reader?.table(() => ({ startPc: reader.u2(), line: reader.u2() })) ?? [];
}

export function readLocalVariables(classFile: ClassFile, code: Code): LocalVariable[] {
  const { pool } = classFile;
  const reader = findAttribute(classFile, code, "LocalVariableTable");
  return (
    reader?.table(() => ({
      startPc: reader.u2(),
      length: reader.u2(),
      name: pool.utf8(reader.u2()),
      descriptor: pool.utf8(reader.u2()),
      index: reader.u2(),
    })) ?? []
  );
}

/** The text of an attribute that holds one Utf8 index, such as SourceFile or Signature. */
export function readText(classFile: ClassFile, holder: AttributeHolder, name: string): string | undefined {
  const reader = findAttribute(classFile, holder, name);
  return reader && classFile.pool.utf8(reader.u2());
}

/** The names in an attribute that lists classes, such as Exceptions or NestMembers. */
export function readClassList(classFile: ClassFile, holder: AttributeHolder, name: string): string[] | undefined {
  const reader = findAttribute(classFile, holder, name);
  return reader?.table(() => classFile.pool.className(reader.u2()));
}

export function readBootstrapMethods(classFile: ClassFile): BootstrapMethod[] {
  const reader = findAttribute(classFile, classFile, "BootstrapMethods");
  return (
    reader?.table(() => ({
      handle: classFile.pool.methodHandle(reader.u2()),
      argumentIndexes: reader.table(() => reader.u2()),
    })) ?? []
  );
}

export function readInnerClasses(classFile: ClassFile): InnerClass[] {
  const { pool } = classFile;
  const reader = findAttribute(classFile, classFile, "InnerClasses");
  return (
    reader?.table(() => {
      const name = pool.className(reader.u2());
      const outerName = optionalClassName(classFile, reader.u2());
      const simpleNameIndex = reader.u2();
      const simpleName = simpleNameIndex === 0 ? undefined : pool.utf8(simpleNameIndex);
      return { name, outerName, simpleName, accessFlags: reader.u2() };
    }) ?? []
  );
}

function optionalClassName(classFile: ClassFile, index: number): string | undefined {
  return index === 0 ? undefined : classFile.pool.className(index);
}
