import { existsSync, readdirSync } from "node:fs";
import { dirname, extname, join, relative, resolve, sep } from "node:path";
import { Access, type ClassFile, parseClassFile } from "../classfile/class-file.ts";
import { binaryName } from "../classfile/descriptor.ts";
import { type Diagnostic, toDiagnostic } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { someOf } from "../diagnostics/wording.ts";
import { FileBytes } from "../files/file-bytes.ts";
import { reading, statIfThere } from "../files/system-error.ts";
import { withSlashes } from "../project/paths.ts";
import type { Project } from "../project/project.ts";
import { saveProject } from "../project/save.ts";
import { defaultSettings, defaultSource, type Source } from "../project/settings.ts";

export interface InitOptions {
  /** The project file to write, `.json` or `.enf`. The default is `evemaker.json`. */
  output?: string;
  /** Replaces an existing file. */
  force?: boolean;
}

interface FoundClass {
  /** The folder where its package path starts. */
  root: string;
  /** Dotted. */
  name: string;
  /** 2 with a main method, 1 for an Eve window, which starts without one, and else 0. */
  startability: number;
}

const RESOURCE_FOLDERS = ["res", "resources", "src/main/resources"];
const NOT_RESOURCES = /^\.(java|kt|e[vw]e|[ej]nf|jar|exe|iml)$/;
const TEST_FOLDER = /(^|[\\/])(tests?|test-classes)([\\/]|$)/;

/** Writes a project for a class file, or for a folder that holds classes somewhere below it. */
export async function initProject(from = ".", options: InitOptions = {}): Promise<Project> {
  const file = resolve(options.output ?? "evemaker.json");
  if (!options.force && existsSync(file)) {
    const hint = "Pass --force to replace it, or choose another name with --output.";
    throw new EveMakerError("project-exists", { file, message: "This file exists already.", hint });
  }
  const diagnostics: Diagnostic[] = [];
  const start = resolve(from);
  const isFolder = statIfThere(start)?.isDirectory() === true;
  const { root, name, startability } = isFolder ? chooseClass(start, diagnostics) : examine(start);
  const isProgram = startability > 0 || !isFolder;
  const folder = dirname(file);
  const settings = defaultSettings();
  settings.name = isProgram ? programName(name) : "Library";
  settings.startingClass = isProgram ? name : "";
  settings.archive.commandLine = isProgram;
  settings.output = `${settings.name}.eve`;
  settings.sources = findSources(root, isFolder ? [start, folder] : [folder], folder);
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

function chooseClass(folder: string, diagnostics: Diagnostic[]): FoundClass {
  const classes = filesBelow(folder)
    .filter((path) => path.endsWith(".class") && !path.endsWith("module-info.class"))
    .flatMap((path) => {
      try {
        return [examine(path)];
      } catch (error) {
        diagnostics.push({ ...toDiagnostic(error), severity: "warning" });
        return [];
      }
    });
  const score = ({ root, name, startability }: FoundClass): number =>
    (TEST_FOLDER.test(relative(folder, root)) ? 0 : 8) + 2 * startability + (/(^|\.)(Main|App)$/.test(name) ? 1 : 0);
  const [best, ...others] = classes.sort((a, b) => score(b) - score(a) || a.name.length - b.name.length);
  if (!best) {
    throw new EveMakerError("no-classes", {
      file: folder,
      message: "There are no usable class files in this folder or below it.",
      hint: 'Compile first, as in "javac -d classes src/*.java".',
    });
  }
  const rivals = others.filter(({ startability }) => startability === best.startability).map(({ name }) => name);
  if (best.startability === 0 || rivals.length > 0) {
    diagnostics.push({
      severity: "note",
      code: "starting-class-guessed",
      message:
        best.startability === 0
          ? "No class has a main method, so the project is a library."
          : `${best.name} was chosen as the starting class, over ${someOf(rivals)}.`,
      hint: "To choose, pass the starting class's file to init.",
    });
  }
  return best;
}

function examine(path: string): FoundClass {
  const source = new FileBytes(path);
  const classFile = parseClassFile(source.subarray(0, source.length), path);
  const ending = `${sep}${classFile.name.replaceAll("/", sep)}.class`;
  if (!path.normalize().endsWith(ending.normalize())) {
    throw new EveMakerError("misplaced-class", {
      file: path,
      message: `This file holds the class ${binaryName(classFile.name)}, so its path must end in ${classFile.name}.class.`,
      hint: 'Compile with "javac -d classes", which makes the folders.',
    });
  }
  const root = resolve(path, ...classFile.name.split("/").map(() => ".."));
  return { root, name: binaryName(classFile.name), startability: startabilityOf(classFile) };
}

function startabilityOf({ methods, superName, name }: ClassFile): number {
  const hasMain = methods.some(
    (method) =>
      method.name === "main" && method.descriptor === "([Ljava/lang/String;)V" && method.accessFlags & Access.static,
  );
  return hasMain ? 2 : /^eve\/ui\/(Form|Application)$/.test(superName ?? "") && !name.includes("$") ? 1 : 0;
}

/** `notes.Main` is better called Notes than Main. */
function programName(className: string): string {
  const [simple, parent] = className.split(".").reverse();
  return parent && /^(Main|App)$/.test(simple) ? parent[0].toUpperCase() + parent.slice(1) : simple;
}

function findSources(root: string, homes: string[], projectFolder: string): Source[] {
  const source = (path: string, mask: string): Source => ({
    ...defaultSource(),
    path: withSlashes(relative(projectFolder, path)) || ".",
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

/** Without hidden files, links and node_modules: a guess should not wander. */
function filesBelow(folder: string): string[] {
  return reading(folder, () => readdirSync(folder, { withFileTypes: true }))
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? filesBelow(path) : entry.isFile() ? [path] : [];
    });
}
