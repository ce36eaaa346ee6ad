import { closeSync, mkdirSync, openSync, readFileSync, readSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { cachePath, removeIfPossible, temporaryCachePath } from "../../src/files/cache-folder.ts";
import { writing } from "../../src/files/system-error.ts";

/** Files by their paths in a folder. */
export type FolderContent = Map<string, () => Uint8Array>;

const CHECKSUMS = ".checksums.json";
const READ_BYTES = 256 * 1024;

/** A folder that holds the content. What is missing or damaged there is written. `key` changes with the content. */
export function unpacked(key: string, content: FolderContent): string {
  try {
    return unpackTo(cachePath("unpacked", key), content);
  } catch {
    const folder = temporaryCachePath(key);
    return writing(folder, () => unpackTo(folder, content));
  }
}

function unpackTo(folder: string, content: FolderContent): string {
  const checksums = recordedChecksums(folder);
  let hasChanged = false;
  for (const [name, read] of content) {
    const path = join(folder, name);
    const found = checksumOfFile(path);
    if (found !== undefined && found === checksums[name]) continue;
    const bytes = read();
    checksums[name] = `${bytes.length} ${crc32(bytes)}`;
    if (found !== checksums[name]) place(path, bytes, checksums[name]);
    hasChanged = true;
  }
  if (hasChanged) place(join(folder, CHECKSUMS), JSON.stringify(checksums));
  return folder;
}

/** A file appears whole or not at all, so two programs may start at once. */
function place(path: string, content: Uint8Array | string, checksum?: string): void {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  const staged = `${path}.${process.pid}-${Math.random().toString(36).slice(2)}`;
  try {
    writeFileSync(staged, content);
    renameSync(staged, path);
  } catch (error) {
    removeIfPossible(staged);
    // On Windows, the program that came first may have the file open by now.
    if (checksum !== undefined && checksumOfFile(path) !== checksum) throw error;
  }
}

function recordedChecksums(folder: string): Record<string, string | undefined> {
  try {
    return { ...JSON.parse(readFileSync(join(folder, CHECKSUMS), "utf8")) };
  } catch {
    return {};
  }
}

/** Undefined for a file that cannot be read. */
function checksumOfFile(path: string): string | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    const buffer = Buffer.allocUnsafe(READ_BYTES);
    let [size, checksum] = [0, 0];
    for (let count = readSync(descriptor, buffer); count > 0; count = readSync(descriptor, buffer)) {
      size += count;
      checksum = crc32(buffer.subarray(0, count), checksum);
    }
    return `${size} ${checksum}`;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

// Fetched when needed, since the module costs start-up time.
function crc32(bytes: Uint8Array, before = 0): number {
  return process.getBuiltinModule("node:zlib").crc32(bytes, before);
}
