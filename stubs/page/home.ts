// The page's /home as the folder that the program lies in.

import type { FileNode, MemoryFiles } from "../../src/host/browser/memory-files.ts";
import { withFolders } from "../../src/jars/folders.ts";
import { HOME_PART, type Payload } from "../../src/targets/payload/format.ts";
import { ZipIndex } from "../../src/targets/payload/zip-index.ts";
import type { ClassSource } from "../../src/vm/model/loader.ts";

/**
 * Adds the project's `files`, except where the user's own stand. One is stored only once it changes, so that a new
 * release replaces the others. Returns the new folders, which must be stored for what the program will put in them.
 */
export function fillHome(files: MemoryFiles, payload: Payload): FileNode[] {
  const part = payload.open(HOME_PART);
  if (!part) return [];
  const zip = new ZipIndex(part, payload.access);
  const folders: FileNode[] = [];
  for (const name of withFolders(zip.names())) {
    if (files.status(name) || files.status(`${name}/..`)?.kind !== "directory") continue;
    const content = zip.read(name);
    if (content) {
      files
        .open(name, { read: false, write: true, create: true, exclusive: true, truncate: false, append: false })
        .write(content, 0);
    } else {
      files.makeDirectory(name);
      folders.push(files.nodes.get(files.realPath(name)) as FileNode);
    }
  }
  return folders;
}

export function homeSource(files: MemoryFiles): ClassSource {
  const home = files.workingDirectory;
  return {
    location: () => `file:${home}/`,
    holds: (name) => files.nodes.has(`${home}/${name}`.replace(/\/$/, "")),
    read(name) {
      const node = files.nodes.get(`${home}/${name}`);
      return node && !node.isDirectory ? node.bytes.slice(0, node.size) : undefined;
    },
  };
}
