import { existsSync, lstatSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { cachePath } from "../../src/files/cache-folder.ts";
import { writing } from "../../src/files/system-error.ts";

/** Files by their paths in a folder. */
export type FolderContent = Map<string, () => Uint8Array>;

/** A folder that holds the content, written the first time that it is needed. `key` changes whenever that does. */
export function unpacked(key: string, content: FolderContent): string {
  try {
    return unpackTo(cachePath("unpacked", key), content);
  } catch {
    // A user without a home gets a private copy for this run.
    const scratch = writing(tmpdir(), () => mkdtempSync(join(tmpdir(), "evemaker-")));
    process.on("exit", () => removeIfPossible(scratch));
    return writing(scratch, () => unpackTo(join(scratch, key), content));
  }
}

// A folder appears whole or not at all, so two programs may start at once.
function unpackTo(folder: string, content: FolderContent): string {
  const isWhole = (): boolean => [...content.keys()].every((name) => existsSync(join(folder, name)));
  if (isWhole()) return folder;
  mkdirSync(dirname(folder), { recursive: true, mode: 0o700 });
  const staged = mkdtempSync(`${folder}-`);
  try {
    for (const [name, read] of content) {
      mkdirSync(dirname(join(staged, name)), { recursive: true });
      writeFileSync(join(staged, name), read());
    }
    // A cleaner of old files may have taken some and left the rest.
    if (lstatSync(folder, { throwIfNoEntry: false }) && !isWhole()) rmSync(folder, { recursive: true });
    renameSync(staged, folder);
  } catch (error) {
    removeIfPossible(staged);
    if (!isWhole()) throw error;
  }
  return folder;
}

function removeIfPossible(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch {
    // Windows keeps a library that is loaded.
  }
}
