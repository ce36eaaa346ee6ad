// The project's `files` and `nativeLibraries`, which lie beside the program.

import { basename } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import type { TaskOptions } from "../diagnostics/progress.ts";
import { staysInFolder } from "../eveformat/entry-name.ts";
import { DiskFile, lastOfEachName, type PackedFile } from "../files/packed-file.ts";
import { statIfThere } from "../files/system-error.ts";
import { placeOfSource, resolveInput, wildcardFolder } from "../project/paths.ts";
import type { Project } from "../project/project.ts";
import { collectFiles } from "./collect.ts";
import { type OutputOptions, outputPaths, sameFileTest } from "./outputs.ts";

/** By their paths from the launcher's folder. A path that names a file gives that file, also if it is an archive. */
export async function collectBesideFiles(
  project: Project,
  options: OutputOptions & TaskOptions,
  diagnostics: Diagnostic[],
  setting: "files" | "nativeLibraries" = "files",
): Promise<PackedFile[]> {
  const { settings, paths, file } = project;
  const context = { ...options, file, diagnostics, isOutput: sameFileTest([file, ...outputPaths(project, options)]) };
  const collected: PackedFile[] = [];
  for (const rule of settings[setting]) {
    const path = resolveInput(paths, placeOfSource(rule));
    const stats = statIfThere(path);
    if (!stats) {
      const message = `"${rule.path}" in "${setting}" does not exist (looked for ${path}).`;
      throw new EveMakerError("source-not-found", { file, message, hint: "Correct the path." });
    }
    const wildcard = wildcardFolder(rule.path) === undefined ? {} : { mask: "*.jar", subfolders: false };
    if (stats.isDirectory()) collected.push(...(await collectFiles([{ ...rule, ...wildcard, path }], context)));
    else collected.push(new DiskFile(rule.prefix + basename(path), stats.size, path));
  }
  const stray = collected.find(({ name }) => !staysInFolder(name));
  // Native libraries of one name may be for different processors.
  if (!stray) return setting === "files" ? lastOfEachName(collected) : collected;
  const message = `"${stray.name}" in "${setting}" is no path inside the program's folder.`;
  throw new EveMakerError("bad-resource-name", { file, message, hint: 'Correct the "prefix", or rename the file.' });
}
