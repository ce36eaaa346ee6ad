import type { VmSwitch } from "../eveformat/command-line.ts";
import type { ClassSource } from "./model/loader.ts";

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
  const switches: string[] = [];
  const properties: Record<string, string> = Object.create(null);
  for (const { name, value } of command.switches) {
    const property = /^D([^=]+)=?(.*)$/s.exec(name);
    if (property) properties[property[1]] = property[2];
    else if (name === "ea" || name === "enableassertions") properties["evemaker.assertions"] = "true";
    // Memory sizes are for other VMs.
    else if (!/^(x$|X)/.test(name)) switches.push(`/${name}`, ...(value === undefined ? [] : [value]));
  }
  return { startingClass: command.startingClass, switches, args: command.arguments, properties };
}
