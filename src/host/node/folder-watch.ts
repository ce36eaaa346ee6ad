import fs from "node:fs";
import { join } from "node:path";
import type { FolderListener } from "../../vm/host/files.ts";

/**
 * Node reports an entry's coming and its going alike, as a "rename". Which it was follows from whether the entry was there
 * before, and whether it is there now.
 */
export function watchFolder(folder: string, listener: FolderListener): () => void {
  const inodeOf = (name: string): number | undefined => {
    try {
      return fs.lstatSync(join(folder, name), { throwIfNoEntry: false })?.ino;
    } catch {
      return undefined;
    }
  };
  const pending: [event: string, name: string][] = [];
  const watcher = fs.watch(folder, (event, name) => {
    if (name !== null && pending.push([event, name]) === 1) setImmediate(report);
  });
  const known = new Map(fs.readdirSync(folder).map((name) => [name, inodeOf(name)]));
  watcher.on("error", () => listener("ended", ""));

  function report(): void {
    const events = pending.splice(0);
    const isGone = !fs.existsSync(folder);
    const renamesLeft = new Map<string, number>();
    for (const [event, name] of events) if (event === "rename") renamesLeft.set(name, (renamesLeft.get(name) ?? 0) + 1);
    for (const [event, name] of events) {
      const wasThere = known.has(name);
      if (event === "change") {
        if (wasThere) listener("modified", name);
        continue;
      }
      const left = (renamesLeft.get(name) ?? 0) - 1;
      renamesLeft.set(name, left);
      const inode = inodeOf(name);
      if (left === 0 && wasThere && inode !== undefined) {
        // Another file was moved over it, or it is a folder, whose every change Node calls a rename.
        listener(inode === known.get(name) ? "modified" : "created", name);
        known.set(name, inode);
      } else if (wasThere) {
        known.delete(name);
        listener("deleted", name);
      } else if (!isGone || left > 0) {
        known.set(name, inode);
        listener("created", name);
      }
    }
    if (isGone) listener("ended", "");
  }

  return () => watcher.close();
}
