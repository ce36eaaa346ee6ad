import { fstatSync, openSync, readSync } from "node:fs";
import type { ByteSource } from "../eveformat/reader.ts";
import { changedWhileRead, reading } from "./system-error.ts";

/** It stays open, so that a program runs on when its file is replaced. */
export function openFile(path: string, cutShort = changedWhileRead): ByteSource {
  const descriptor = reading(path, () => openSync(path, "r"));
  const length = fstatSync(descriptor).size;
  return {
    length,
    subarray(start, end) {
      const bytes = Buffer.allocUnsafe(Math.max(Math.min(end, length) - start, 0));
      for (let at = 0; at < bytes.length; ) {
        const count = readSync(descriptor, bytes, at, bytes.length - at, start + at);
        if (count === 0) throw cutShort(path);
        at += count;
      }
      return bytes;
    },
  };
}
