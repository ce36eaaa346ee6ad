import { existsSync } from "node:fs";
import { dirname, extname, join, parse, relative, resolve } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { isInside } from "../files/inside.ts";
import type { PackedFile } from "../files/packed-file.ts";
import { statIfThere } from "../files/system-error.ts";
import { withSlashes } from "../project/paths.ts";
import type { Project } from "../project/project.ts";
import { saveProject } from "../project/save.ts";
import { defaultSettings, defaultSource, type ProjectSettings, type Source } from "../project/settings.ts";
import { asCommandText } from "../project/wildcards.ts";
import { allFilesOf } from "./collect.ts";
import { layoutOfAppletPage } from "./layouts/applet-page.ts";
import { findLayout, layoutOfJar } from "./layouts/build-tools.ts";
import { librariesIn } from "./layouts/jars.ts";
import type { Layout } from "./layouts/layout.ts";
import { looksLikeArchive } from "./open-archive.ts";
import { chooseInArchive, chooseInFolder, examine, filesBelow } from "./starting-class.ts";

export interface InitOptions {
  /** The project file to write, `.json` or `.enf`. The default is `evemaker.json`. */
  output?: string;
  /** Replaces an existing file. */
  force?: boolean;
}

const RESOURCE_FOLDERS = ["res", "resources", "src/main/resources"];
const LIBRARY_FOLDERS = ["lib", "libs"];
const NOT_RESOURCES = /^\.(java|kt|e[vw]e|[ej]nf|jar|exe|iml)$/;

/** Writes a project for a class file, a jar, an applet's page, what Maven or Gradle built, or a folder that holds classes somewhere below it. */
export async function initProject(from = ".", options: InitOptions = {}): Promise<Project> {
  const file = resolve(options.output ?? "evemaker.json");
  if (!options.force && existsSync(file)) {
    const hint = "Pass --force to replace it, or choose another name with --output.";
    throw new EveMakerError("project-exists", { file, message: "This file exists already.", hint });
  }
  const diagnostics: Diagnostic[] = [];
  const start = resolve(from);
  const folder = dirname(file);
  const stats = statIfThere(start);
  const isArchive = stats?.isFile() && looksLikeArchive(start);
  const layout = isArchive
    ? await layoutOfJar(start, diagnostics)
    : stats?.isDirectory() && (await findLayout(start, diagnostics));
  const isPage = /\.x?html?$/i.test(start) && !stats?.isDirectory();
  const settings = layout
    ? await forLayout(layout, folder, diagnostics)
    : await (isPage ? forAppletPage : forClasses)(start, folder, diagnostics);
  settings.archive.commandLine = settings.startingClass !== "";
  // The archive that the project packs is never its output.
  const isTaken = join(folder, `${settings.name}.eve`).toLowerCase() === start.toLowerCase();
  settings.output = `${isTaken ? "build/" : ""}${settings.name}.eve`;
  const project: Project = {
    file,
    format: extname(file).toLowerCase() === ".enf" ? "enf" : "json",
    settings,
    paths: { base: folder, mappings: [] },
    diagnostics,
  };
  diagnostics.push(...(await saveProject(project, file)).diagnostics);
  return project;
}

async function forClasses(start: string, folder: string, diagnostics: Diagnostic[]): Promise<ProjectSettings> {
  const isFolder = statIfThere(start)?.isDirectory() === true;
  const { root, name, startability } = isFolder ? chooseInFolder(start, diagnostics) : examine(start);
  const isProgram = startability > 0 || !isFolder;
  const settings = defaultSettings();
  const homes = LIBRARY_FOLDERS.map((each) => join(folder, each));
  const classes = filesBelow(root).map((path) => pathFrom(root, path));
  settings.command.extraArchives = listPaths(folder, await librariesIn(homes, classes));
  return {
    ...settings,
    name: isProgram ? programName(name) : "Library",
    startingClass: isProgram ? name : "",
    sources: findSources(root, isFolder ? [start, folder] : [folder], folder),
  };
}

