import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { asBuffer } from "../bytes/as-buffer.ts";
import { toDiagnostic } from "../diagnostics/diagnostic.ts";
import { cachePath, removeIfPossible } from "../files/cache-folder.ts";
import { writeWhole } from "../files/staging.ts";
import { statIfThere } from "../files/system-error.ts";
import { builtFile } from "../package/files.ts";

const REMEMBERED_OF_A_KIND = 8;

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

/** What `make` gives for these inputs, from the cache if this version of evemaker has made it before. */
export async function remembered(
  kind: string,
  inputs: unknown,
  make: () => Uint8Array | Promise<Uint8Array>,
): Promise<Buffer> {
  const maker = statIfThere(builtFile("cli/main.cjs"));
  const path = cachePath(kind, hashOf(Buffer.from(JSON.stringify([inputs, maker?.size, maker?.mtimeMs]))).slice(0, 32));
  const known = readChecked(path);
  if (known) return known;
  const made = asBuffer(await make());
  // The cache only saves time, so one that cannot be written stops nothing.
  await writeChecked(path, made, () => forgetOldest(cachePath(kind))).catch(toDiagnostic);
  return made;
}

function forgetOldest(folder: string): void {
  const timeOf = (path: string): number => statIfThere(path)?.mtimeMs ?? 0;
  const paths = readdirSync(folder).flatMap((name) => (name.includes(".") ? [] : join(folder, name)));
  for (const path of paths.sort((a, b) => timeOf(b) - timeOf(a)).slice(REMEMBERED_OF_A_KIND)) {
    for (const each of [path, `${path}.sha256`]) removeIfPossible(each);
  }
}

export function hashOf(bytes: Buffer): string {
  return createHash("sha256").update(bytes).digest("hex");
}
