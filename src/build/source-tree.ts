// A folder on disk and the inside of an archive, behind one shape.

import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { sep } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { MAX_FOLDER_DEPTH } from "../diagnostics/limits.ts";
import { DiskFile, type PackedFile, renamed } from "../files/packed-file.ts";
import { isStagingName } from "../files/staging.ts";
import { reading, statIfThere } from "../files/system-error.ts";
import { openArchive } from "./open-archive.ts";

export interface Listing {
  folders: { name: string; list(): Listing }[];
  /** `open` returns undefined for a file that is not to be packed. */
  files: { name: string; open(packedName: string): PackedFile | undefined }[];
}

export interface WalkContext {
  /** Whether the path is one of the build's own outputs. */
  isOutput(path: string, stats: Stats): boolean;
  diagnostics: Diagnostic[];
}

export async function listSource(path: string, context: WalkContext): Promise<Listing> {
  if (reading(path, () => statSync(path)).isDirectory()) return listFolder(path, [], context);
  return listArchive((await openArchive(path)).files, 0, 0, path);
}

/** `ancestors` are real paths. */
function listFolder(path: string, ancestors: string[], context: WalkContext): Listing {
  const listing: Listing = { folders: [], files: [] };
  checkDepth(ancestors.length, path);
  const real = reading(path, () => realpathSync.native(path));
  if (ancestors.includes(real)) {
    throw new EveMakerError("link-loop", {
      file: path,
      message: `This link leads back to ${real}, a folder that it lies in.`,
      hint: "Remove the link, or turn subfolders off for this source.",
    });
  }
  if (
    ancestors.length > 0 &&
    context.isOutput(
      path,
      reading(path, () => statSync(path)),
    )
  )
    return listing;
  const chain = [...ancestors, real];
  for (const entry of reading(path, () => readdirSync(path, { withFileTypes: true }))) {
    const { name } = entry;
    const child = path.endsWith(sep) ? path + name : path + sep + name;
    if (isFolder(entry, child)) listing.folders.push({ name, list: () => listFolder(child, chain, context) });
    else if (!isStagingName(name)) listing.files.push({ name, open: (packed) => openFile(packed, child, context) });
  }
  return listing;
}

function isFolder(entry: Dirent, path: string): boolean {
  return entry.isDirectory() || (entry.isSymbolicLink() && statIfThere(path)?.isDirectory() === true);
}

function openFile(name: string, path: string, context: WalkContext): PackedFile | undefined {
  const stats = reading(path, () => statSync(path, { throwIfNoEntry: false }));
  if (!stats) {
    const undecodable = path.includes("\ufffd");
    throw new EveMakerError("file-not-found", {
      file: path,
      message: undecodable ? "This file's name is not UTF-8." : "This is a broken link, or it was just removed.",
      hint: undecodable ? "Rename the file." : "Remove or repair the link, and build again.",
    });
  }
  if (stats.isFile()) return context.isOutput(path, stats) ? undefined : new DiskFile(name, stats.size, path);
  const message = "This was left out, because it is a pipe, socket or device.";
  context.diagnostics.push({ severity: "warning", code: "special-file", file: path, message });
  return undefined;
}

/** `files` all lie in the folder whose path is the first `start` characters of their names. */
function listArchive(files: PackedFile[], start: number, depth: number, path: string): Listing {
  checkDepth(depth, path);
  const listing: Listing = { folders: [], files: [] };
  const folders = new Map<string, PackedFile[]>();
  for (const file of files) {
    const slash = file.name.indexOf("/", start);
    const name = file.name.slice(start, slash < 0 ? undefined : slash);
    if (slash < 0) listing.files.push({ name, open: (packedName) => renamed(file, packedName) });
    else if (folders.has(name)) folders.get(name)?.push(file);
    else folders.set(name, [file]);
  }
  for (const [name, inside] of folders) {
    listing.folders.push({ name, list: () => listArchive(inside, start + name.length + 1, depth + 1, path) });
  }
  return listing;
}

function checkDepth(depth: number, path: string): void {
  if (depth <= MAX_FOLDER_DEPTH) return;
  throw new EveMakerError("folders-too-deep", {
    file: path,
    message: `Folders are nested more than ${MAX_FOLDER_DEPTH} deep here, which is the limit.`,
    hint: "Flatten the folders, or turn subfolders off for this source.",
  });
}
