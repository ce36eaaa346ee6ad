import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileUrl } from "../jars/jar-source.ts";
import type { ClassSource } from "../vm/model/loader.ts";

export function folderSource(folder: string): ClassSource {
  const isInside = (name: string): boolean => !name.split(/[/\\]/).includes("..") && !name.includes("\0");
  return {
    holds: (name) => isInside(name) && existsSync(join(folder, name)),
    location: () => fileUrl(join(folder, "/")),
    read(name) {
      if (!isInside(name)) return undefined;
      try {
        const path = join(folder, name);
        return statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path) : undefined;
      } catch {
        // As for Java, a file that cannot be read is not there.
        return undefined;
      }
    },
  };
}
