import type { ByteSource } from "../../eveformat/reader.ts";
import { damagedProgram, type PayloadAccess, viewOf } from "./format.ts";

const END_SIGNATURE = 0x06054b50;
const END_BYTES = 22;
const LOCATOR_SIGNATURE = 0x07064b50;
const LOCATOR_BYTES = 20;
const LONGEST_COMMENT = 0xffff;
const STORED = 0;

/** Reads a zip synchronously and anywhere, as launchers must; yauzl does neither. Offsets are those of APPNOTE 4.3. */
export class ZipIndex {
  private readonly directory: DataView;
  private readonly records = new Map<string, number>();

  constructor(
    private readonly source: ByteSource,
    private readonly access: Pick<PayloadAccess, "file" | "inflate">,
  ) {
    try {
      const directory = this.readDirectory();
      const bytes = new Uint8Array(directory.buffer, directory.byteOffset, directory.byteLength);
      const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
      for (let at = 0; at < bytes.length; ) {
        const nameEnd = at + 46 + directory.getUint16(at + 28, true);
        const name = decoder.decode(bytes.subarray(at + 46, nameEnd));
        if (!name.endsWith("/")) this.records.set(name, at);
        at = nameEnd + directory.getUint16(at + 30, true) + directory.getUint16(at + 32, true);
      }
      this.directory = directory;
    } catch (error) {
      throw damagedProgram(access.file, error);
    }
  }

  names(): string[] {
    return [...this.records.keys()];
  }

  has(name: string): boolean {
    return this.records.has(name);
  }

  read(name: string): Uint8Array | undefined {
    const record = this.records.get(name);
    if (record === undefined) return undefined;
    const { directory, source } = this;
    try {
      const headerStart = directory.getUint32(record + 42, true);
      const header = viewOf(source, headerStart, 30);
      const start = headerStart + 30 + header.getUint16(26, true) + header.getUint16(28, true);
      const stored = source.subarray(start, start + directory.getUint32(record + 20, true));
      const isStored = directory.getUint16(record + 10, true) === STORED || stored.length === 0;
      return isStored ? stored : this.access.inflate(stored);
    } catch (error) {
      throw damagedProgram(this.access.file, error);
    }
  }

  private readDirectory(): DataView {
    const { source } = this;
    const tailStart = Math.max(source.length - LOCATOR_BYTES - END_BYTES - LONGEST_COMMENT, 0);
    const tail = viewOf(source, tailStart, source.length - tailStart);
    let end = tail.byteLength - END_BYTES;
    while (tail.getUint32(end, true) !== END_SIGNATURE) end--;
    if (end < LOCATOR_BYTES || tail.getUint32(end - LOCATOR_BYTES, true) !== LOCATOR_SIGNATURE) {
      return viewOf(source, tail.getUint32(end + 16, true), tail.getUint32(end + 12, true));
    }
    // Sizes are under 2 GiB, so the low half of each zip64 field is all of it.
    const end64 = viewOf(source, tail.getUint32(end - LOCATOR_BYTES + 8, true), 56);
    return viewOf(source, end64.getUint32(48, true), end64.getUint32(40, true));
  }
}
