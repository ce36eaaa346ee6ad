import { EveMakerError } from "../diagnostics/error.ts";

export function damagedClassFile(file: string, problem: string): EveMakerError {
  return new EveMakerError("bad-class-file", {
    file,
    message: `This is not a valid class file: ${problem}.`,
    hint: "Compile the class again, or replace the file with a whole copy.",
  });
}

/** Reads the big-endian items of JVMS 4, and fails on reading past `end`. */
export class ClassReader {
  constructor(
    readonly bytes: Uint8Array,
    readonly file: string,
    public offset = 0,
    readonly end = bytes.length,
  ) {}

  /** Returns the offset of the first byte skipped. */
  skip(count: number): number {
    const start = this.offset;
    if (start + count > this.end) throw damagedClassFile(this.file, `it is cut short at offset ${this.end}`);
    this.offset = start + count;
    return start;
  }

  u1(): number {
    return this.bytes[this.skip(1)];
  }

  u2(): number {
    const at = this.skip(2);
    return (this.bytes[at] << 8) | this.bytes[at + 1];
  }

  u4(): number {
    return this.u2() * 0x10000 + this.u2();
  }

  /** A u2 count, then that many items. */
  table<T>(readItem: () => T): T[] {
    const items: T[] = [];
    for (let count = this.u2(); count > 0; count--) items.push(readItem());
    return items;
  }
}
