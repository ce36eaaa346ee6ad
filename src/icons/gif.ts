// The first frame of a GIF. It is decoded here because omggif prints, and can loop for ever, on a damaged file.

import { blankImage, checkDimensions, damagedImage, type Image } from "./image.ts";

const EXTENSION = 0x21;
const GRAPHIC_CONTROL = 0xf9;
const IMAGE_DESCRIPTOR = 0x2c;
const MAX_CODES = 4096;

export function decodeGif(bytes: Buffer, file: string): Image {
  let at = 13;
  const readPalette = (flags: number): Buffer | undefined => {
    if (!(flags & 0x80)) return undefined;
    const start = at;
    at += 3 * (2 << (flags & 7));
    return bytes.subarray(start, at);
  };
  const readBlocks = (): Buffer => {
    const blocks: Buffer[] = [];
    for (let size = bytes.readUInt8(at++); size > 0; size = bytes.readUInt8(at++)) {
      blocks.push(bytes.subarray(at, at + size));
      at += size;
    }
    return Buffer.concat(blocks);
  };

  const globalPalette = readPalette(bytes.readUInt8(10));
  let transparent = -1;
  while (bytes.readUInt8(at) === EXTENSION) {
    const label = bytes.readUInt8(at + 1);
    at += 2;
    const body = readBlocks();
    if (label === GRAPHIC_CONTROL) transparent = body[0] & 1 ? body[3] : -1;
  }
  if (bytes.readUInt8(at) !== IMAGE_DESCRIPTOR) throw damagedImage(file, "it holds no picture");
  const [left, top, width, height] = [1, 3, 5, 7].map((offset) => bytes.readUInt16LE(at + offset));
  const flags = bytes.readUInt8(at + 9);
  at += 10;
  const screenWidth = Math.max(bytes.readUInt16LE(6), left + width);
  const screenHeight = Math.max(bytes.readUInt16LE(8), top + height);
  checkDimensions(screenWidth, screenHeight, file);
  const palette = readPalette(flags) ?? globalPalette;
  if (!palette) throw damagedImage(file, "it has no palette");
  const rootBits = bytes.readUInt8(at++);
  const indexes = expandLzw(readBlocks(), rootBits, width * height, file);

  const image = blankImage(screenWidth, screenHeight);
  rowOrder(height, (flags & 0x40) !== 0).forEach((y, row) => {
    for (let x = 0; x < width; x++) {
      const index = indexes[row * width + x];
      const to = 4 * ((top + y) * screenWidth + left + x);
      for (let channel = 0; channel < 3; channel++) image.data[to + channel] = palette[3 * index + channel];
      image.data[to + 3] = index === transparent ? 0 : 255;
    }
  });
  return image;
}

function rowOrder(height: number, interlaced: boolean): number[] {
  const rows = Array.from({ length: height }, (_, y) => y);
  const passOf = (y: number): number => (y % 8 === 0 ? 0 : y % 4 === 0 ? 1 : y % 2 === 0 ? 2 : 3);
  return interlaced ? rows.sort((a, b) => passOf(a) - passOf(b)) : rows;
}

/** Every code past the roots stands for a run that is already in the output, so the table holds only places. */
function expandLzw(input: Buffer, rootBits: number, count: number, file: string): Uint8Array {
  if (rootBits < 1 || rootBits > 11) throw damagedImage(file, "its pixels are damaged");
  const output = new Uint8Array(count);
  const starts = new Uint32Array(MAX_CODES);
  const lengths = new Uint32Array(MAX_CODES);
  const clear = 1 << rootBits;
  let nextCode = clear + 2;
  let codeBits = rootBits + 1;
  let previousLength = 0;
  for (let done = 0, bit = 0; done < count; ) {
    const byte = Math.floor(bit / 8);
    const code =
      ((input[byte] | (input[byte + 1] << 8) | (input[byte + 2] << 16)) >> (bit % 8)) & ((1 << codeBits) - 1);
    bit += codeBits;
    if (bit > input.length * 8 || code === clear + 1) throw damagedImage(file, "its pixels are cut short");
    if (code === clear) {
      [nextCode, codeBits, previousLength] = [clear + 2, rootBits + 1, 0];
      continue;
    }
    if (previousLength > 0 && nextCode < MAX_CODES) {
      starts[nextCode] = done - previousLength;
      lengths[nextCode++] = previousLength + 1;
      if (nextCode >= 1 << codeBits && codeBits < 12) codeBits++;
    }
    if (code >= nextCode) throw damagedImage(file, "its pixels are damaged");
    previousLength = code < clear ? 1 : lengths[code];
    for (let step = 0; step < previousLength; step++)
      output[done++] = code < clear ? code : output[starts[code] + step];
  }
  return output;
}
