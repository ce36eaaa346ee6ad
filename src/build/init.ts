import { existsSync } from "node:fs";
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
import { looksLikeArchive } from "./open-archive.ts";
import { chooseInArchive, chooseInFolder, examine, filesBelow } from "./starting-class.ts";

export interface InitOptions {
  /** The project file to write, `.json` or `.enf`. The default is `evemaker.json`. */
  output?: string;
  /** Replaces an existing file. */
  force?: boolean;
}

const RESOURCE_FOLDERS = ["res", "resources", "src/main/resources"];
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
  const settings = isArchive ? await forArchive(start, folder, diagnostics) : forClasses(start, folder, diagnostics);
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

function forClasses(start: string, folder: string, diagnostics: Diagnostic[]): ProjectSettings {
  const isFolder = statIfThere(start)?.isDirectory() === true;
  const { root, name, startability } = isFolder ? chooseInFolder(start, diagnostics) : examine(start);
  const isProgram = startability > 0 || !isFolder;
  return {
    ...defaultSettings(),
    name: isProgram ? programName(name) : "Library",
    startingClass: isProgram ? name : "",
    sources: findSources(root, isFolder ? [start, folder] : [folder], folder),
  };
}

async function forArchive(path: string, folder: string, diagnostics: Diagnostic[]): Promise<ProjectSettings> {
  const contents = await openContents(path, {}, diagnostics);
  const libraries = locateLibraries(contents, diagnostics).map((library) => pathFrom(folder, library));
  const settings = defaultSettings();
  settings.name = parse(path).name;
  settings.startingClass = contents.launch().startingClass ?? chooseInArchive(contents.files, path, diagnostics);
  settings.sources = [{ ...defaultSource(), path: pathFrom(folder, path) }];
  settings.command.extraArchives = libraries.map((word) => (word.includes(" ") ? `"${word}"` : word)).join(" ");
  return settings;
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
