import { realpathSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { TaskOptions } from "../diagnostics/progress.ts";
import { isServiceList } from "../eveformat/service-list.ts";
import { FileBytes } from "../files/file-bytes.ts";
import { isInside } from "../files/inside.ts";
import { DiskFile, lastOfEachName, type PackedFile } from "../files/packed-file.ts";
import { statIfThere } from "../files/system-error.ts";
import { isMultiRelease } from "../jars/jar-source.ts";
import { resolveInput } from "../project/paths.ts";
import { nativeLibrariesAmong } from "../targets/native-libraries.ts";
import { APPLICATION_PART } from "../targets/payload/format.ts";
import type { CarriedJar, ProgramFiles } from "../targets/program.ts";
import type { App } from "./app.ts";
import { collectBesideFiles } from "./beside-files.ts";
import { launchOfApp } from "./contents.ts";
import { filesOf, findLibraries, surrounds } from "./libraries.ts";
import { hasZipMagic } from "./open-archive.ts";
import type { OutputOptions } from "./outputs.ts";

/** All that the targets of an application carry. */
export async function programFilesOf(
  app: App,
  options: OutputOptions & TaskOptions,
  diagnostics: Diagnostic[],
): Promise<ProgramFiles> {
  const { project, files: own, jars } = app;
  const found = await findLibraries({ path: project.file, launch: () => launchOfApp(app) }, diagnostics);
  const around = found.filter((library) =>
    [project.file, ...jars.map(({ path }) => path)].some((file) => surrounds(library, file)),
  );
  for (const { path } of around) {
    diagnostics.push({
      severity: "note",
      code: "folder-not-packed",
      file: path,
      message:
        "A manifest's Class-Path names this folder, which holds the program. Each launcher searches its own folder instead.",
      hint: 'List what the program reads there in "files".',
    });
  }
  const home = dirname(jars.find(({ path }) => statIfThere(path)?.isFile())?.path ?? project.file);
  const libraries: CarriedJar[] = [];
  for (const library of found.filter((each) => !around.includes(each))) {
    libraries.push({
      name: nameOf(library.path, home, libraries),
      files: await filesOf(library, options, diagnostics),
      original: jarAt(library.path),
    });
  }
  const manifests = jars.flatMap(({ files }) => files);
  return {
    own,
    // A mask may have left the manifest out.
    isMultiRelease: manifests.length === 0 || manifests.some((manifest) => isMultiRelease(manifest.read())),
    libraries,
    searchesItsFolder: around.length > 0,
    beside: await collectBesideFiles(project, options, diagnostics),
    nativeLibraries: nativeLibrariesAmong(
      await collectBesideFiles(project, options, diagnostics, "nativeLibraries"),
      project,
    ),
    ownJars: ownJarsOf(app, home, libraries),
  };
}

function ownJarsOf({ project, files }: App, home: string, libraries: readonly CarriedJar[]): CarriedJar[] {
  const { settings, paths } = project;
  const whole = settings.sources.flatMap(({ path, mask, subfolders, prefix }) =>
    /^\*(\.\*)?$/.test(mask) && subfolders && !prefix ? (jarAt(resolveInput(paths, path)) ?? []) : [],
  );
  const jars: CarriedJar[] = [];
  const add = (path: string, content: Omit<CarriedJar, "name">): void => {
    jars.push({ name: nameOf(path, home, [...libraries, ...jars]), ...content });
  };
  const isFrom = (file: PackedFile, jar: PackedFile): boolean => file.origin.startsWith(`${jar.origin}!/`);
  // Of two files with one name, the later source's wins.
  for (const original of lastOfEachName(whole).toReversed()) {
    add(realpathSync(original.origin), { files: files.filter((file) => isFrom(file, original)), original });
  }
  if (whole.length === settings.sources.length) return jars;
  // A service list holds the lines of all sources, whichever it is said to come from.
  const loose = files.filter((file) => isServiceList(file.name) || !whole.some((jar) => isFrom(file, jar)));
  add(join(home, `${settings.name}.jar`), { files: loose });
  return [...jars.slice(-1), ...jars.slice(0, -1)];
}

/** Undefined for a folder, and for an archive that Java cannot read. */
function jarAt(path: string): PackedFile | undefined {
  if (!statIfThere(path)?.isFile()) return undefined;
  const source = new FileBytes(path);
  return hasZipMagic(source.subarray(0, 4)) ? new DiskFile(path, source.length, path) : undefined;
}

/** Where it can, a library keeps its place beside the program, which manifests and programs count on. */
function nameOf(path: string, home: string, earlier: readonly CarriedJar[]): string {
  const steps = (isInside(home, path) && relative(home, path)) || `lib/${basename(path)}`;
  const stem = steps
    .replaceAll("\\", "/")
    .replace(/[^\w./+-]|\.(?=\/)/g, "_")
    .replace(/\.jar$/i, "");
  const isFree = (name: string): boolean =>
    [`${APPLICATION_PART}.jar`, ...earlier.map((jar) => jar.name)].every(
      (taken) => taken.toLowerCase() !== name.toLowerCase(),
    );
  let name = `${stem}.jar`;
  for (let count = 2; !isFree(name); count++) name = `${stem}-${count}.jar`;
  return name;
}
