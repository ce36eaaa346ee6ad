// The device-independent bitmap, as found in .bmp files and in icons. Integers are little-endian.
//
//   header | colour masks (BITFIELDS) | palette | rows, padded to 4 bytes | in an icon, the rows of a 1-bit mask

import { blankImage, checkDimensions, damagedImage, type Image } from "./image.ts";

const Compression = { none: 0, rle8: 1, rle4: 2, bitFields: 3, alphaBitFields: 6 } as const;
const CORE_HEADER_BYTES = 12;
const INFO_HEADER_BYTES = 40;
const FILE_HEADER_BYTES = 14;

interface Header {
  width: number;
  height: number;
  topDown: boolean;
  bitDepth: number;
  compression: number;
  /** Red, green, blue, alpha. */
  masks: number[];
  paletteStart: number;
  paletteEntryBytes: number;
  /** Where the palette ends. */
  end: number;
}

export function decodeBmp(bytes: Buffer, file: string): Image {
  const dib = bytes.subarray(FILE_HEADER_BYTES);
  const header = readHeader(dib, file);
  const declaredStart = bytes.readUInt32LE(10) - FILE_HEADER_BYTES;
  const image = readPixels(dib, header, declaredStart >= header.paletteStart ? declaredStart : header.end, file);
  if (!usesAlpha(image)) setAlpha(image, () => true);
  return image;
}

/**
 * Like Windows, this believes the bitmap's own header and not the icon's directory, and ignores the fields that
 * editors get wrong. `listedHeight` only settles whether the height was doubled for the mask, as it should be.
 */
export function decodeIconBitmap(dib: Buffer, listedHeight: number, file: string): Image & { bitDepth: number } {
  const header = readHeader(dib, file);
  const { width, bitDepth } = header;
  const colourStride = strideOf(width, bitDepth);
  const isSingle =
    header.height === listedHeight && header.height === width && header.end + colourStride * width <= dib.length;
  const height = isSingle ? header.height : Math.floor(header.height / 2);
  const image = readPixels(dib, { ...header, height }, header.end, file);
  if (!usesAlpha(image)) {
    const maskStart = header.end + colourStride * height;
    const maskStride = strideOf(width, 1);
    // A mask that is left out reads as zeros, which mean opaque.
    setAlpha(image, (x, y) => {
      const row = header.topDown ? y : height - 1 - y;
      return (dib[maskStart + row * maskStride + (x >> 3)] & (0x80 >> (x & 7))) === 0;
    });
  }
  return { ...image, bitDepth };
}

function readHeader(dib: Buffer, file: string): Header {
  const size = dib.readUInt32LE(0);
  const isCore = size === CORE_HEADER_BYTES;
  if (!isCore && (size < INFO_HEADER_BYTES || size > 124)) throw damagedImage(file, "it has no bitmap header");
  const height = isCore ? dib.readUInt16LE(6) : dib.readInt32LE(8);
  const bitDepth = dib.readUInt16LE(isCore ? 10 : 14);
  const compression = isCore ? Compression.none : dib.readUInt32LE(16);
  const hasMasks = compression === Compression.bitFields || compression === Compression.alphaBitFields;
  const depths = hasMasks ? [16, 32] : [[1, 2, 4, 8, 16, 24, 32], [8], [4]][compression];
  if (!depths?.includes(bitDepth)) throw damagedImage(file, `it has ${bitDepth} bits with compression ${compression}`);

  let masks = bitDepth === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, bitDepth === 32 ? 0xff000000 : 0];
  const maskCount = !hasMasks ? 0 : compression === Compression.alphaBitFields || size >= 56 ? 4 : 3;
  if (hasMasks)
    masks = masks.map((_, index) => (index < maskCount ? dib.readUInt32LE(INFO_HEADER_BYTES + 4 * index) : 0));
  const paletteStart = hasMasks ? Math.max(size, INFO_HEADER_BYTES + 4 * maskCount) : size;
  const paletteEntryBytes = isCore ? 3 : 4;
  const possibleColours = bitDepth <= 8 ? 1 << bitDepth : 0;
  const colours = Math.min((isCore ? 0 : dib.readUInt32LE(32)) || possibleColours, possibleColours);
  return {
    width: isCore ? dib.readUInt16LE(4) : dib.readInt32LE(4),
    height: Math.abs(height),
    topDown: height < 0,
    bitDepth,
    compression,
    masks,
    paletteStart,
    paletteEntryBytes,
    end: paletteStart + colours * paletteEntryBytes,
  };
}

