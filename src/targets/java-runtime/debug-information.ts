import { asBuffer } from "../../bytes/as-buffer.ts";
import { readU2, readU4 } from "../../bytes/big-endian.ts";
import { CONSTANT_SIZES, Tag } from "../../classfile/constant-pool.ts";

const DEBUG_ATTRIBUTES = ["SourceFile", "LineNumberTable", "LocalVariableTable", "LocalVariableTypeTable"];
const HOLDS_TEXT: number[] = [Tag.Class, Tag.String, Tag.MethodType, Tag.Module, Tag.Package, Tag.NameAndType];
const EMPTY_TEXT = Uint8Array.of(Tag.Utf8, 0, 0);

/**
 * A class of the JDK without its line numbers and names of variables, which are a fifth of it. The texts that only those
 * used are emptied, so that no constant needs another number.
 */
export function withoutDebugInformation(original: Uint8Array): Uint8Array {
  const bytes = asBuffer(original);
  const offsets = constantOffsets(bytes);
  const isUsed = new Uint8Array(0x10000);
  const body = Buffer.allocUnsafe(bytes.length);
  let from = offsets[offsets.length - 1];
  let to = 0;

  const copy = (length: number): void => {
    for (const end = from + length; from < end; ) body[to++] = bytes[from++];
  };
  const copyU2 = (): number => {
    copy(2);
    return readU2(bytes, from - 2);
  };
  const names: string[] = [];
  const copyAttributes = (): void => {
    const countAt = to;
    let kept = 0;
    for (let count = copyU2(); count > 0; count--) {
      const [index, length] = [readU2(bytes, from), readU4(bytes, from + 2)];
      names[index] ??= bytes.toString("latin1", offsets[index] + 3, offsets[index + 1]);
      if (DEBUG_ATTRIBUTES.includes(names[index])) {
        from += 6 + length;
        continue;
      }
      kept++;
      isUsed[index] = 1;
      copy(6);
      if (names[index] === "Code") copyCode();
      else {
        // Any two bytes of it may be an index.
        if (names[index] !== "StackMapTable")
          for (let at = 0; at < length - 1; at++) isUsed[readU2(bytes, from + at)] = 1;
        copy(length);
      }
    }
    body.writeUInt16BE(kept, countAt);
  };
  const copyCode = (): void => {
    const start = to;
    copy(8 + readU4(bytes, from + 4));
    copy(8 * copyU2());
    copyAttributes();
    body.writeUInt32BE(to - start, start - 4);
  };

  // JVMS 4.1: flags, this class and its superclass; interfaces; fields; methods; attributes.
  copy(6);
  copy(2 * copyU2());
  for (let table = 0; table < 2; table++) {
    for (let count = copyU2(); count > 0; count--) {
      copy(2);
      isUsed[copyU2()] = 1;
      isUsed[copyU2()] = 1;
      copyAttributes();
    }
  }
  copyAttributes();

  const constants = offsets.slice(0, -1).map((start, index) => bytes.subarray(start, offsets[index + 1]));
  for (const constant of constants.filter(([tag]) => HOLDS_TEXT.includes(tag))) {
    for (let at = 1; at < constant.length; at += 2) isUsed[readU2(constant, at)] = 1;
  }
  const pool = constants.map((constant, index) => (constant[0] === Tag.Utf8 && !isUsed[index] ? EMPTY_TEXT : constant));
  return Buffer.concat([bytes.subarray(0, offsets[0]), ...pool, body.subarray(0, to)]);
}

/** Where each constant starts, by index, and then where the pool ends. An index that holds none takes no room. */
function constantOffsets(bytes: Uint8Array): number[] {
  const offsets = [10, 10];
  for (const count = readU2(bytes, 8); offsets.length <= count; ) {
    const at = offsets[offsets.length - 1];
    const tag = bytes[at];
    const end = at + 1 + (tag === Tag.Utf8 ? 2 + readU2(bytes, at + 1) : CONSTANT_SIZES[tag]);
    offsets.push(end);
    if (tag === Tag.Long || tag === Tag.Double) offsets.push(end);
  }
  return offsets;
}
