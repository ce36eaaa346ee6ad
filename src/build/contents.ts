import { realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import type { TaskOptions } from "../diagnostics/progress.ts";
import { COMPILE_FIRST } from "../diagnostics/wording.ts";
import {
  type CommandLine,
  parseCommandLine,
  parseStoredLine,
  splitCommandLine,
  storedCommandLine,
  type VmSwitch,
} from "../eveformat/command-line.ts";
import { START_CLASS_ENTRY } from "../eveformat/container.ts";
import { sortByName } from "../eveformat/writer.ts";
import { type PackedFile, readText } from "../files/packed-file.ts";
import { statIfThere } from "../files/system-error.ts";
import { type LoadOptions, loadProject, type Project, projectsIn } from "../project/project.ts";
import type { CarriedJar } from "../targets/program.ts";
import { type App, collectApp } from "./app.ts";
import { archiveFiles } from "./archive.ts";
import { allFilesOf } from "./collect.ts";
import type { NamingJar } from "./libraries.ts";
import { manifestAttribute } from "./manifest-attribute.ts";
import { looksLikeArchive, openArchive } from "./open-archive.ts";

/** A loaded project, or the path of a project, an archive, a jar or a folder of files. */
export type Input = Project | string;

export interface InputOptions extends LoadOptions, TaskOptions {}

/** What `list`, `extract` and `check` see, whatever kind of input it came from. */
export interface Contents {
  /** The input's absolute path. */
  path: string;
  files: PackedFile[];
  /** Where the input is one. */
  project?: Project;
  /** Of a built target that keeps its jars apart: its own and then its libraries, of which `files` is the sum. */
  jars?: CarriedJar[];
  /** A function, so that a damaged manifest is no obstacle to listing. */
  launch(): Launch;
}

export interface Launch {
  /** Dotted. Undefined for a library. */
  startingClass: string | undefined;
  switches: VmSwitch[];
  arguments: string[];
  /** What the files came from, whose manifests may name libraries. */
  jars: NamingJar[];
  /** The archives that the command line names, as written. */
  libraries: string[];
  /** Where to look for those. */
  libraryFolders: string[];
}

export async function openContents(input: Input, options: InputOptions, diagnostics: Diagnostic[]): Promise<Contents> {
  if (typeof input !== "string") return await projectContents(input, options, diagnostics);
  const cwd = resolve(options.cwd ?? "");
  const path = resolve(cwd, input);
  const libraryFolders = [dirname(path), cwd];
  if (statIfThere(path)?.isDirectory()) {
    if (projectsIn(path).length === 0) {
      const files = await allFilesOf(path, options, diagnostics);
      return { path, files: sortByName(files), launch: () => ({ ...jarLaunch({ path, files }), libraryFolders }) };
    }
  } else if (looksLikeArchive(path)) {
    const { files, eve, jars } = await openArchive(path);
    const own = { path: realpathSync(path), files };
    const launch = (): Launch => ({
      ...(eve ? launchOf(storedCommandLine(eve), [own]) : jarLaunch(own)),
      ...(jars ? { jars: [] } : {}),
      libraryFolders,
    });
    return { path, files, jars, launch };
  }
  return await projectContents(await loadAsProject(path, options), options, diagnostics);
}

async function loadAsProject(path: string, options: InputOptions): Promise<Project> {
  try {
    return await loadProject(path, options);
  } catch (error) {
    const isOtherKind = error instanceof EveMakerError && ["not-a-project", "project-too-large"].includes(error.code);
    if (!isOtherKind || /\.([ej]nf|json)$/i.test(path)) throw error;
    throw new EveMakerError("unknown-file-kind", {
      file: path,
      message: "This is neither a project, an .eve archive, a jar, a zip nor a built target.",
      hint: /\.java$/i.test(path) ? COMPILE_FIRST : "Name one of those, or a folder of classes.",
    });
  }
}

async function projectContents(project: Project, options: TaskOptions, diagnostics: Diagnostic[]): Promise<Contents> {
  diagnostics.push(...project.diagnostics);
  const app = await collectApp(project, options, diagnostics);
  return {
    path: project.file,
    project,
    files: sortByName(archiveFiles(app, diagnostics)),
    launch: () => launchOfApp(app),
  };
}

export function launchOfApp(app: App): Launch {
  const { project } = app;
  const { startingClass, command } = project.settings;
  const stored = parseStoredLine(app.commandLine, startingClass.trim());
  return {
    ...launchOf(stored, app.jars),
    startingClass: startingClass.trim().replaceAll("/", ".") || undefined,
    libraries: splitCommandLine(command.extraArchives),
    libraryFolders: [dirname(app.outputs.archive), project.paths.base, dirname(project.file)],
  };
}

function launchOf(command: CommandLine | undefined, jars: NamingJar[]): Omit<Launch, "libraryFolders"> {
  return {
    jars,
    startingClass: command?.startingClass,
    switches: command?.switches ?? [],
    arguments: command?.arguments ?? [],
    libraries: command?.extraArchives ?? [],
  };
}

function jarLaunch(jar: NamingJar): Omit<Launch, "libraryFolders"> {
  const { files } = jar;
  const textOf = (wanted: string): string => {
    const file = files.findLast(({ name }) => name === wanted);
    return file ? readText(file) : "";
  };
  // The Jar target starts a launcher, which reads the real class from here.
  const stored = parseCommandLine(
    splitCommandLine(textOf("META-INF/CommandLine.txt").trim() || textOf(START_CLASS_ENTRY)),
    textOf(START_CLASS_ENTRY).trim(),
  );
  if (stored.startingClass) return launchOf(stored, []);
  return { ...launchOf(undefined, [jar]), startingClass: manifestAttribute(files, "Main-Class")?.replaceAll("/", ".") };
}
