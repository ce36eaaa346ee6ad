import { writeU2, writeU4 } from "../bytes/big-endian.ts";
import { encodeModifiedUtf8 } from "../bytes/modified-utf8.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { checkArchiveSize, checkEntryCount } from "../diagnostics/limits.ts";
import { type EveFile, MAGIC, OFFSETS_START, POOL_ENTRY } from "./container.ts";
import { isPooledName, StringPoolWriter } from "./string-pool.ts";

export interface WriteEveOptions {
  /** Moves the classes' strings to one shared table, numbered in the order of `files`. */
  stringPool?: boolean;
}

/** An archive without its data: write `index`, then each entry's `header` followed by its file's bytes. */
export interface EveLayout<File> {
  index: Uint8Array;
  entries: { header: Uint8Array; file: File }[];
  size: number;
}

const MAX_NAME_BYTES = 0xffff - 3;

/** The archive's order: by UTF-16 code unit. Files of one name keep their order. */
export function sortByName<File extends { name: string }>(files: readonly File[]): File[] {
  return [...files].sort((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0));
}

/** `output` names the archive in errors. */
export function layOutEve<File extends { name: string; size: number }>(
  files: readonly File[],
  output?: string,
): EveLayout<File> {
  checkEntryCount(files.length, output);
  const index = new Uint8Array(OFFSETS_START + 4 * (files.length + 1));
  writeU4(index, 0, MAGIC);
  writeU4(index, 4, files.length);
  let size = index.length;
  const entries = sortByName(files).map((file, position) => {
    const header = entryHeader(file.name, size, output);
    writeU4(index, OFFSETS_START + 4 * position, size);
    size += header.length + file.size;
    return { header, file };
  });
  checkArchiveSize(size, output);
  writeU4(index, index.length - 4, size);
  return { index, entries, size };
}

/** An .eve archive of exactly these files, and the string pool if asked for. */
export function writeEve(files: readonly EveFile[], options: WriteEveOptions = {}): Uint8Array {
  const stored = options.stringPool ? withStringPool(files) : files;
  const { index, entries, size } = layOutEve(stored.map(({ name, data }) => ({ name, data, size: data.length })));
  const bytes = new Uint8Array(size);
  bytes.set(index);
  let at = index.length;
  for (const { header, file } of entries) {
    bytes.set(header, at);
    bytes.set(file.data, at + header.length);
    at += header.length + file.size;
  }
  return bytes;
}

function withStringPool(files: readonly EveFile[]): EveFile[] {
  const strings = new StringPoolWriter();
  const pooled = files.map(({ name, data }) => ({ name, data: isPooledName(name) ? strings.pool(data, name) : data }));
  return [...pooled, { name: POOL_ENTRY, data: strings.toBytes() }];
}

function entryHeader(name: string, offset: number, output: string | undefined): Uint8Array {
  const encoded = encodeModifiedUtf8(name);
  if (encoded.length > MAX_NAME_BYTES) {
    throw new EveMakerError("name-too-long", {
      file: output,
      message: `The name "${name.slice(0, 60)}..." is longer than the ${MAX_NAME_BYTES} bytes that an archive can hold.`,
      hint: "Shorten the name, or the prefix that the project gives it.",
    });
  }
  const padded = encoded.length + (-(offset + 2 + encoded.length) & 3);
  const header = new Uint8Array(2 + padded);
  writeU2(header, 0, padded);
  header.set(encoded, 2);
  return header;
}
