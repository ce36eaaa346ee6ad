import { dirname, join } from "node:path";
import { collectBesideFiles } from "../build/beside-files.ts";
import { type Input, openContents } from "../build/contents.ts";
import { findLibraries } from "../build/libraries.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { MANIFEST_ENTRY, manifestOptions } from "../jars/manifest.ts";
import { type StartCommand, withAppDir, withGivenArguments } from "../vm/invocation.ts";
import { libraryPlace, packedPlace } from "./class-places.ts";
import type { Launch, LaunchOptions } from "./launch.ts";

/** The classes and the command line of a project, an archive or a jar. */
export async function launchPacked(
  input: Input,
  options: LaunchOptions,
  diagnostics: Diagnostic[],
): Promise<{ command: StartCommand } & Pick<Launch, "classPath" | "beside" | "manifestOptions">> {
  const contents = await openContents(input, options, diagnostics);
  const { path, files, jars, project } = contents;
  const classPath = [
    ...(jars?.map((jar) => packedPlace(path, jar.files, join(dirname(path), jar.name))) ?? [packedPlace(path, files)]),
    ...(await findLibraries(contents, diagnostics, { isQuiet: true })).map(libraryPlace),
  ];
  const sources = classPath.map(({ source }) => source);
  const command = withGivenArguments(withAppDir(contents.launch(), dirname(path)), options.args ?? [], sources);
  const beside = project && (await collectBesideFiles(project, options, diagnostics));
  if (command) return { command, classPath, beside, manifestOptions: manifestOptions(sources[0].read(MANIFEST_ENTRY)) };
  throw new EveMakerError("no-starting-class", {
    file: contents.path,
    message: "This names no starting class.",
    hint: "Put the class's full name after the file's.",
  });
}
