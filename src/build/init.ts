import { existsSync, readdirSync } from "node:fs";
import { dirname, extname, join, parse, relative, resolve } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { statIfThere } from "../files/system-error.ts";
import { withSlashes } from "../project/paths.ts";
import type { Project } from "../project/project.ts";
import { saveProject } from "../project/save.ts";
import { defaultSettings, defaultSource, type ProjectSettings, type Source } from "../project/settings.ts";
import { openContents } from "./contents.ts";
import { locateLibraries } from "./libraries.ts";
import { looksLikeArchive, openArchive } from "./open-archive.ts";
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

/** Writes a project for a class file, a jar, or a folder that holds classes somewhere below it. */
export async function initProject(from = ".", options: InitOptions = {}): Promise<Project> {
  const file = resolve(options.output ?? "evemaker.json");
  if (!options.force && existsSync(file)) {
    const hint = "Pass --force to replace it, or choose another name with --output.";
    throw new EveMakerError("project-exists", { file, message: "This file exists already.", hint });
  }
  const diagnostics: Diagnostic[] = [];
  const start = resolve(from);
  const folder = dirname(file);
  const isArchive = statIfThere(start)?.isFile() && looksLikeArchive(start);
  const settings = await (isArchive ? forArchive : forClasses)(start, folder, diagnostics);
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
  await saveProject(project, file);
  return project;
}

async function forClasses(start: string, folder: string, diagnostics: Diagnostic[]): Promise<ProjectSettings> {
  const isFolder = statIfThere(start)?.isDirectory() === true;
  const { root, name, startability } = isFolder ? chooseInFolder(start, diagnostics) : examine(start);
  const isProgram = startability > 0 || !isFolder;
  const settings = defaultSettings();
  settings.command.extraArchives = listPaths(folder, await findLibraries(folder));
  return {
    ...settings,
    name: isProgram ? programName(name) : "Library",
    startingClass: isProgram ? name : "",
    sources: findSources(root, isFolder ? [start, folder] : [folder], folder),
  };
}

async function forArchive(path: string, folder: string, diagnostics: Diagnostic[]): Promise<ProjectSettings> {
  const contents = await openContents(path, {}, diagnostics);
  const settings = defaultSettings();
  settings.name = parse(path).name;
  settings.startingClass = contents.launch().startingClass ?? chooseInArchive(contents.files, path, diagnostics);
  settings.sources = [{ ...defaultSource(), path: pathFrom(folder, path) }];
  settings.command.extraArchives = listPaths(folder, locateLibraries(contents, diagnostics));
  return settings;
}

/** The jars that lie where projects keep their libraries. Eve's own is left out, since the VM has it. */
async function findLibraries(folder: string): Promise<string[]> {
  const homes = LIBRARY_FOLDERS.map((name) => join(folder, name)).filter((path) => statIfThere(path)?.isDirectory());
  const jars = homes.flatMap((home) => readdirSync(home).map((name) => join(home, name)));
  const libraries: string[] = [];
  for (const path of jars.filter((each) => /\.jar$/i.test(each) && statIfThere(each)?.isFile()).sort()) {
    const { files } = await openArchive(path);
    if (!files.some(({ name }) => name === "eve/sys/Vm.class")) libraries.push(path);
  }
  return libraries;
}

function listPaths(folder: string, paths: readonly string[]): string {
  const words = paths.map((path) => pathFrom(folder, path));
  return words.map((word) => (word.includes(" ") ? `"${word}"` : word)).join(" ");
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
  const isShared = !relative(root, projectFolder).startsWith("..");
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
  const resources = [...resourceFolders].filter(
    (path) => statIfThere(path)?.isDirectory() && relative(root, path).startsWith(".."),
  );
  return [source(root, mask), ...resources.map((path) => source(path, "*.*"))];
}
