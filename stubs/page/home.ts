// The page's /home as the folder that the program lies in.

import { type MemoryFiles, readWholeFile, writeWholeFile } from "../../src/host/browser/memory-files.ts";
import { withFolders } from "../../src/jars/folders.ts";
import { HOME_PART, type Payload } from "../../src/targets/payload/format.ts";
import { ZipIndex } from "../../src/targets/payload/zip-index.ts";
import type { ClassSource } from "../../src/vm/model/loader.ts";

/**
 * Adds the project's `files`, except where the user's own stand. Call it before the files have a keeper: one is then
 * stored only once it changes, so that a new release replaces the others.
 */
export function fillHome(files: MemoryFiles, payload: Payload): void {
  const part = payload.open(HOME_PART);
  if (!part) return;
  const zip = new ZipIndex(part, payload.access);
  for (const name of withFolders(zip.names())) {
    if (files.status(name) || files.status(`${name}/..`)?.kind !== "directory") continue;
    const content = zip.read(name);
    void (content ? writeWholeFile(files, name, content) : files.makeDirectory(name));
  }
}

export function homeSource(files: MemoryFiles): ClassSource {
  const home = files.workingDirectory;
  return {
    location: () => `file:${home}/`,
    holds: (name) => files.nodes.has(`${home}/${name}`.replace(/\/$/, "")),
    read: (name) => readWholeFile(files, `${home}/${name}`),
  };
}
