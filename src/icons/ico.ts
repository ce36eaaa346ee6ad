// An .ico file. Integers are little-endian.
//
//   u2 0 | u2 type (1 icon, 2 cursor) | u2 count | entries | images, each a bitmap or a PNG
//   entry: u1 width, u1 height (0 for 256) | u1 colours | u1 0 | u2 planes | u2 bits | u4 size | u4 offset

import { imagesToIco } from "png-to-ico";
import { asBuffer } from "../bytes/as-buffer.ts";
import { decodeIconBitmap } from "./dib.ts";
import { damagedImage, decoding, type Image } from "./image.ts";
import { decodePng, encodePng, isPng } from "./png.ts";

export const MAX_ICON_SIZE = 256;
const HEADER_BYTES = 6;
const ENTRY_BYTES = 16;

/** One image of an icon, not yet decoded. */
export interface IconEntry {
  /** Which of an executable's icons it belongs to. */
  group?: string;
  listedHeight: number;
  bytes: Buffer;
}

export function isIco(bytes: Buffer): boolean {
  return bytes.length >= 4 && bytes.readUInt16LE(0) === 0 && [1, 2].includes(bytes.readUInt16LE(2));
}

export function readIco(bytes: Buffer, file: string): IconEntry[] {
  const count = bytes.length < HEADER_BYTES ? 1 : bytes.readUInt16LE(4);
  if (HEADER_BYTES + count * ENTRY_BYTES > bytes.length) throw damagedImage(file, "it is cut short");
  return Array.from({ length: count }, (_, index) => {
    const at = HEADER_BYTES + index * ENTRY_BYTES;
    // Editors get the size wrong, and each image's own header implies it.
    return { listedHeight: bytes[at + 1] || MAX_ICON_SIZE, bytes: bytes.subarray(bytes.readUInt32LE(at + 12)) };
  });
}

export function decodeIconEntry({ bytes, listedHeight }: IconEntry, file: string): Image & { bitDepth: number } {
  return decoding(file, () => (isPng(bytes) ? decodePng(bytes, file) : decodeIconBitmap(bytes, listedHeight, file)));
}

/** The images are square. The largest size is stored as PNG, and the others as bitmaps, which old systems need. */
export function writeIco(images: readonly Image[]): Buffer {
  const directory = Buffer.alloc(HEADER_BYTES + images.length * ENTRY_BYTES);
  directory.writeUInt16LE(1, 2);
  directory.writeUInt16LE(images.length, 4);
  let offset = directory.length;
  const bodies = images.map((image, index) => {
    // png-to-ico knows only bitmaps, so it encodes each image alone, and the entries are joined here.
    const single = imagesToIco([{ ...image, data: asBuffer(image.data) }]);
    const body = image.width === MAX_ICON_SIZE ? encodePng(image) : single.subarray(HEADER_BYTES + ENTRY_BYTES);
    const at = HEADER_BYTES + index * ENTRY_BYTES;
    single.copy(directory, at, HEADER_BYTES, HEADER_BYTES + ENTRY_BYTES);
    directory.writeUInt32LE(body.length, at + 8);
    directory.writeUInt32LE(offset, at + 12);
    offset += body.length;
    return body;
  });
  return Buffer.concat([directory, ...bodies]);
}
