import { closeSync, fstatSync, openSync, readSync, type Stats, statSync } from "node:fs";
import { EveMakerError } from "../diagnostics/error.ts";
import type { ByteSource } from "../eveformat/reader.ts";
import { changedWhileRead, reading } from "./system-error.ts";

const WINDOW_BYTES = 32 * 1024;
const CHUNK_BYTES = 1024 * 1024;

/** Ranges of a file, or of something inside one. */
export interface NamedBytes extends ByteSource {
  /** For messages. */
  readonly path: string;
  chunks(start: number, end: number): Iterable<Uint8Array>;
}

export function namedBytes(source: ByteSource, path: string): NamedBytes {
  return {
    path,
    length: source.length,
    subarray: (start, end) => source.subarray(start, end),
    chunks: (start, end) => chunksIn(source, start, end),
  };
}

function* chunksIn(source: ByteSource, start: number, end: number): Generator<Uint8Array> {
  for (let at = start; at < end; at += CHUNK_BYTES) yield source.subarray(at, Math.min(at + CHUNK_BYTES, end));
}

/** Ranges of a file on disk. It holds no descriptor between reads, so there is nothing to close. */
export class FileBytes implements NamedBytes {
  readonly length: number;
  private readonly stats: Stats;
  private window: Uint8Array = new Uint8Array(0);
  private windowStart = 0;

  constructor(readonly path: string) {
    this.stats = reading(path, () => statSync(path));
    this.length = this.stats.size;
    if (!this.stats.isFile()) {
      throw new EveMakerError("not-a-file", {
        file: path,
        message: `Expected a file but found ${this.stats.isDirectory() ? "a folder" : "a pipe or device"}.`,
        hint: "Name an ordinary file.",
      });
    }
  }

  /** A copy of the range, cut off at the end of the file. */
  subarray(start: number, wantedEnd: number): Uint8Array {
    const end = Math.min(wantedEnd, this.length);
    if (end <= start) return new Uint8Array(0);
    if (end - start > WINDOW_BYTES) return this.load(start, end);
    if (start < this.windowStart || end > this.windowStart + this.window.length) {
      this.window = this.load(start, Math.min(start + WINDOW_BYTES, this.length));
      this.windowStart = start;
    }
    return Buffer.from(this.window.subarray(start - this.windowStart, end - this.windowStart));
  }

  chunks(start: number, end: number): Iterable<Uint8Array> {
    return chunksIn(this, start, end);
  }

  private load(start: number, end: number): Uint8Array {
    return reading(this.path, () => {
      const descriptor = openSync(this.path, "r");
      try {
        const now = fstatSync(descriptor);
        if (now.size !== this.length || now.mtimeMs !== this.stats.mtimeMs) throw changedWhileRead(this.path);
        const bytes = Buffer.allocUnsafe(end - start);
        for (let at = 0; at < bytes.length; ) {
          const count = readSync(descriptor, bytes, at, bytes.length - at, start + at);
          if (count === 0) throw changedWhileRead(this.path);
          at += count;
        }
        return bytes;
      } finally {
        closeSync(descriptor);
      }
    });
  }
}
