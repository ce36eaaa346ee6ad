// Java reads a zip that follows a launcher script, or that a transfer padded. yauzl wants the zip alone.

import { asBuffer } from "../bytes/as-buffer.ts";
import { type NamedBytes, namedBytes } from "../files/file-bytes.ts";

const END_RECORD_BYTES = 22;
const LONGEST_COMMENT = 0xffff;
const ZIP64_LOCATOR_BYTES = 20;
const SIGNATURES = { file: "PK\x03\x04", directory: "PK\x01\x02", end: "PK\x05\x06", zip64Locator: "PK\x06\x07" };

export function endsInZip(source: NamedBytes): boolean {
  return findBounds(source)?.end === source.length;
}

/** From the byte that the zip's offsets count from, to the end of its comment. All of it if there is no such zip. */
export function zipWithin(source: NamedBytes): NamedBytes {
  const { start = 0, end = source.length } = findBounds(source) ?? {};
  if (end - start === source.length) return source;
  const subarray = (from: number, to: number): Uint8Array => source.subarray(start + from, Math.min(start + to, end));
  return namedBytes({ length: end - start, subarray }, source.path);
}

/** APPNOTE 4.3.16: the end record holds the directory's size at 12, its offset at 16, and the comment's length at 20. */
function findBounds(source: NamedBytes): { start: number; end: number } | undefined {
  const tailStart = Math.max(source.length - END_RECORD_BYTES - LONGEST_COMMENT, 0);
  const tail = asBuffer(source.subarray(tailStart, source.length));
  const isAt = (at: number, kind: keyof typeof SIGNATURES): boolean =>
    at >= 0 && String.fromCharCode(...source.subarray(at, at + 4)) === SIGNATURES[kind];
  for (let from = tail.length - END_RECORD_BYTES; from >= 0; ) {
    const record = tail.lastIndexOf(SIGNATURES.end, from, "latin1");
    if (record < 0) break;
    from = record - 1;
    const end = tailStart + record + END_RECORD_BYTES + tail.readUInt16LE(record + 20);
    if (end > source.length) continue;
    const directory = tailStart + record - tail.readUInt32LE(record + 12);
    const start = directory - tail.readUInt32LE(record + 16);
    // In a zip that is cut short, what follows other entries is a zip stored inside it.
    if (start > 0 && isAt(0, "file") && isAt(start, "file")) continue;
    if (start >= 0 && isAt(directory, "directory")) return { start, end };
    if (isAt(tailStart + record - ZIP64_LOCATOR_BYTES, "zip64Locator")) return { start: 0, end };
  }
  return undefined;
}
