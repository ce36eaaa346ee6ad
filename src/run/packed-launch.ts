import { type Input, openContents } from "../build/contents.ts";
import { locateLibraries } from "../build/libraries.ts";
import { openArchive } from "../build/open-archive.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import type { PackedFile } from "../files/packed-file.ts";
import { statIfThere } from "../files/system-error.ts";
import { type StartCommand, withGivenArguments } from "../vm/invocation.ts";
import { filesSource, folderSource } from "./class-sources.ts";
import type { ClassPlace, LaunchOptions } from "./launch.ts";

/** The classes and the command line of a project, an archive or a jar. */
export async function launchPacked(
  input: Input,
  options: LaunchOptions,
  diagnostics: Diagnostic[],
): Promise<{ command: StartCommand; classPath: ClassPlace[] }> {
  const contents = await openContents(input, options, diagnostics);
  const classPath = [packedPlace(contents.path, contents.files)];
  for (const path of locateLibraries(contents, diagnostics)) {
    const isFolder = statIfThere(path)?.isDirectory();
    classPath.push(
      isFolder ? { path, source: folderSource(path) } : packedPlace(path, (await openArchive(path)).files),
    );
  }
  const command = withGivenArguments(
    contents.launch(),
    options.args ?? [],
    classPath.map(({ source }) => source),
  );
  if (command) return { command, classPath };
  throw new EveMakerError("no-starting-class", {
    file: contents.path,
    message: "This names no starting class.",
    hint: "Put the class's full name after the file's.",
  });
}

function packedPlace(path: string, files: readonly PackedFile[]): ClassPlace {
  return { path, source: filesSource(path, files), names: [...new Set(files.map(({ name }) => name))] };
}
