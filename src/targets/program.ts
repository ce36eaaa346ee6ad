import { composeCommandLine, parseCommandLine, splitCommandLine } from "../eveformat/command-line.ts";
import { INFO_ENTRY, INSTALL_ENTRY, START_CLASS_ENTRY } from "../eveformat/container.ts";
import { isServiceList } from "../eveformat/service-list.ts";
import { sortByName } from "../eveformat/writer.ts";
import { memoryFile, type PackedFile, readText } from "../files/packed-file.ts";
import type { JdkModules } from "../jdk/modules.ts";
import type { Project } from "../project/project.ts";
import type { LaunchFacts, StoredCommand } from "./payload/format.ts";

export const COMMAND_LINE_ENTRY = "META-INF/CommandLine.txt";
export const NEWEST_RELEASE = 17;

/** An application as its targets see it: one set of files, with nothing left to find at run time. */
export interface Program {
  project: Project;
  name: string;
  title: string;
  /** Its own and those of its extra archives, each name once. */
  files: PackedFile[];
  /** Without the extra archives. */
  commandLine: string;
  command: StoredCommand;
}

export function programOf(project: Project, files: readonly PackedFile[], libraries: PackedFile[][]): Program {
  const { name, install, command, startingClass } = project.settings;
  const commandLine = composeCommandLine({ ...command, startingClass, extraArchives: "" });
  return {
    project,
    name,
    title: install.title.trim() || name,
    files: mergeArchives(files, libraries),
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

/** The first archive that has a name supplies it, as on a class path. Service lists add up. */
function mergeArchives(files: readonly PackedFile[], libraries: PackedFile[][]): PackedFile[] {
  const merged = new Map(files.map((file) => [file.name, file]));
  const isGenerated = (name: string): boolean =>
    [INFO_ENTRY, INSTALL_ENTRY, START_CLASS_ENTRY].includes(name) || /^[^/]*\.run$/.test(name);
  for (const file of libraries.flat().filter(({ name }) => !isGenerated(name))) {
    const earlier = merged.get(file.name);
    if (!earlier) merged.set(file.name, file);
    else if (isServiceList(file.name))
      merged.set(file.name, textFile(file.name, [earlier, file].map(readText).join("\n")));
  }
  return sortByName([...merged.values()]);
}

export function textFile(name: string, text: string): PackedFile {
  return memoryFile(name, Buffer.from(text));
}

/** Sorted by name. The last file of each name wins. */
export function overlay(...lists: (readonly PackedFile[])[]): PackedFile[] {
  return sortByName([...new Map(lists.flat().map((file) => [file.name, file])).values()]);
}

export function isClassFile({ name }: Pick<PackedFile, "name">): boolean {
  return name.endsWith(".class");
}

/** The numbers of the folders under `META-INF/versions/`. */
export function releasesOf(files: readonly PackedFile[]): number[] {
  const numbers = files.flatMap(
    ({ name }) => /^META-INF\/versions\/(\d+)\/(?!module-info\.class$)/.exec(name)?.[1] ?? [],
  );
  return [...new Set(numbers.map(Number))].sort((a, b) => b - a);
}

export function launchFactsOf({ program, jdk }: { program: Program; jdk: JdkModules }): LaunchFacts {
  const { name, command, files } = program;
  const releases = releasesOf(files).filter((release) => release >= 9 && release <= NEWEST_RELEASE);
  return { name, command, releases, javaRelease: jdk.release };
}
