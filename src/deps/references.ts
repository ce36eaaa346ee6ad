// What one class or method names, read from its bytes. Nothing here knows whether those things exist.

import {
  type BootstrapMethod,
  findAttribute,
  readBootstrapMethods,
  readClassList,
  readCode,
} from "../classfile/attributes.ts";
import { Access, type ClassFile, type MemberInfo } from "../classfile/class-file.ts";
import {
  type ConstantPool,
  type MemberRef,
  type MethodHandleRef,
  ReferenceKind,
  Tag,
} from "../classfile/constant-pool.ts";
import { decodeInstructions, type Instruction } from "../classfile/instructions.ts";
import { Op } from "../classfile/opcodes.ts";
import { damagedClassFile } from "../classfile/reader.ts";

export interface MemberUse extends MemberRef {
  isField: boolean;
  isStatic: boolean;
  /** The receiver's class picks the method. */
  isVirtual: boolean;
}

/** `how` completes the sentence "A ... B", as in "A catches B". Names are internal, and never those of arrays. */
export interface ReferenceVisitor {
  type(name: string, how: string): void;
  instance(name: string): void;
  classLiteral(name: string): void;
  member(use: MemberUse): void;
  /** A class that is loaded by its name, and so may be used in any way. */
  reflected(name: string): void;
  /** A class is loaded by a name that is not written in the call. */
  computedName(): void;
  /** Returns whether the VM carries it out itself. */
  bootstrap(use: MemberUse): boolean;
  literal(text: string): void;
}

export function classesIn(descriptor: string): string[] {
  const names: string[] = [];
  for (let start = descriptor.indexOf("L"); start >= 0; ) {
    const end = descriptor.indexOf(";", start);
    if (end < 0) break;
    names.push(descriptor.slice(start + 1, end));
    start = descriptor.indexOf("L", end);
  }
  return names;
}

/** Reports what the parts of one class refer to. A reference that several parts share is reported once. */
export class ClassScan {
  private readonly seenConstants = new Set<number>();
  private readonly seenInstructions = new Set<number>();
  private readonly seenDescriptors = new Set<string>();
  private bootstrapMethods: BootstrapMethod[] | undefined;

  constructor(
    private readonly classFile: ClassFile,
    private readonly visitor: ReferenceVisitor,
    /** Whether to pass over the types that only stand in a signature, which our VM runs the code without. */
    private readonly skipsSignatures = false,
  ) {}

  /** The types of fields, and the nest host, which the JVM loads to check private access. */
  declarations(): void {
    const { classFile, visitor } = this;
    for (const { descriptor } of classFile.fields) this.signature(descriptor, "has a field of the type");
    const nestHost = findAttribute(classFile, classFile, "NestHost");
    if (nestHost) visitor.type(classFile.pool.className(nestHost.u2()), "is nested in");
  }

  method(method: MemberInfo): void {
    const { classFile, visitor } = this;
    const code = readCode(classFile, method);
    if (code) {
      const instructions = decodeInstructions(code.bytecode, classFile.file);
      for (let index = 0; index < instructions.length; index++) this.instruction(instructions, index);
      for (const { catchType } of code.handlers) if (catchType) visitor.type(catchType, "catches");
    }
    this.signature(method.descriptor, "has a method that takes or returns");
    for (const name of readClassList(classFile, method, "Exceptions") ?? [])
      this.signature(`L${name};`, "declares that it throws");
    // What a native method returns, it may have created.
    if (method.accessFlags & Access.native) this.createsResult(method.descriptor);
  }

  private instruction(instructions: Instruction[], index: number): void {
    const { op, operand } = instructions[index];
    if (op < Op.getstatic && op !== Op.ldc) return;
    const key = operand * 256 + op;
    if (this.seenInstructions.has(key)) return;
    this.seenInstructions.add(key);
    const { pool } = this.classFile;
    if (op >= Op.getstatic && op <= Op.invokeinterface) {
      const use = useBy(instructions[index], pool);
      this.member(use);
      if (!loadsByName(use)) return;
      // Each such call has its own argument.
      this.seenInstructions.delete(key);
      const loaded = literalArgument(use, instructions, index, pool);
      if (loaded) this.typeOrArray(loaded.replaceAll(".", "/"), (name) => this.visitor.reflected(name));
      else this.visitor.computedName();
    } else if (op === Op.new) {
      this.visitor.instance(pool.className(operand));
    } else if (op === Op.ldc || op === Op.invokedynamic) {
      this.constant(operand);
    } else if (op === Op.anewarray || op === Op.multianewarray) {
      this.typeOrArray(pool.className(operand), (name) => this.visitor.type(name, "makes an array of"));
    } else if (op === Op.checkcast || op === Op.instanceof) {
      this.typeOrArray(pool.className(operand), (name) => this.visitor.type(name, "casts to or tests for"));
    }
  }

  private member(use: MemberUse): void {
    // An array has the methods of Object.
    const isArray = use.owner.startsWith("[");
    if (isArray) this.descriptor(use.owner, "uses an array of");
    this.visitor.member(isArray ? { ...use, owner: "java/lang/Object" } : use);
    const how = use.isField ? "uses a field of the type" : "passes or receives";
    // Linking a call of a handle makes an object of its signature.
    if (/^java\/lang\/invoke\/(Method|Var)Handle$/.test(use.owner)) this.descriptor(use.descriptor, how);
    else this.signature(use.descriptor, how);
  }

