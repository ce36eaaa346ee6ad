import { decodeModifiedUtf8, latin1Text } from "../bytes/modified-utf8.ts";
import { type ClassReader, damagedClassFile } from "./reader.ts";

/** JVMS table 4.4-B. */
export const Tag = {
  Utf8: 1,
  Integer: 3,
  Float: 4,
  Long: 5,
  Double: 6,
  Class: 7,
  String: 8,
  Fieldref: 9,
  Methodref: 10,
  InterfaceMethodref: 11,
  NameAndType: 12,
  MethodHandle: 15,
  MethodType: 16,
  Dynamic: 17,
  InvokeDynamic: 18,
  Module: 19,
  Package: 20,
} as const;

/** Bytes after the tag, by tag. Zero for unknown tags and for Utf8, which carries its own length. */
export const CONSTANT_SIZES: readonly number[] = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];

/** JVMS table 5.4.3.5-A. */
export const ReferenceKind = {
  getField: 1,
  getStatic: 2,
  putField: 3,
  putStatic: 4,
  invokeVirtual: 5,
  invokeStatic: 6,
  invokeSpecial: 7,
  newInvokeSpecial: 8,
  invokeInterface: 9,
} as const;

export interface NameAndType {
  name: string;
  descriptor: string;
}

export interface MemberRef extends NameAndType {
  /** An internal name (`java/lang/String`) or an array descriptor. */
  owner: string;
}

export interface MethodHandleRef extends MemberRef {
  kind: number;
}

export interface DynamicRef extends NameAndType {
  bootstrapIndex: number;
}

const NOT_ASCII = /[\x80-\xff]/;

/** Finds where each constant lies, and decodes one only when asked. A wrong index or tag is an error. */
export class ConstantPool {
  /** One more than the highest index. */
  readonly count: number;
  private readonly bytes: Uint8Array;
  private readonly file: string;
  private readonly tagOffsets: number[];
  private readonly decoded: (string | undefined)[];
  // Nearly all names are ASCII, and slicing one string is far quicker than decoding each.
  private readonly latin1: string;

  constructor(reader: ClassReader) {
    const { bytes, file } = reader;
    const count = reader.u2();
    const tagOffsets = new Array<number>(count);
    let at = reader.offset;
    for (let index = 1; index < count && at < reader.end; index++) {
      const tag = bytes[at];
      tagOffsets[index] = at;
      if (tag === Tag.Utf8) {
        at += 3 + ((bytes[at + 1] << 8) | bytes[at + 2]);
        continue;
      }
      const size = CONSTANT_SIZES[tag];
      if (!size) throw damagedClassFile(file, `constant ${index} has the unknown tag ${tag}`);
      at += 1 + size;
      if (size === 8) index++;
    }
    reader.skip(at - reader.offset);
    this.tagOffsets = tagOffsets;
    this.count = count;
    this.bytes = bytes;
    this.file = file;
    this.decoded = new Array(count);
    this.latin1 = latin1Text(bytes, at);
  }

  /** Zero for an index that holds no constant. */
  tag(index: number): number {
    const offset = this.tagOffsets[index];
    return offset ? this.bytes[offset] : 0;
  }

  utf8(index: number): string {
    return this.decoded[index] ?? this.decode(index);
  }

  /** An internal name (`java/lang/String`) or an array descriptor. */
  className(index: number): string {
    return this.utf8(this.u2(this.locate(index, Tag.Class)));
  }

  moduleName(index: number): string {
    return this.utf8(this.u2(this.locate(index, Tag.Module)));
  }

  packageName(index: number): string {
    return this.utf8(this.u2(this.locate(index, Tag.Package)));
  }

  string(index: number): string {
    return this.utf8(this.u2(this.locate(index, Tag.String)));
  }

  methodType(index: number): string {
    return this.utf8(this.u2(this.locate(index, Tag.MethodType)));
  }

  integer(index: number): number {
    const at = this.locate(index, Tag.Integer);
    return (this.u2(at) << 16) | this.u2(at + 2);
  }

  float(index: number): number {
    return this.view(index, Tag.Float).getFloat32(0);
  }

  long(index: number): bigint {
    return this.view(index, Tag.Long).getBigInt64(0);
  }

  double(index: number): number {
    return this.view(index, Tag.Double).getFloat64(0);
  }

  nameAndType(index: number): NameAndType {
    const at = this.locate(index, Tag.NameAndType);
    return { name: this.utf8(this.u2(at)), descriptor: this.utf8(this.u2(at + 2)) };
  }

  /** A Fieldref, Methodref or InterfaceMethodref. */
  memberRef(index: number): MemberRef {
    const at = this.locateMember(index);
    const pair = this.locate(this.u2(at + 2), Tag.NameAndType);
    return {
      owner: this.className(this.u2(at)),
      name: this.utf8(this.u2(pair)),
      descriptor: this.utf8(this.u2(pair + 2)),
    };
  }

  /** The index of the class that a `memberRef` names. */
  memberOwner(index: number): number {
    return this.u2(this.locateMember(index));
  }

  /** Of a `memberRef`, with no name decoded. */
  memberDescriptor(index: number): string {
    return this.utf8(this.u2(this.locate(this.u2(this.locateMember(index) + 2), Tag.NameAndType) + 2));
  }

  methodHandle(index: number): MethodHandleRef {
    const at = this.locate(index, Tag.MethodHandle);
    return { kind: this.bytes[at], ...this.memberRef(this.u2(at + 1)) };
  }

  /** A Dynamic or InvokeDynamic. */
  dynamic(index: number): DynamicRef {
    const at = this.locate(index, this.tag(index) === Tag.Dynamic ? Tag.Dynamic : Tag.InvokeDynamic);
    return { bootstrapIndex: this.u2(at), ...this.nameAndType(this.u2(at + 2)) };
  }

  private decode(index: number): string {
    const start = this.locate(index, Tag.Utf8) + 2;
    const end = start + this.u2(start - 2);
    const ascii = this.latin1.slice(start, end);
    const text = NOT_ASCII.test(ascii) ? decodeModifiedUtf8(this.bytes.subarray(start, end)) : ascii;
    if (text === undefined) throw damagedClassFile(this.file, `constant ${index} is not modified UTF-8`);
    this.decoded[index] = text;
    return text;
  }

  private locateMember(index: number): number {
    const tag = this.tag(index);
    return this.locate(index, tag === Tag.Fieldref || tag === Tag.InterfaceMethodref ? tag : Tag.Methodref);
  }

  private locate(index: number, tag: number): number {
    const offset = this.tagOffsets[index];
    if (offset !== undefined && this.bytes[offset] === tag) return offset + 1;
    const kind = Object.entries(Tag).find(([, value]) => value === tag)?.[0];
    throw damagedClassFile(this.file, `constant ${index} should be of the kind ${kind}`);
  }

  private u2(at: number): number {
    return (this.bytes[at] << 8) | this.bytes[at + 1];
  }

  private view(index: number, tag: number): DataView {
    return new DataView(this.bytes.buffer, this.bytes.byteOffset + this.locate(index, tag));
  }
}
