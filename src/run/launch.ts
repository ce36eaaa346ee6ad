import { existsSync, statSync } from "node:fs";
import { delimiter, dirname, resolve, sep } from "node:path";
import type { Input, InputOptions } from "../build/contents.ts";
import { binaryName } from "../classfile/descriptor.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { parseCommandLine } from "../eveformat/command-line.ts";
import { readClassFile } from "../files/class-files.ts";
import type { PackedFile } from "../files/packed-file.ts";
import { type Invocation, invocationOf } from "../vm/invocation.ts";
import type { RuntimeOptions } from "../vm/runtime/runtime.ts";
import { type ClassPlace, folderPlace, libraryPlace } from "./class-places.ts";
import { expandClassPathEntry } from "./class-sources.ts";

export interface LaunchOptions extends InputOptions {
  /** The program's arguments. For an archive or project they replace the stored ones. */
  args?: readonly string[];
  /** Folders, jars and archives, searched after the input's own classes. For a class, the default is `["."]`. */
  classPath?: readonly string[];
  /** Eve's switches and `-Dname=value`, as words: `["/p5", "/w", "320"]`. They follow the stored ones. */
  switches?: readonly string[];
}

/** What to run, whichever VM runs it. */
export interface Launch extends Invocation {
  classPath: ClassPlace[];
  /** A project's `files`. */
  beside?: readonly PackedFile[];
  /** What the manifest asks of an installed Java. */
  manifestOptions?: readonly string[];
}

export const LAUNCHER_CLASS = "eve.ui.launcher.VMLauncher";
const LIBRARY_PROGRAMS = [LAUNCHER_CLASS, "eve.ui.launcher.VMApps", "eve.ui.data.AppLoader", "eve.net.RemoteServer"];

/** `input` is a project, an archive, a jar, a class file, or the name of a class. */
export async function prepareLaunch(input: Input, options: LaunchOptions, diagnostics: Diagnostic[]): Promise<Launch> {
  const cwd = resolve(options.cwd ?? "");
  const given = options.classPath?.flatMap((entry) => expandClassPathEntry(resolve(cwd, entry)));
  const extra = await openPlaces(given ?? []);
  const { switches } = parseCommandLine(options.switches ?? []);
  const start = (startingClass: string, classPath: ClassPlace[]): Launch => ({
    ...invocationOf({ switches, startingClass, arguments: [...(options.args ?? [])] }),
    classPath,
  });
  if (typeof input === "string") {
    const path = resolve(cwd, input);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isFile() && input.endsWith(".class")) {
      const { name } = readClassFile(path);
      const root = resolve(dirname(path), "../".repeat(name.split("/").length - 1));
      return withStartingClass(start(binaryName(name), [folderPlace(root), ...extra]), path);
    }
    const named = start(input.replaceAll("/", "."), given ? extra : [folderPlace(cwd)]);
    if (holdsStartingClass(named) || LIBRARY_PROGRAMS.includes(input)) return named;
    if (!stats) throw nothingToRun(input, named);
  }
  const { launchPacked } = await import("./packed-launch.ts");
  const packed = await launchPacked(input, options, diagnostics);
  const launch = {
    ...packed,
    ...invocationOf({ ...packed.command, switches: [...packed.command.switches, ...switches] }),
    classPath: [...packed.classPath, ...extra],
  };
  return withStartingClass(launch, packed.classPath[0].path);
}

/** Starts one of the class library's own programs. */
export function toolLaunch(startingClass: string, args: readonly string[] = [], words: readonly string[] = []): Launch {
  const { switches } = parseCommandLine(words);
  return { ...invocationOf({ switches, startingClass, arguments: args }), classPath: [] };
}

/** What our VM shows the program of where it lies, and of the command that starts another such VM. */
export function surroundingsOf(
  { classPath, properties, beside }: Launch,
  vmCommand: readonly string[],
): Pick<RuntimeOptions, "properties" | "mounts"> {
  const paths = classPath.map(({ path, source }) => source.virtualJar?.path ?? path);
  const folder = properties["evemaker.program.directory"] ?? "";
  const missing = (beside ?? [])
    .map((file) => [resolve(folder, file.name), file] as const)
    .filter(([path]) => !existsSync(path));
  const mounted = new Map(missing.map(([path, file]) => [path.replaceAll(sep, "/"), file]));
  return {
    properties: {
      "java.class.path": paths.join(delimiter),
      "evemaker.vm.command": vmCommand.join("\n"),
      ...properties,
    },
    mounts: [(path) => mounted.get(path)?.read()],
  };
}

/** A class path of folders alone, which is the commonest, starts without the code that reads archives. */
async function openPlaces(paths: readonly string[]): Promise<ClassPlace[]> {
  if (paths.every((path) => statSync(path).isDirectory())) return paths.map(folderPlace);
  return (await (await import("../build/libraries.ts")).walkClassPath(paths)).map(libraryPlace);
}

function holdsStartingClass({ startingClass, classPath }: Launch): boolean {
  const name = `${startingClass.replaceAll(".", "/")}.class`;
  return classPath.some(({ source }) => source.read(name) !== undefined);
}

function withStartingClass(launch: Launch, file: string): Launch {
  const folder = file.endsWith(".class") ? launch.classPath[0].path : dirname(file);
  if (holdsStartingClass(launch))
    return { ...launch, properties: { "evemaker.program.directory": folder, ...launch.properties } };
  throw new EveMakerError("missing-starting-class", {
    file,
    message: `The starting class "${launch.startingClass}" was not found.`,
    hint: 'Check that its folder matches its package. "evemaker list" shows what an archive holds.',
  });
}

function nothingToRun(input: string, { classPath }: Launch): EveMakerError {
  if (/\.(e[vw]e|jar|zip|[ej]nf|json|class|java)$/i.test(input)) {
    return new EveMakerError("file-not-found", {
      file: input,
      message: "There is no such file.",
      hint: "Check the name and the current directory.",
    });
  }
  const places = classPath.map(({ path }) => path).join(delimiter) || "an empty class path";
  return new EveMakerError("missing-starting-class", {
    message: `There is no file "${input}", and no class of that name in ${places}.`,
    hint: existsSync(`${input}.java`)
      ? "Compile it with javac first."
      : "Give the class's full name, and its folder or jar with -cp.",
  });
}
