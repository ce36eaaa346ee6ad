// A file of named records, for a cache that holds code.
//
//   u32le CRC-32 of the rest | u32le length of the index | the index, as JSON: the names, and their lengths | the records

import {
  closeSync,
  constants,
  fstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { removeIfPossible } from "../../files/cache-folder.ts";

const HEADER_BYTES = 8;
const MEGABYTE = 2 ** 20;
const LARGEST_FILE_BYTES = 48 * MEGABYTE;
const LARGEST_FOLDER_BYTES = 256 * MEGABYTE;
const WRITABLE_BY_OTHERS = 0o022;
const DAY_MS = 24 * 3600 * 1000;

const { crc32 } = process.getBuiltinModule("node:zlib");

export class CacheFile {
  private readonly places = new Map<string, number>();
  private readonly starts: number[] = [];
  /** Not a Buffer, whose views take longer to make. */
  private readonly bytes: Uint8Array;

  /** It is empty if the file is absent, damaged or open to another user, whose code it could then hold. */
  constructor(
    private readonly path: string,
    content = readIfOwn(path),
  ) {
    const bytes = content && isSound(content) ? content : Buffer.alloc(0);
    this.bytes = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    if (bytes.length === 0) return;
    let at = HEADER_BYTES + bytes.readUInt32LE(4);
    const [names, lengths]: [string[], number[]] = JSON.parse(bytes.toString("utf8", HEADER_BYTES, at));
    for (let index = 0; index < names.length; at += lengths[index++]) {
      this.places.set(names[index], index);
      this.starts.push(at);
    }
    this.starts.push(at);
  }

  has(name: string): boolean {
    return this.places.has(name);
  }

  read(name: string): Uint8Array | undefined {
    const index = this.places.get(name);
    return index === undefined ? undefined : this.bytes.subarray(this.starts[index], this.starts[index + 1]);
  }

  /** Writes these records, and as many of the old ones as fit. A file appears whole or not at all. */
  add(records: ReadonlyMap<string, readonly Uint8Array[]>): void {
    const [names, lengths, pieces]: [string[], number[], Uint8Array[]] = [[], [], []];
    let room = LARGEST_FILE_BYTES;
    const append = (name: string, parts: readonly Uint8Array[]): void => {
      const length = parts.reduce((sum, part) => sum + part.length, 0);
      if (length + name.length > room) return;
      room -= length + name.length;
      names.push(name);
      lengths.push(length);
      pieces.push(...parts);
    };
    for (const [name, parts] of records) append(name, parts);
    for (const name of this.places.keys()) if (!records.has(name)) append(name, [this.read(name) as Uint8Array]);
    const index = Buffer.from(JSON.stringify([names, lengths]));
    const content = Buffer.concat([Buffer.alloc(HEADER_BYTES), index, ...pieces]);
    content.writeUInt32LE(index.length, 4);
    content.writeUInt32LE(crc32(content.subarray(4)), 0);
    const staged = `${this.path}.${process.pid}`;
    try {
      mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
      writeFileSync(staged, content, { mode: 0o600, flag: "wx" });
      renameSync(staged, this.path);
      trim(dirname(this.path));
    } catch {
      // It only saves time.
      removeIfPossible(staged);
    }
  }
}

function isSound(bytes: Buffer): boolean {
  return bytes.length >= HEADER_BYTES && bytes.readUInt32LE(0) === crc32(bytes.subarray(4));
}

function readIfOwn(path: string): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const { uid, mode, size, mtimeMs } = fstatSync(descriptor);
    const isOwn = !process.geteuid || (uid === process.geteuid() && !(mode & WRITABLE_BY_OTHERS));
    if (!isOwn || size > 2 * LARGEST_FILE_BYTES) return undefined;
    if (Date.now() - mtimeMs > DAY_MS) markUsed(path);
    return readFileSync(descriptor);
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function markUsed(path: string): void {
  try {
    utimesSync(path, new Date(), new Date());
  } catch {
    // A cache that is read-only still serves.
  }
}

/** Deletes the files that were used longest ago. */
function trim(folder: string): void {
  const files = readdirSync(folder).map((name) => ({ path: join(folder, name), ...statSync(join(folder, name)) }));
  let room = LARGEST_FOLDER_BYTES;
  for (const { path, size } of files.sort((a, b) => b.mtimeMs - a.mtimeMs)) {
    room -= size;
    if (room < 0) removeIfPossible(path);
  }
}