async function forLayout(layout: Layout, folder: string, diagnostics: Diagnostic[]): Promise<ProjectSettings> {
  const { sources, libraries, identity, advice } = layout;
  const [first] = sources;
  const startingClass = layout.startingClass ?? (await guessStartingClass(sources, diagnostics));
  const isFolder = statIfThere(first)?.isDirectory();
  const usualName = isFolder ? (startingClass ? programName(startingClass) : "Library") : parse(first).name;
  const settings = defaultSettings();
  settings.command.extraArchives = listPaths(folder, libraries);
  settings.command.vmOptions = asCommandText(carriedOptions(layout.javaOptions, diagnostics));
  if (advice) {
    const message = "The build file names dependencies, and their jars were not found.";
    const hint = `If the program needs them, run "${advice}", and then init again with --force.`;
    diagnostics.push({ severity: "warning", code: "dependencies-not-copied", message, hint });
  }
  return {
    ...settings,
    name: asFileName(identity.name ?? "") || usualName,
    version: forWindows(identity.version ?? ""),
    company: identity.company ?? "",
    startingClass,
    sources: sources.map((path) => ({ ...defaultSource(), path: pathFrom(folder, path) })),
  };
}

async function forAppletPage(page: string, folder: string, diagnostics: Diagnostic[]): Promise<ProjectSettings> {
  const { startingClass, sources, width, height, parameters } = await layoutOfAppletPage(page, diagnostics);
  const settings = defaultSettings();
  return {
    ...settings,
    name: programName(startingClass),
    startingClass,
    sources: sources.map(({ path, mask }) => ({ ...defaultSource(), path: pathFrom(folder, path), mask })),
    command: { ...settings.command, width, height },
    applet: { ...settings.applet, display: "embedded", parameters },
  };
}

async function guessStartingClass(sources: readonly string[], diagnostics: Diagnostic[]): Promise<string> {
  const files: PackedFile[] = [];
  for (const path of sources) for (const file of await allFilesOf(path, {}, [])) files.push(file);
  return chooseInArchive(files, sources[0], diagnostics);
}

/** Those that mean the same in every target. */
function carriedOptions(options: readonly string[], diagnostics: Diagnostic[]): string[] {
  const isCarried = (option: string): boolean =>
    /^-(D|X(mx|ms|ss)\d|[ed]a\b|-add-(opens|exports)=)[^"$]*$/.test(option);
  const others = options.filter((option) => !isCarried(option));
  if (others.length > 0) {
    const message = `These options of the start script were not taken over: ${others.join(" ")}`;
    const hint = 'If the program needs them, add them to "command.vmOptions".';
    diagnostics.push({ severity: "note", code: "options-left-out", message, hint });
  }
  return options.filter(isCarried);
}

/** A title such as `Shop :: Server` has to name files, on Windows too. */
function asFileName(title: string): string {
  return title
    .replace(/[\s\p{Cc}/\\<>:"|?*]+/gu, " ")
    .replace(/^[ .]+|[ .]+$/g, "")
    .slice(0, 100);
}

/** Windows takes no number above 65535 in a version, but for one after a "+". */
function forWindows(version: string): string {
  const parts = /^\d+(\.\d+)*/.exec(version)?.[0].split(".") ?? [];
  const large = parts.findIndex((part) => Number(part) > 0xffff);
  if (large < 0) return version;
  return large === 0 ? `0+${version}` : version.replace(new RegExp(`^((?:\\d+\\.){${large - 1}}\\d+)\\.`), "$1+");
}

function listPaths(folder: string, paths: readonly string[]): string {
  return asCommandText(paths.map((path) => pathFrom(folder, path)));
}

function pathFrom(folder: string, path: string): string {
  return withSlashes(relative(folder, path)) || ".";
}

/** `notes.Main` is better called Notes than Main. */
function programName(className: string): string {
  const [simple, parent] = className.split(".").reverse();
  return parent && /^(Main|App)$/.test(simple) ? parent[0].toUpperCase() + parent.slice(1) : simple;
}

function findSources(root: string, homes: string[], projectFolder: string): Source[] {
  const source = (path: string, mask: string): Source => ({
    ...defaultSource(),
    path: pathFrom(projectFolder, path),
    mask,
  });
  // Where the classes lie in the project's own folder, its JSON and notes are no resources.
  const isShared = isInside(root, projectFolder);
  const extensions = filesBelow(root)
    .map((path) => extname(path).toLowerCase())
    .filter((extension) => /^\.\w+$/.test(extension) && !NOT_RESOURCES.test(extension))
    .filter((extension) => !(isShared && /^\.(json|md|zip)$/.test(extension)));
  const mask = [...new Set([".class", ...extensions.sort()])].map((extension) => `*${extension}`).join(";");
  const resourceFolders = new Set(
    [dirname(root), ...homes]
      .filter((home) => !isShared || home !== dirname(root))
      .flatMap((home) => RESOURCE_FOLDERS.map((name) => join(home, name))),
  );
  const resources = [...resourceFolders].filter((path) => statIfThere(path)?.isDirectory() && !isInside(root, path));
  return [source(root, mask), ...resources.map((path) => source(path, "*.*"))];
}
