import { readU2 } from "../bytes/big-endian.ts";
import { composeCommandLine, parseCommandLine, splitCommandLine } from "../eveformat/command-line.ts";
import { sortByName } from "../eveformat/writer.ts";
import { byName, lastOfEachName, memoryFile, type PackedFile } from "../files/packed-file.ts";
import { applyOnOurVm, releasesIn, versionsAmong } from "../jars/jar-source.ts";
import type { JdkModules } from "../jdk/modules.ts";
import type { Project } from "../project/project.ts";
import { JAVA_8 } from "../vm/runtime/java-options.ts";
import { type Merging, mergeJars } from "./merge.ts";
import type { NativeLibrary } from "./native-libraries.ts";
import type { LaunchFacts, StoredCommand } from "./payload/format.ts";

export const COMMAND_LINE_ENTRY = "META-INF/CommandLine.txt";

/** One of the jars that a target keeps apart. */
export interface CarriedJar {
  /** Its path from the launcher's folder. */
  name: string;
  files: PackedFile[];
  /** The jar itself, unless the files come from a folder or another kind of archive. */
  original?: PackedFile;
}

/** An application as its targets see it, with nothing left to find at run time. */
export interface Program extends ProgramFiles {
  project: Project;
  name: string;
  title: string;
  /** Its own files and those of its libraries as one set. */
  files: PackedFile[];
  merging: Merging;
  /** Without the extra archives. */
  commandLine: string;
  command: StoredCommand;
}

export interface ProgramFiles {
  own: PackedFile[];
  /** Whether what it has under `META-INF/versions/` applies. */
  isMultiRelease: boolean;
  /** In Java's order. */
  libraries: CarriedJar[];
  /** Whether the launcher's folder ends the class path. */
  searchesItsFolder: boolean;
  /** The project's `files`. */
  beside: PackedFile[];
  nativeLibraries: NativeLibrary[];
  /** What `own` came from, in the order of a class path: one jar for all that is loose, and each jar that is taken whole. */
  ownJars: CarriedJar[];
}

export function programOf(project: Project, parts: ProgramFiles): Program {
  const { name, install, command, startingClass } = project.settings;
  const commandLine = composeCommandLine({ ...command, startingClass, extraArchives: "" });
  const { files, ...merging } = mergeJars(parts.own, parts.libraries);
  return {
    ...parts,
    project,
    name,
    title: install.title.trim() || name,
    files,
    merging,
    commandLine,
    command: commandOf(commandLine, startingClass.trim(), command.arguments),
  };
}

function commandOf(commandLine: string, startingClass: string, args: string): StoredCommand {
  const { switches, arguments: stored, extraArchives } = parseCommandLine(splitCommandLine(commandLine), startingClass);
  if (!startingClass) return { switches, startingClass: undefined, arguments: splitCommandLine(args) };
  // The extra archives are packed, so what looks like one here is an argument.
  return { switches, startingClass: startingClass.replaceAll("/", "."), arguments: [...extraArchives, ...stored] };
}

/** With those that several jars have. */
export function allFilesOf({ own, libraries }: Program): PackedFile[] {
  return [...own, ...libraries.flatMap(({ files }) => files)];
}

export function textFile(name: string, text: string): PackedFile {
  return memoryFile(name, Buffer.from(text));
}

/** Sorted by name. The last file of each name wins. */
export function overlay(...lists: (readonly PackedFile[])[]): PackedFile[] {
  return sortByName(lastOfEachName(lists.flat()));
}

export function isClassFile({ name }: Pick<PackedFile, "name">): boolean {
  return name.endsWith(".class");
}

export function newestClassVersion(files: readonly PackedFile[]): number {
  const classes = files.filter((file) => isClassFile(file) && !/^META-INF\/|module-info\.class$/.test(file.name));
  return classes.reduce((newest, file) => Math.max(newest, file.size < 8 ? 0 : readU2(file.read(), 6)), JAVA_8);
}

export function launchFactsOf({ program, jdk }: { program: Program; jdk: JdkModules }): LaunchFacts {
  const { name, command, own, isMultiRelease, libraries, searchesItsFolder } = program;
  return {
    name,
    command,
    releases: isMultiRelease ? versionsAmong(own.map((file) => file.name)).filter(applyOnOurVm) : [],
    ...(libraries.length > 0 && {
      libraries: libraries.map((jar) => ({ name: jar.name, releases: releasesIn(byName(jar.files)) })),
    }),
    ...(searchesItsFolder && { searchesItsFolder }),
    javaRelease: jdk.release,
  };
}
