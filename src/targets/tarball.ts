import { gunzipSync } from "node:zlib";
import { fetchFailed } from "./fetching.ts";

const BLOCK_BYTES = 512;
const MAX_BYTES = 2 ** 30;

/** The plain files of a .tar.gz whose checksum is already known to be right. Names past ustar's length are cut. */
export function readTarball(gzipped: Buffer, origin: string): Map<string, Buffer> {
  let tar: Buffer;
  try {
    tar = gunzipSync(gzipped, { maxOutputLength: MAX_BYTES });
  } catch (error) {
    throw fetchFailed(`${origin} cannot be unpacked: ${(error as Error).message}.`);
  }
  const files = new Map<string, Buffer>();
  for (let at = 0; at + BLOCK_BYTES <= tar.length && tar[at] !== 0; ) {
    const field = (start: number, length: number): string =>
      tar.toString("utf8", at + start, at + start + length).split("\0", 1)[0];
    const size = Math.max(Number.parseInt(field(124, 12), 8) || 0, 0);
    const prefix = field(257, 6) === "ustar" ? field(345, 155) : "";
    const name = prefix ? `${prefix}/${field(0, 100)}` : field(0, 100);
    if (/^0?$/.test(field(156, 1))) files.set(name, tar.subarray(at + BLOCK_BYTES, at + BLOCK_BYTES + size));
    at += BLOCK_BYTES * (1 + Math.ceil(size / BLOCK_BYTES));
  }
  return files;
}
