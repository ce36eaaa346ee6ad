// The class path after the application's own files, in the order that Java searches it.

import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import type { TaskOptions } from "../diagnostics/progress.ts";
import { someOf } from "../diagnostics/wording.ts";
import { splitCommandLine } from "../eveformat/command-line.ts";
import { isInside } from "../files/inside.ts";
import type { PackedFile } from "../files/packed-file.ts";
import { statIfThere } from "../files/system-error.ts";
import { resolveInput } from "../project/paths.ts";
import type { App } from "./app.ts";
import { allFilesOf } from "./collect.ts";
import type { Contents } from "./contents.ts";
import { manifestAttribute } from "./manifest-attribute.ts";
import { openArchive } from "./open-archive.ts";

export interface Library {
  path: string;
  /** Undefined for a folder, which is read only as far as it is needed. */
  files: PackedFile[] | undefined;
  /** Whether the command line names it, and not only a manifest. */
  isGiven?: boolean;
}

/** A jar, or what stands for one, whose manifest may name more. */
export interface NamingJar {
  path: string;
  /** The manifest is enough. */
  files: readonly PackedFile[];
}

/** Takes each jar's `Class-Path` right after the jar, and each place once. */
class ClassPathWalk {
  readonly libraries: (Library & { real: string })[] = [];
  private readonly seen = new Set<string>();

  /** `own` are the paths that the application's files came from. */
  constructor(own: readonly string[] = []) {
    for (const path of own.filter(existsSync)) this.seen.add(realpathSync(path));
  }

  async addGiven(path: string): Promise<void> {
    await this.add(path);
    const real = realpathSync(path);
    const library = this.libraries.find((each) => each.real === real);
    if (library) library.isGiven = true;
  }

  private async add(path: string): Promise<void> {
    const real = realpathSync(path);
    if (this.seen.has(real)) return;
    this.seen.add(real);
    const files = statIfThere(path)?.isDirectory() ? undefined : (await openArchive(path)).files;
    this.libraries.push({ path, real, files });
    if (files) await this.follow({ path: real, files });
  }

  /** Returns the entries that it passed over, as Java does without a word. */
  async follow({ path, files }: NamingJar): Promise<string[]> {
    const passedOver: string[] = [];
    for (const entry of classPathOf(files)) {
      const target = placeOf(entry, path);
      const isFolder = target !== undefined && /[/\\]$/.test(target);
      if (target === undefined || statIfThere(target)?.isDirectory() !== isFolder) passedOver.push(entry);
      else
        await this.add(target).catch((error) => (isNoArchive(error) ? passedOver.push(entry) : Promise.reject(error)));
    }
    return passedOver;
  }
}

/** An entry is a URL relative to its jar. Only one that ends in a slash is a folder. */
function placeOf(entry: string, jar: string): string | undefined {
  try {
    return fileURLToPath(new URL(entry, pathToFileURL(jar)));
  } catch {
    return undefined;
  }
}

function isNoArchive(error: unknown): boolean {
  return error instanceof EveMakerError && ["not-an-archive", "bad-zip"].includes(error.code);
}

/** As for `java -cp`. The paths exist. */
export async function walkClassPath(paths: readonly string[]): Promise<Library[]> {
  const walk = new ClassPathWalk();
  for (const path of paths) await walk.addGiven(path);
  return walk.libraries;
}

/** With `isQuiet`, what only a manifest names may be missing, as when a program is run. */
export async function findLibraries(
  contents: Pick<Contents, "path" | "launch">,
  diagnostics: Diagnostic[],
  { isQuiet = false } = {},
): Promise<Library[]> {
  const { jars, libraries, libraryFolders } = contents.launch();
  const walk = new ClassPathWalk(jars.map(({ path }) => path));
  const warn = (file: string, message: string, hint: string): void => {
    diagnostics.push({ severity: "warning", code: "missing-library", file, message, hint });
  };
  for (const jar of jars) {
    for (const entry of await walk.follow(jar)) {
      const message = `Its manifest's Class-Path names "${entry}", which was not found, so its classes count as missing.`;
      if (!isQuiet && !libraries.includes(entry))
        warn(jar.path, message, "Put it there, unless the program can do without it.");
    }
  }
  for (const library of libraries) {
    const path = libraryFolders.map((base) => resolveInput({ base, mappings: [] }, library)).find(existsSync);
    const message = `The extra archive "${library}" was not found, so its classes count as missing.`;
    if (path === undefined) warn(contents.path, message, `Put it in ${libraryFolders[0]}.`);
    else await walk.addGiven(path);
  }
  return walk.libraries;
}

/** Such as the `.` of many manifests. All that lies around a project is not for packing. */
export function surrounds({ path, files, isGiven }: Library, file: string): boolean {
  return !files && !isGiven && isInside(realpathSync(path), realpathSync(file));
}

export async function filesOf(
  { path, files }: Library,
  options: TaskOptions,
  diagnostics: Diagnostic[],
): Promise<PackedFile[]> {
  return files ?? (await allFilesOf(path, options, diagnostics));
}

/** The files of each library. */
export async function openLibraries(
  contents: Pick<Contents, "path" | "launch">,
  options: TaskOptions,
  diagnostics: Diagnostic[],
): Promise<PackedFile[][]> {
  const opened: PackedFile[][] = [];
  for (const library of await findLibraries(contents, diagnostics)) {
    if (!surrounds(library, contents.path)) opened.push(await filesOf(library, options, diagnostics));
  }
  return opened;
}

/** An archive holds no libraries, and finds them from its own folder. */
export function strandedLibraryNotes({ project, jars, outputs }: App): Diagnostic[] {
  const isStranded = (from: (folder: string) => string | undefined, folder: string): boolean =>
    existsSync(from(folder) ?? "") && !existsSync(from(dirname(outputs.archive)) ?? "");
  const given = splitCommandLine(project.settings.command.extraArchives);
  const stranded =
    given.length > 0
      ? given.filter((path) => isStranded((base) => resolveInput({ base, mappings: [] }, path), project.paths.base))
      : jars.flatMap(({ path, files }) =>
          classPathOf(files).filter((entry) =>
            isStranded((folder) => placeOf(entry, join(folder, "jar")), dirname(path)),
          ),
        );
  if (stranded.length === 0) return [];
  const message = `From its own folder, the archive will not find ${someOf(stranded)}.`;
  const hint = "Copy the libraries to those places beside it, or build a target, which holds them.";
  return [{ severity: "note", code: "library-not-beside", file: outputs.archive, message, hint }];
}

function classPathOf(files: readonly PackedFile[]): string[] {
  return manifestAttribute(files, "Class-Path")?.split(/\s+/) ?? [];
}
