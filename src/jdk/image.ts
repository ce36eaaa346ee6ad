// A JDK's `lib/modules`, which every JDK since 9 has, with or without jmods. Numbers are little-endian on x64 and arm64.
//
//   u4 magic, version, flags, resources, table length N, locations size, strings size
//   i4 redirects[N] | u4 offsets[N] | locations | strings | contents

import { inflateSync } from "node:zlib";
import { asBuffer } from "../bytes/as-buffer.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { FileBytes } from "../files/file-bytes.ts";

export const IMAGE_MAGIC = 0xcafedada;
const HEADER_BYTES = 28;
/** Before compressed content: u4 magic, u8 size, u8 whole size, u4 name of the method, u4 its settings, u1 is last. */
const COMPRESSION_HEADER_BYTES = 29;

/** A location is a list of these, each a byte `kind << 3 | length - 1` and a big-endian value. */
export enum Attribute {
  end,
  module,
  parent,
  base,
  extension,
  offset,
  compressedSize,
  size,
}

export interface ImageEntry {
  module: string;
  name: string;
  read(): Uint8Array;
}

export function readImage(path: string): ImageEntry[] {
  const source = new FileBytes(path);
  const header = asBuffer(source.subarray(0, HEADER_BYTES));
  if (header.length < HEADER_BYTES || header.readUInt32LE(0) !== IMAGE_MAGIC)
    throw badImage(path, "it is another kind of file");
  const tableLength = header.readUInt32LE(16);
  const offsetsStart = HEADER_BYTES + 4 * tableLength;
  const locationsStart = offsetsStart + 4 * tableLength;
  const stringsStart = locationsStart + header.readUInt32LE(20);
  const contentsStart = stringsStart + header.readUInt32LE(24);
  if (contentsStart > source.length) throw badImage(path, "it is cut short");
  const index = asBuffer(source.subarray(0, contentsStart));
  const text = (offset = 0): string =>
    index.toString("utf8", stringsStart + offset, index.indexOf(0, stringsStart + offset));

  const contentOf = (location: number[]): Uint8Array => {
    const start = contentsStart + (location[Attribute.offset] ?? 0);
    const length = location[Attribute.compressedSize] || (location[Attribute.size] ?? 0);
    if (start + length > source.length) throw badImage(path, "it is cut short");
    const stored = asBuffer(source.subarray(start, start + length));
    if (!location[Attribute.compressedSize]) return stored;
    const method = text(stored.readUInt32LE(20));
    if (method !== "zip") throw badImage(path, `its files are compressed by "${method}"`);
    return inflateSync(stored.subarray(COMPRESSION_HEADER_BYTES));
  };

  return Array.from({ length: tableLength }, (_, slot) => {
    const location = readLocation(index, locationsStart + index.readUInt32LE(offsetsStart + 4 * slot));
    const [parent, extension] = [text(location[Attribute.parent]), text(location[Attribute.extension])];
    return {
      module: text(location[Attribute.module]),
      name: `${parent && `${parent}/`}${text(location[Attribute.base])}${extension && `.${extension}`}`,
      read: () => contentOf(location),
    };
  });
}

/** By `Attribute`. One that is absent is 0. */
function readLocation(index: Buffer, start: number): number[] {
  const values: number[] = [];
  for (let at = start; index[at] >> 3 !== Attribute.end; ) {
    const kind = index[at] >> 3;
    const end = at + 2 + (index[at] & 7);
    values[kind] = index.subarray(at + 1, end).reduce((value, byte) => value * 256 + byte, 0);
    at = end;
  }
  return values;
}

function badImage(file: string, cause: string): EveMakerError {
  return new EveMakerError("bad-jdk", {
    file,
    message: `This JDK's modules cannot be read: ${cause}.`,
    hint: "Name a whole JDK, as its makers ship it.",
  });
}
