// Collecting a million files takes many seconds and much memory. Counting their names takes neither.

import { type Dirent, opendirSync, statSync } from "node:fs";
import { sep } from "node:path";
import { checkEntryCount, MAX_ENTRIES, MAX_FOLDER_DEPTH } from "../diagnostics/limits.ts";
import type { Stage } from "../diagnostics/progress.ts";
import { compileMask } from "../project/mask.ts";
import type { CollectContext, SourceRule } from "./collect.ts";

// The archives that a source may hold are not packed, and only a file's identity would tell them.
const UNPACKED_OUTPUTS = 4;
const ENTRIES_PER_READ = 4096;

/** Refuses folders that certainly hold too many files. Links and archives are left for the collection to count. */
export async function refuseTooManyFiles(
  sources: readonly SourceRule[],
  context: CollectContext,
  stage: Stage,
): Promise<void> {
  const countUpToLimit = async (isNew: (prefix: string, name: string) => boolean): Promise<number> => {
    let count = -UNPACKED_OUTPUTS;
    for (const source of sources) {
      const masks = compileMask(source.mask);
      const waiting = [{ path: source.path, prefix: source.prefix, depth: 0 }];
      for (let folder = waiting.pop(); folder; folder = waiting.pop()) {
        const { path, prefix, depth } = folder;
        for (const entry of entriesOf(path, depth > 0 ? context.isOutput : undefined)) {
          const { name } = entry;
          if (entry.isFile()) {
            if (masks.some((matches) => matches(name)) && isNew(prefix, name) && ++count > MAX_ENTRIES) return count;
          } else if (entry.isDirectory() && source.subfolders && depth < MAX_FOLDER_DEPTH) {
            waiting.push({ path: path + sep + name, prefix: `${prefix}${name}/`, depth: depth + 1 });
          }
        }
        await stage.advance(0);
      }
    }
    return count;
  };
  let count = await countUpToLimit(() => true);
  if (count > MAX_ENTRIES && sources.length > 1) {
    // A later source may only replace the files of an earlier one.
    const names = new Set<string>();
    count = await countUpToLimit((prefix, name) => names.size < names.add(prefix + name).size);
  }
  checkEntryCount(count, context.file);
}

function* entriesOf(path: string, isOutput: CollectContext["isOutput"] | undefined): Generator<Dirent> {
  try {
    if (isOutput?.(path, statSync(path))) return;
    const folder = opendirSync(path, { bufferSize: ENTRIES_PER_READ });
    try {
      for (let entry = folder.readSync(); entry; entry = folder.readSync()) yield entry;
    } finally {
      folder.closeSync();
    }
  } catch {
    // The collection comes here too, and says what is wrong.
  }
}
