import { readFileSync } from "node:fs";
import { FileBytes } from "./file-bytes.ts";
import { changedWhileRead, reading } from "./system-error.ts";

export type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** A named file whose bytes stay where they are until someone asks for them. */
export interface PackedFile {
  readonly name: string;
  readonly size: number;
  /** Where it comes from, for messages: a path, or `lib.jar!/a/B.class`. */
  readonly origin: string;
  /** Of a zip's entry: its date above its time, as MS-DOS packs them. */
  readonly zipTime?: number;
  read(): Uint8Array;
  /** The same bytes in pieces, for files too large to hold. Use `chunksOf`. */
  stream?(): Chunks;
}

const LARGEST_WHOLE_READ = 2 * 1024 * 1024;

/** The file's bytes, in little memory whatever its size. */
export function chunksOf(file: PackedFile): Chunks {
  return file.stream && file.size > LARGEST_WHOLE_READ ? file.stream() : [file.read()];
}

export function memoryFile(name: string, bytes: Uint8Array, origin = name): PackedFile {
  return { name, size: bytes.length, origin, read: () => bytes };
}

export function renamed(file: PackedFile, name: string): PackedFile {
  if (name === file.name) return file;
  const { size, origin, zipTime } = file;
  return { name, size, origin, zipTime, read: () => file.read(), stream: file.stream?.bind(file) };
}

/** Each name once, at the place of its first file. */
export function lastOfEachName(files: readonly PackedFile[]): PackedFile[] {
  return [...new Map(files.map((file) => [file.name, file])).values()];
}

/** The last file of each name wins. */
export function byName(files: readonly PackedFile[]): {
  names(): Iterable<string>;
  has(name: string): boolean;
  read(name: string): Uint8Array | undefined;
} {
  const named = new Map(files.map((file) => [file.name, file]));
  return { names: () => named.keys(), has: (name) => named.has(name), read: (name) => named.get(name)?.read() };
}

export function readText(file: PackedFile): string {
  return new TextDecoder().decode(file.read());
}

export class DiskFile implements PackedFile {
  constructor(
    readonly name: string,
    readonly size: number,
    readonly origin: string,
  ) {}

  read(): Uint8Array {
    const bytes = reading(this.origin, () => readFileSync(this.origin));
    if (bytes.length !== this.size) throw changedWhileRead(this.origin);
    return bytes;
  }

  stream(): Chunks {
    const source = new FileBytes(this.origin);
    if (source.length !== this.size) throw changedWhileRead(this.origin);
    return source.chunks(0, this.size);
  }
}

/** Reads nothing until it is asked. */
export async function* contentOf(file: PackedFile): AsyncGenerator<Uint8Array> {
  yield* chunksOf(file);
}