/** Alpha is left zero where the format has none. */
function readPixels(dib: Buffer, header: Header, start: number, file: string): Image {
  const { width, height, bitDepth, compression, topDown } = header;
  checkDimensions(width, height, file);
  const isRle = compression === Compression.rle8 || compression === Compression.rle4;
  const stride = strideOf(width, bitDepth);
  // Some writers leave the last row unpadded.
  if (!isRle && start + stride * (height - 1) + (width * bitDepth) / 8 > dib.length)
    throw damagedImage(file, "it is cut short");
  const image = blankImage(width, height);
  const paint = painterFor(dib, header, image.data);
  const put = (x: number, row: number, value: number): void => {
    if (x < width && row < height) paint(4 * ((topDown ? row : height - 1 - row) * width + x), value);
  };
  if (isRle) {
    expandRle(dib, start, header, put);
    return image;
  }
  for (let row = 0; row < height; row++) {
    for (let x = 0; x < width; x++) put(x, row, sampleAt(dib, start + row * stride, x, bitDepth));
  }
  return image;
}

function sampleAt(dib: Buffer, rowStart: number, x: number, bitDepth: number): number {
  const at = rowStart + ((x * bitDepth) >>> 3);
  if (bitDepth >= 8) return dib.readUIntLE(at, bitDepth >> 3);
  return (dib.readUInt8(at) >> (8 - bitDepth - ((x * bitDepth) & 7))) & ((1 << bitDepth) - 1);
}

function painterFor(dib: Buffer, header: Header, data: Uint8Array): (at: number, value: number) => void {
  if (header.bitDepth <= 8) {
    const palette = dib.subarray(header.paletteStart, header.end);
    return (at, index) => {
      for (let channel = 0; channel < 3; channel++)
        data[at + channel] = palette[index * header.paletteEntryBytes + 2 - channel];
    };
  }
  const scales = header.masks.map((mask) => (mask === 0 ? 0 : 255 / mask));
  return (at, value) => {
    for (let channel = 0; channel < 4; channel++) {
      data[at + channel] = Math.round(((value & header.masks[channel]) >>> 0) * scales[channel]);
    }
  };
}

/** Pairs of bytes: a count and a value; or zero and then 0 (end of row), 1 (end), 2 (skip) or a count of plain pixels. */
function expandRle(
  dib: Buffer,
  start: number,
  { bitDepth, height }: Header,
  put: (x: number, row: number, value: number) => void,
): void {
  let x = 0;
  for (let at = start, row = 0; row < height; ) {
    const count = dib.readUInt8(at);
    const value = dib.readUInt8(at + 1);
    at += 2;
    if (count > 0) {
      for (let step = 0; step < count; step++) put(x++, row, sampleAt(dib, at - 1, step % (8 / bitDepth), bitDepth));
    } else if (value === 0) {
      [x, row] = [0, row + 1];
    } else if (value === 1) {
      return;
    } else if (value === 2) {
      x += dib.readUInt8(at++);
      row += dib.readUInt8(at++);
    } else {
      for (let step = 0; step < value; step++) put(x++, row, sampleAt(dib, at, step, bitDepth));
      at += 2 * Math.ceil((value * bitDepth) / 16);
    }
  }
}

function strideOf(width: number, bitDepth: number): number {
  return 4 * Math.ceil((width * bitDepth) / 32);
}

// Windows takes an alpha channel of all zeros to be no alpha channel.
function usesAlpha({ data }: Image): boolean {
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 0) return true;
  return false;
}

function setAlpha({ width, height, data }: Image, isOpaque: (x: number, y: number) => boolean): void {
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) data[4 * (y * width + x) + 3] = isOpaque(x, y) ? 255 : 0;
  }
}