  private constant(first: number): void {
    const { pool } = this.classFile;
    // Dynamic constants name further constants, and in a damaged class they can name each other.
    const pending = [first];
    for (const index of pending) {
      if (this.seenConstants.has(index)) continue;
      this.seenConstants.add(index);
      const tag = pool.tag(index);
      if (tag === Tag.String) this.visitor.literal(pool.string(index));
      else if (tag === Tag.Class) this.typeOrArray(pool.className(index), (name) => this.visitor.classLiteral(name));
      else if (tag === Tag.MethodType) this.descriptor(pool.methodType(index), "passes or receives");
      else if (tag === Tag.MethodHandle) this.handle(pool.methodHandle(index));
      else if (tag === Tag.Dynamic || tag === Tag.InvokeDynamic)
        for (const next of this.dynamic(index)) pending.push(next);
    }
  }

  private handle(handle: MethodHandleRef): void {
    if (handle.kind === ReferenceKind.newInvokeSpecial) this.visitor.instance(handle.owner);
    this.member(useOf(handle));
    this.descriptor(handle.descriptor, "passes or receives");
  }

  /** Returns the indexes of the bootstrap method's arguments. */
  private dynamic(index: number): number[] {
    const { bootstrapIndex, descriptor } = this.classFile.pool.dynamic(index);
    this.bootstrapMethods ??= readBootstrapMethods(this.classFile);
    const bootstrap = this.bootstrapMethods[bootstrapIndex];
    if (!bootstrap) throw damagedClassFile(this.classFile.file, `there is no bootstrap method ${bootstrapIndex}`);
    const isBuiltIn = this.visitor.bootstrap(useOf(bootstrap.handle));
    this.descriptor(descriptor, "passes or receives");
    // A lambda is an instance of its interface, whose default methods can then be called.
    this.createsResult(descriptor);
    // The VM reads the computed labels of a pattern switch from the pool, and runs none of their bootstrap methods.
    const { argumentIndexes } = bootstrap;
    return isBuiltIn ? argumentIndexes.filter((at) => this.classFile.pool.tag(at) !== Tag.Dynamic) : argumentIndexes;
  }

  private createsResult(descriptor: string): void {
    for (const name of classesIn(descriptor.slice(descriptor.lastIndexOf(")") + 1))) this.visitor.instance(name);
  }

  private typeOrArray(name: string, visit: (name: string) => void): void {
    for (const element of name.startsWith("[") ? classesIn(name) : [name]) visit(element);
  }

  private signature(descriptor: string, how: string): void {
    if (!this.skipsSignatures) this.descriptor(descriptor, how);
  }

  private descriptor(descriptor: string, how: string): void {
    if (this.seenDescriptors.has(descriptor)) return;
    this.seenDescriptors.add(descriptor);
    for (const name of classesIn(descriptor)) this.visitor.type(name, how);
  }
}

/** Of an instruction that calls a method or accesses a field. */
export function useBy({ op, operand }: Instruction, pool: ConstantPool): MemberUse {
  const { owner, name, descriptor } = pool.memberRef(operand);
  const isStatic = op === Op.getstatic || op === Op.putstatic || op === Op.invokestatic;
  const isVirtual = op === Op.invokevirtual || op === Op.invokeinterface;
  return { owner, name, descriptor, isField: op <= Op.putfield, isStatic, isVirtual };
}

/** The first argument of the call at `index`, if it is a string written right in the call. */
export function literalArgument(
  call: MemberRef,
  instructions: Instruction[],
  index: number,
  pool: ConstantPool,
): string | undefined {
  const literalAt = (at: number): string | undefined => {
    const load = instructions[at];
    return load?.op === Op.ldc && pool.tag(load.operand) === Tag.String ? pool.string(load.operand) : undefined;
  };
  if (!call.descriptor.startsWith("(Ljava/lang/String;Z")) return literalAt(index - 1);
  // forName(name, initialize, loader): the name is followed by a flag, and by a few instructions for the loader.
  for (let at = index - 2; at >= Math.max(0, index - 8); at--) {
    const isFlag = instructions[at + 1].op === Op.sipush || instructions[at + 1].op === Op.iload;
    if (isFlag) return literalAt(at);
  }
  return undefined;
}

export function loadsByName({ owner, name, descriptor }: MemberRef): boolean {
  // Before Java 5, javac compiled `A.class` to a call of a generated method `class$`.
  const isLoader = name === "forName" ? owner === "java/lang/Class" : name === "class$" || name === "loadClass";
  return isLoader && descriptor.endsWith(")Ljava/lang/Class;");
}

export function useOf({ kind, ...member }: MethodHandleRef): MemberUse {
  const { getStatic, putStatic, invokeStatic, invokeVirtual, invokeInterface } = ReferenceKind;
  return {
    ...member,
    isField: kind <= putStatic,
    isStatic: kind === getStatic || kind === putStatic || kind === invokeStatic,
    isVirtual: kind === invokeVirtual || kind === invokeInterface,
  };
}
