import { delimiter, dirname, join } from "node:path";
import { collectBesideFiles } from "../build/beside-files.ts";
import { type Input, openContents } from "../build/contents.ts";
import { findLibraries } from "../build/libraries.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import type { VmSwitch } from "../eveformat/command-line.ts";
import { MANIFEST_ENTRY, manifestOptions } from "../jars/manifest.ts";
import type { Project } from "../project/project.ts";
import { librariesFor, nativeLibrariesAmong } from "../targets/native-libraries.ts";
import { hostPlatform } from "../targets/platform.ts";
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
  const stored = withAppDir(contents.launch(), dirname(path));
  if (project?.settings.nativeLibraries.length)
    stored.switches.unshift(await libraryPathOf(project, options, diagnostics));
  const command = withGivenArguments(stored, options.args ?? [], sources);
  const beside = project && (await collectBesideFiles(project, options, diagnostics));
  if (command) return { command, classPath, beside, manifestOptions: manifestOptions(sources[0].read(MANIFEST_ENTRY)) };
  throw new EveMakerError("no-starting-class", {
    file: contents.path,
    message: "This names no starting class.",
    hint: "Put the class's full name after the file's.",
  });
}

/** The project's native libraries are loaded from where they lie. */
async function libraryPathOf(project: Project, options: LaunchOptions, diagnostics: Diagnostic[]): Promise<VmSwitch> {
  const all = nativeLibrariesAmong(await collectBesideFiles(project, options, diagnostics, "nativeLibraries"), project);
  const folders = new Set(librariesFor(all, hostPlatform(), "", []).map(({ origin }) => dirname(origin)));
  return { name: `Djava.library.path=${[...folders].join(delimiter)}`, value: undefined };
}
