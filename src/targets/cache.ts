import { createHash } from "node:crypto";
import { readFileSync, rmSync } from "node:fs";
import { writeWhole } from "../files/staging.ts";

/** A cached file, if it is there and still as it was written. */
export function readChecked(path: string): Buffer | undefined {
  try {
    const bytes = readFileSync(path);
    return readFileSync(`${path}.sha256`, "latin1").trim() === hashOf(bytes) ? bytes : undefined;
  } catch {
    // Whatever is wrong with the cache, fetching again is the cure.
    return undefined;
  }
}

/** Caches the bytes, unless `accept` throws on seeing the file. The checksum goes last, and marks the file as good. */
export async function writeChecked<T>(path: string, bytes: Buffer, accept: (path: string) => T): Promise<T> {
  await writeWhole(path, bytes);
  try {
    const accepted = accept(path);
    await writeWhole(`${path}.sha256`, `${hashOf(bytes)}\n`);
    return accepted;
  } catch (error) {
    rmSync(path, { force: true });
    throw error;
  }
}

function hashOf(bytes: Buffer): string {
  return createHash("sha256").update(bytes).digest("hex");
}
