// In a pooled class each Utf8 constant is the two bytes `0xC000 | index`, an index into the entry _UtfPool_:
//
//   u4 offsets[K + 1] | the bytes of K strings

import { readU2, readU4, writeU2, writeU4 } from "../bytes/big-endian.ts";
import { stringFromCodeUnits } from "../bytes/modified-utf8.ts";
import { CONSTANT_SIZES, Tag } from "../classfile/constant-pool.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { checkArchiveSize, MAX_POOLED_STRINGS } from "../diagnostics/limits.ts";
import { damagedArchive, POOL_ENTRY } from "./container.ts";

const REFERENCE = 0xc000;
const FIRST_CONSTANT = 10;

export function isPooledName(name: string): boolean {
  return name.endsWith(".class");
}

/** One more than the highest constant index; zero for a file that is no class. */
function constantCount(bytes: Uint8Array): number {
  return bytes.length >= FIRST_CONSTANT && readU4(bytes, 0) === 0xcafebabe ? readU2(bytes, 8) : 0;
}

/** Where the class's references lie. One class may hold both references and ordinary strings. */
export function findReferences(bytes: Uint8Array): number[] {
  const offsets: number[] = [];
  const count = constantCount(bytes);
  let at = FIRST_CONSTANT;
  for (let index = 1; index < count && at + 2 <= bytes.length; index++) {
    const tag = bytes[at];
    if (tag >= REFERENCE >> 8) {
      offsets.push(at);
      at += 2;
      continue;
    }
    const size = tag === Tag.Utf8 ? 2 + readU2(bytes, at + 1) : CONSTANT_SIZES[tag];
    if (!size) break;
    at += 1 + size;
    if (tag === Tag.Long || tag === Tag.Double) index++;
  }
  return offsets;
}

/** Numbers strings in order of first appearance, so the order of the calls to `pool` decides the bytes. */
export class StringPoolWriter {
  // Keys hold one byte in each character.
  private readonly indexes = new Map<string, number>();

  /** Returns the class with its strings moved to the pool. */
  pool(bytes: Uint8Array, file: string): Uint8Array {
    const pooled = new Uint8Array(bytes.length);
    const count = constantCount(bytes);
    let at = Math.min(FIRST_CONSTANT, bytes.length);
    let length = at;
    pooled.set(bytes.subarray(0, at));
    for (let index = 1; index < count && at + 3 <= bytes.length; index++) {
      const tag = bytes[at];
      const size = tag === Tag.Utf8 ? 2 + readU2(bytes, at + 1) : CONSTANT_SIZES[tag];
      const end = at + 1 + size;
      // The original knows no tag from Java 7 on, and copies the rest of such a class as it is.
      if (!size || tag > Tag.NameAndType || end > bytes.length) break;
      if (tag === Tag.Utf8) {
        writeU2(pooled, length, REFERENCE | this.indexOf(stringFromCodeUnits(bytes.subarray(at + 3, end)), file));
        length += 2;
        at = end;
      } else {
        while (at < end) pooled[length++] = bytes[at++];
        if (tag === Tag.Long || tag === Tag.Double) index++;
      }
    }
    pooled.set(bytes.subarray(at), length);
    return pooled.subarray(0, length + bytes.length - at);
  }

  /** The content of the entry _UtfPool_. */
  toBytes(): Uint8Array {
    const strings = [...this.indexes.keys()];
    let at = 4 * (strings.length + 1);
    const bytes = new Uint8Array(strings.reduce((total, text) => total + text.length, at));
    strings.forEach((text, index) => {
      writeU4(bytes, 4 * index, at);
      for (let position = 0; position < text.length; position++) bytes[at++] = text.charCodeAt(position);
    });
    writeU4(bytes, 4 * strings.length, at);
    return bytes;
  }

  private indexOf(text: string, file: string): number {
    const known = this.indexes.get(text);
    if (known !== undefined) return known;
    const index = this.indexes.size;
    if (index === MAX_POOLED_STRINGS) {
      throw new EveMakerError("string-pool-full", {
        file,
        message: "The classes hold more than 16,384 different strings, which is the limit of the string pool.",
        hint: "Turn the string pool off, or move some classes to a second archive.",
      });
    }
    this.indexes.set(text, index);
    return index;
  }
}

/** Restores the classes of one archive from its _UtfPool_. */
export class StringPoolReader {
  private readonly count: number;

  constructor(
    private readonly table: Uint8Array,
    private readonly file: string,
  ) {
    const first = table.length < 4 ? 0 : readU4(table, 0);
    if (first < 4 || first % 4 !== 0 || first > table.length) throw damagedArchive(file, `${POOL_ENTRY} is damaged`);
    this.count = first / 4 - 1;
  }

  expandedSize(bytes: Uint8Array, references: readonly number[], name: string): number {
    const { table } = this;
    let size = bytes.length;
    for (const at of references) {
      const string = readU2(bytes, at) & ~REFERENCE;
      const end = readU4(table, 4 * string + 4);
      const length = end - readU4(table, 4 * string);
      if (string >= this.count || end > table.length || length < 0 || length > 0xffff) {
        throw damagedArchive(this.file, `${name} needs string ${string}, which ${POOL_ENTRY} does not hold`);
      }
      size += 1 + length;
    }
    checkArchiveSize(size, this.file);
    return size;
  }

  expand(bytes: Uint8Array, references: readonly number[], name: string): Uint8Array {
    const { table } = this;
    const expanded = new Uint8Array(this.expandedSize(bytes, references, name));
    let copied = 0;
    let length = 0;
    for (const at of references) {
      while (copied < at) expanded[length++] = bytes[copied++];
      copied += 2;
      const string = readU2(bytes, at) & ~REFERENCE;
      const text = table.subarray(readU4(table, 4 * string), readU4(table, 4 * string + 4));
      expanded[length] = Tag.Utf8;
      writeU2(expanded, length + 1, text.length);
      expanded.set(text, length + 3);
      length += 3 + text.length;
    }
    expanded.set(bytes.subarray(copied), length);
    return expanded;
  }
}
