import { ConstantPool } from "./constant-pool.ts";
import { ClassReader, damagedClassFile } from "./reader.ts";

/** Access flags of classes, fields and methods (JVMS 4.1, 4.5, 4.6). */
export const Access = {
  public: 0x0001,
  private: 0x0002,
  protected: 0x0004,
  static: 0x0008,
  final: 0x0010,
  synchronized: 0x0020,
  volatile: 0x0040,
  bridge: 0x0040,
  transient: 0x0080,
  varargs: 0x0080,
  native: 0x0100,
  interface: 0x0200,
  abstract: 0x0400,
  synthetic: 0x1000,
  annotation: 0x2000,
  enum: 0x4000,
  module: 0x8000,
} as const;

/** Anything that has an attribute table. `attributes.ts` reads the tables on demand. */
export interface AttributeHolder {
  readonly attributesOffset: number;
}

export interface MemberInfo extends AttributeHolder {
  readonly accessFlags: number;
  readonly name: string;
  readonly descriptor: string;
}

export interface ClassFile extends AttributeHolder {
  /** Names the file in errors. */
  readonly file: string;
  readonly bytes: Uint8Array;
  readonly minorVersion: number;
  readonly majorVersion: number;
  readonly pool: ConstantPool;
  readonly accessFlags: number;
  /** The internal name, such as `java/lang/String`. */
  readonly name: string;
  readonly superName: string | undefined;
  readonly interfaceNames: readonly string[];
  readonly fields: readonly MemberInfo[];
  readonly methods: readonly MemberInfo[];
}

const MAGIC = 0xcafebabe;
const OLDEST_MAJOR_VERSION = 45;

/** Reads a class of any version from 45 on (JVMS 4.1). Throws an EveMakerError with the code `bad-class-file`. */
export function parseClassFile(bytes: Uint8Array, file: string): ClassFile {
  const reader = new ClassReader(bytes, file);
  if (reader.u4() !== MAGIC) throw damagedClassFile(file, "it does not start with CAFEBABE");
  const minorVersion = reader.u2();
  const majorVersion = reader.u2();
  if (majorVersion < OLDEST_MAJOR_VERSION) throw damagedClassFile(file, `there is no version ${majorVersion}`);
  const pool = new ConstantPool(reader);
  const accessFlags = reader.u2();
  const name = pool.className(reader.u2());
  const superIndex = reader.u2();
  return {
    file,
    bytes,
    minorVersion,
    majorVersion,
    pool,
    accessFlags,
    name,
    superName: superIndex === 0 ? undefined : pool.className(superIndex),
    interfaceNames: reader.table(() => pool.className(reader.u2())),
    fields: readMembers(reader, pool),
    methods: readMembers(reader, pool),
    attributesOffset: skipAttributes(reader),
  };
}

// This and `skipAttributes` go through every member of every class that a program loads, so they index the bytes themselves.
function readMembers(reader: ClassReader, pool: ConstantPool): MemberInfo[] {
  const { bytes } = reader;
  const members: MemberInfo[] = [];
  for (let count = reader.u2(); count > 0; count--) {
    const at = reader.skip(6);
    members.push({
      accessFlags: (bytes[at] << 8) | bytes[at + 1],
      name: pool.utf8((bytes[at + 2] << 8) | bytes[at + 3]),
      descriptor: pool.utf8((bytes[at + 4] << 8) | bytes[at + 5]),
      attributesOffset: skipAttributes(reader),
    });
  }
  return members;
}

/** Returns the offset of the table that it skipped. */
export function skipAttributes(reader: ClassReader): number {
  const { bytes, offset: start, end } = reader;
  let at = start + 2;
  for (let count = (bytes[start] << 8) | bytes[start + 1]; count > 0 && at <= end; count--) {
    at += 6 + (((bytes[at + 2] << 24) | (bytes[at + 3] << 16) | (bytes[at + 4] << 8) | bytes[at + 5]) >>> 0);
  }
  return reader.skip(at - start);
}
