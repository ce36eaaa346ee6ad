import { basename, dirname, relative } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { TaskOptions } from "../diagnostics/progress.ts";
import { isInside } from "../files/inside.ts";
import { statIfThere } from "../files/system-error.ts";
import { isMultiRelease } from "../jars/jar-source.ts";
import { APPLICATION_PART } from "../targets/payload/format.ts";
import type { CarriedJar, ProgramFiles } from "../targets/program.ts";
import type { App } from "./app.ts";
import { collectBesideFiles } from "./beside-files.ts";
import { launchOfApp } from "./contents.ts";
import { filesOf, findLibraries, surrounds } from "./libraries.ts";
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
  };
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
