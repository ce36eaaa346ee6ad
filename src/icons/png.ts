import { inflateSync } from "node:zlib";
import { PNG } from "pngjs";
import { asBuffer } from "../bytes/as-buffer.ts";
import { checkDimensions, damagedImage, type Image } from "./image.ts";

const SIGNATURE = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");
const CHANNELS_BY_COLOUR_TYPE = [1, 0, 3, 1, 2, 0, 4];
/** Each pass of an interlaced image: its first column and row, and its steps. */
const ADAM7 = ["0088", "4088", "0448", "2044", "0224", "1022", "0112"].map((pass) => Array.from(pass, Number));

export function isPng(bytes: Buffer): boolean {
  return SIGNATURE.equals(bytes.subarray(0, SIGNATURE.length));
}

export function decodePng(bytes: Buffer, file: string): Image & { bitDepth: number } {
  if (bytes.toString("latin1", 12, 16) !== "IHDR") throw damagedImage(file, "it does not start with a PNG header");
  const width = bytes.readUInt32BE(16);
  const height = bytes.readUInt32BE(20);
  checkDimensions(width, height, file);
  const bitDepth = bytes.readUInt8(24) * (CHANNELS_BY_COLOUR_TYPE[bytes.readUInt8(25)] ?? 0);
  if (bitDepth === 0 || bitDepth > 64) throw damagedImage(file, "its colour type or depth is not one of PNG's");
  const { end, compressed } = scanChunks(bytes, file);
  // pngjs puts no bound on what an interlaced image inflates to, and lets too little data pass in any other.
  const passes = bytes.readUInt8(28) ? ADAM7 : [[0, 0, 1, 1]];
  const expected = passes.reduce((total, [left, top, stepX, stepY]) => {
    const rowBytes = Math.ceil((Math.ceil((width - left) / stepX) * bitDepth) / 8);
    return total + (rowBytes > 0 ? (rowBytes + 1) * Math.ceil((height - top) / stepY) : 0);
  }, 0);
  if (inflateSync(compressed, { maxOutputLength: expected + 65_536 }).length < expected) {
    throw damagedImage(file, "its pixels are cut short");
  }
  return { width, height, bitDepth, data: PNG.sync.read(bytes.subarray(0, end)).data };
}

/** Always 8-bit RGBA. */
export function encodePng({ width, height, data }: Image): Buffer {
  return PNG.sync.write(Object.assign(new PNG(), { width, height, data: asBuffer(data) }));
}

/** Finds the end, since pngjs refuses the bytes that editors and icon files leave after it. */
function scanChunks(bytes: Buffer, file: string): { end: number; compressed: Buffer } {
  const parts: Buffer[] = [];
  for (let at = SIGNATURE.length; at + 12 <= bytes.length; ) {
    const type = bytes.toString("latin1", at + 4, at + 8);
    const end = at + 12 + bytes.readUInt32BE(at);
    if (type === "IHDR" && at > SIGNATURE.length) throw damagedImage(file, "it has two headers");
    if (type === "IDAT") parts.push(bytes.subarray(at + 8, end - 4));
    if (type === "IEND") return { end, compressed: Buffer.concat(parts) };
    at = end;
  }
  throw damagedImage(file, "it is cut short");
}
