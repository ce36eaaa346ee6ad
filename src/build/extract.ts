import { lstatSync, mkdirSync, openSync, realpathSync, renameSync, rmSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { type Diagnostic, toDiagnostic } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { MAX_FOLDER_DEPTH } from "../diagnostics/limits.ts";
import { Stage } from "../diagnostics/progress.ts";
import { chunksOf, type PackedFile } from "../files/packed-file.ts";
import { stagingPathIn, writeAndClose } from "../files/staging.ts";
import { writing } from "../files/system-error.ts";
import { type Input, type InputOptions, openContents } from "./contents.ts";

export interface ExtractResult {
  files: { name: string; path: string; bytes: number }[];
  /** A file that could not be extracted is an error here, and the others are still extracted. */
  diagnostics: Diagnostic[];
}

const RESERVED_ON_WINDOWS = /[<>:"|?*]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/**
 * Unpacks into `folder`, replacing files of the same name. Nothing is written outside it, by name or through a link.
 * Where two names mean one file, the later gets a `~2` and a warning.
 */
export async function extract(input: Input, folder: string, options: InputOptions = {}): Promise<ExtractResult> {
  const result: ExtractResult = { files: [], diagnostics: [] };
  const contents = await openContents(input, options, result.diagnostics);
  const stage = new Stage(options, "Extracting", contents.files.length);
  const destination = new Destination(resolve(options.cwd ?? "", folder), contents.files, contents.path);
  for (const file of contents.files) {
    try {
      const { path, moved } = await destination.write(file, stage);
      result.files.push({ name: file.name, path, bytes: file.size });
      if (moved) {
        const message = `This was written as ${path}, because its own name is taken or cannot be used here.`;
        result.diagnostics.push({ severity: "warning", code: "renamed-file", file: file.origin, message });
      }
    } catch (error) {
      if (error instanceof EveMakerError && ["disk-full", "no-permission"].includes(error.code)) throw error;
      result.diagnostics.push(toDiagnostic(error));
    }
    await stage.advance();
  }
  return result;
}

class Destination {
  /** Folders that some file needs, so that no file takes their place. */
  private readonly neededFolders = new Set<string>();
  private readonly checkedFolders = new Set<string>();
  /** Files that must not be replaced, by identity, since the file system may take two names for one. */
  private readonly protectedFiles = new Set<string>();
  private readonly nextCopy = new Map<string, number>();

  constructor(
    private readonly root: string,
    files: readonly PackedFile[],
    input: string,
  ) {
    writing(root, () => mkdirSync(root, { recursive: true }));
    this.checkedFolders.add(root);
    this.protectedFiles.add(identityOf(writing(input, () => realpathSync.native(input))) ?? "");
    for (const { name } of files) {
      const parts = partsOf(name).slice(0, -1);
      if (parts.length > MAX_FOLDER_DEPTH) continue;
      while (parts.length > 0 && !this.neededFolders.has(parts.join("/"))) {
        this.neededFolders.add(parts.join("/"));
        parts.pop();
      }
    }
  }

  async write(file: PackedFile, stage: Stage): Promise<{ path: string; moved: boolean }> {
    const parts = safePartsOf(file);
    const wanted = join(this.root, ...parts);
    this.prepareFolder(dirname(wanted));
    let path = wanted;
    let existing = identityOf(path);
    const isNeeded = this.neededFolders.has(parts.join("/"));
    while ((isNeeded && path === wanted) || (existing !== undefined && this.protectedFiles.has(existing))) {
      const copy = this.nextCopy.get(wanted) ?? 2;
      this.nextCopy.set(wanted, copy + 1);
      path = `${wanted}~${copy}`;
      existing = identityOf(path);
    }
    // Renaming over an existing file replaces a link itself, and keeps the old file if the new one is damaged.
    const fresh = existing === undefined ? path : stagingPathIn(dirname(path));
    const descriptor = writing(path, () => openSync(fresh, "wx"));
    try {
      await writeAndClose(descriptor, stage.track(chunksOf(file), 0), path);
      if (fresh !== path) writing(path, () => renameSync(fresh, path));
    } catch (error) {
      rmSync(fresh, { force: true });
      throw error;
    }
    this.protectedFiles.add(identityOf(path) ?? "");
    return { path, moved: path !== wanted || file.name.startsWith("/") };
  }

  private prepareFolder(folder: string): void {
    if (this.checkedFolders.has(folder)) return;
    this.prepareFolder(dirname(folder));
    const stats = writing(folder, () => lstatSync(folder, { throwIfNoEntry: false }));
    if (stats?.isSymbolicLink()) {
      throw new EveMakerError("link-in-the-way", {
        file: folder,
        message: "A file was not extracted, because this folder is a link and may lead outside the output folder.",
        hint: "Remove the link, or extract into an empty folder.",
      });
    }
    if (!stats?.isDirectory()) writing(folder, () => mkdirSync(folder));
    this.checkedFolders.add(folder);
  }
}

function identityOf(path: string): string | undefined {
  const stats = writing(path, () => lstatSync(path, { bigint: true, throwIfNoEntry: false }));
  return stats && `${stats.dev}:${stats.ino}`;
}

function partsOf(name: string): string[] {
  return name.split(/[\\/]/).filter((part) => part !== "" && part !== ".");
}

function safePartsOf({ name, origin }: PackedFile): string[] {
  const parts = partsOf(name);
  const refuse = (reason: string): EveMakerError =>
    new EveMakerError("unsafe-name", {
      file: origin,
      message: `This file was not extracted, because its name ${reason}.`,
      hint: "Build the archive again with a plain name for it.",
    });
  if (parts.includes("..") || /^[a-z]:/i.test(name)) throw refuse("points outside the output folder");
  if (parts.length > MAX_FOLDER_DEPTH + 1)
    throw refuse(`is more than ${MAX_FOLDER_DEPTH} folders deep, which is the limit`);
  const isReserved = process.platform === "win32" && parts.some((part) => RESERVED_ON_WINDOWS.test(part));
  if (parts.length === 0 || name.includes("\0") || isReserved) throw refuse("is not allowed on this system");
  return parts;
}
