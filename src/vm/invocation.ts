import { isJavaOption, type VmSwitch } from "../eveformat/command-line.ts";
import type { ClassSource } from "./model/loader.ts";
import { propertiesGiven } from "./runtime/java-options.ts";

/** A command line that names its class. */
export interface StartCommand {
  switches: readonly VmSwitch[];
  /** Dotted. */
  startingClass: string;
  arguments: readonly string[];
}

/** How a program is started, in the form that `runProgram` and `evemaker.launch.Launcher` take. */
export interface Invocation {
  /** Dotted. */
  startingClass: string;
  /** Eve's switches and their values, as words: `["/p5", "/w", "320"]`. */
  switches: readonly string[];
  args: readonly string[];
  /** Those that are Java's, each as one word: `["-Xmx64M", "-Dname=value"]`. */
  vmOptions: readonly string[];
  /** What those set. */
  properties: Readonly<Record<string, string>>;
}

/**
 * Arguments given at launch replace the stored ones. If nothing names a starting class, as in a library, the first of
 * them may. Undefined if there is still none.
 */
export function withGivenArguments(
  stored: Omit<StartCommand, "startingClass"> & { startingClass: string | undefined },
  given: readonly string[],
  classPath: readonly ClassSource[],
): StartCommand | undefined {
  const { switches, startingClass } = stored;
  if (startingClass) return { switches, startingClass, arguments: given.length > 0 ? given : stored.arguments };
  const isClass = given.length > 0 && classPath.some((source) => source.read(`${given[0].replaceAll(".", "/")}.class`));
  return isClass ? { switches, startingClass: given[0].replaceAll("/", "."), arguments: given.slice(1) } : undefined;
}

export function invocationOf(command: StartCommand): Invocation {
  // `/x` sizes the heap of the original's native VM.
  const switches = command.switches
    .filter(({ name }) => !isJavaOption(name) && name !== "x")
    .flatMap(({ name, value }) => [`/${name}`, ...(value === undefined ? [] : [value])]);
  const vmOptions = javaOptionsAmong(command.switches);
  const { startingClass, arguments: args } = command;
  return { startingClass, switches, args, vmOptions, properties: propertiesGiven(vmOptions) };
}

/** Each as one word. */
export function javaOptionsAmong(switches: readonly VmSwitch[]): string[] {
  return switches
    .filter(({ name }) => isJavaOption(name))
    .map(({ name, value }) => `-${name}${value === undefined ? "" : name[0] === "X" ? value : `=${value}`}`);
}

export const APP_DIR = /\$(?:APPDIR\b|\{APPDIR\})/g;

/** Puts the program's folder for `$APPDIR` in what was stored, as jpackage's launchers do. */
export function withAppDir<Command extends Pick<StartCommand, "switches" | "arguments">>(
  command: Command,
  folder: string,
): Command {
  const expand = (text: string): string => text.replace(APP_DIR, () => folder);
  const switches = command.switches.map(({ name, value }) => ({ name: expand(name), value: value && expand(value) }));
  return { ...command, switches, arguments: command.arguments.map(expand) };
}
