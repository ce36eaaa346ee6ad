import { existsSync } from "node:fs";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { TaskOptions } from "../diagnostics/progress.ts";
import type { PackedFile } from "../files/packed-file.ts";
import { resolveInput } from "../project/paths.ts";
import { allFilesOf } from "./collect.ts";
import type { Contents } from "./contents.ts";

/** The files of each extra archive that the application names, in the order that the VM searches them. */
export async function openLibraries(
  contents: Omit<Contents, "files">,
  options: TaskOptions,
  diagnostics: Diagnostic[],
): Promise<PackedFile[][]> {
  const opened: PackedFile[][] = [];
  for (const path of locateLibraries(contents, diagnostics)) opened.push(await allFilesOf(path, options, diagnostics));
  return opened;
}

/** The paths of those that exist. */
export function locateLibraries(contents: Omit<Contents, "files">, diagnostics: Diagnostic[]): string[] {
  const { libraries, libraryFolders } = contents.launch();
  const found: string[] = [];
  for (const library of libraries) {
    const path = libraryFolders.map((base) => resolveInput({ base, mappings: [] }, library)).find(existsSync);
    if (path === undefined) {
      diagnostics.push({
        severity: "warning",
        code: "missing-library",
        file: contents.path,
        message: `The extra archive "${library}" was not found, so its classes count as missing.`,
        hint: `Put it in ${libraryFolders[0]}.`,
      });
    } else {
      found.push(path);
    }
  }
  return found;
}
