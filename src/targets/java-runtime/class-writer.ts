// Writes a class whose methods each return one expression. Without branches it needs no stack maps.

import { Access } from "../../classfile/class-file.ts";
import { Tag } from "../../classfile/constant-pool.ts";
import { Op } from "../../classfile/opcodes.ts";

/** Bytecode that leaves one value on the stack. */
export type Expression = number[];

const JAVA_11 = 55;
const OBJECT = "java/lang/Object";
/** More than the deepest expression that describes a module. */
const MAX_STACK = 32;

const u2 = (value: number): number[] => [(value >> 8) & 0xff, value & 0xff];
const u4 = (value: number): number[] => [...u2(value >>> 16), ...u2(value)];

export class ClassWriter {
  private readonly constants = new Map<string, number>();
  private readonly pool: number[] = [];
  private readonly methods: number[][] = [];

  constructor(
    readonly name: string,
    private readonly implemented?: string,
  ) {
    const construct = [Op.aload_0, Op.invokespecial, ...this.member(Tag.Methodref, OBJECT, "<init>", "()V"), Op.return];
    this.add(Access.public, "<init>", "()V", construct);
  }

  addMethod(name: string, descriptor: string, result: Expression): void {
    this.add(Access.public, name, descriptor, [...result, descriptor.endsWith(";") ? Op.areturn : Op.ireturn]);
  }

  addStatic(name: string, descriptor: string, result: Expression): void {
    this.add(Access.static, name, descriptor, [...result, Op.areturn]);
  }

  integer(value: number): Expression {
    return [Op.sipush, ...u2(value)];
  }

  text(value: string): Expression {
    return [Op.ldc_w, ...this.constant(Tag.String, this.utf8(value))];
  }

  enumConstant(type: string, name: string): Expression {
    return [Op.getstatic, ...this.member(Tag.Fieldref, type, name, `L${type};`)];
  }

  array(type: string, items: readonly Expression[], length = items.length): Expression {
    const stores = items.flatMap((item, index) => [Op.dup, ...this.integer(index), ...item, Op.aastore]);
    return [...this.integer(length), Op.anewarray, ...this.type(type), ...stores];
  }

  create(type: string, descriptor: string, ...values: Expression[]): Expression {
    const construct = this.member(Tag.Methodref, type, "<init>", descriptor);
    return [Op.new, ...this.type(type), Op.dup, ...values.flat(), Op.invokespecial, ...construct];
  }

  /** `interface` is a static method of one. */
  call(
    kind: "static" | "interface" | "virtual",
    owner: string,
    name: string,
    descriptor: string,
    ...values: Expression[]
  ): Expression {
    const method = this.member(kind === "interface" ? Tag.InterfaceMethodref : Tag.Methodref, owner, name, descriptor);
    return [...values.flat(), kind === "virtual" ? Op.invokevirtual : Op.invokestatic, ...method];
  }

  /** JVMS 4.1. */
  bytes(): Uint8Array {
    const interfaces = this.implemented ? [u2(1), this.type(this.implemented)] : [u2(0)];
    const body = [u2(Access.final), this.type(this.name), this.type(OBJECT), ...interfaces, u2(0)];
    const header = [u4(0xcafebabe), u4(JAVA_11), u2(this.constants.size + 1), this.pool];
    return Uint8Array.from([...header, ...body, u2(this.methods.length), ...this.methods, u2(0)].flat());
  }

  private add(flags: number, name: string, descriptor: string, bytecode: number[]): void {
    const code = [u2(MAX_STACK), u2(1), u4(bytecode.length), bytecode, u2(0), u2(0)].flat();
    const attributes = [u2(1), this.utf8("Code"), u4(code.length), code];
    this.methods.push([u2(flags), this.utf8(name), this.utf8(descriptor), ...attributes].flat());
  }

  private member(tag: number, owner: string, name: string, descriptor: string): number[] {
    const nameAndType = this.constant(Tag.NameAndType, this.utf8(name), this.utf8(descriptor));
    return this.constant(tag, this.type(owner), nameAndType);
  }

  private type(name: string): number[] {
    return this.constant(Tag.Class, this.utf8(name));
  }

  private utf8(text: string): number[] {
    return this.constant(Tag.Utf8, u2(Buffer.byteLength(text)), [...Buffer.from(text)]);
  }

  /** Returns its index. */
  private constant(tag: number, ...fields: number[][]): number[] {
    const bytes = [tag, ...fields.flat()];
    const key = bytes.join();
    if (!this.constants.has(key)) {
      this.constants.set(key, this.constants.size + 1);
      this.pool.push(...bytes);
    }
    return u2(this.constants.get(key) as number);
  }
}
