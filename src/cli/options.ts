import { type Command, InvalidArgumentError, Option } from "commander";
import type { PathMapping } from "../project/paths.ts";

export const USAGE_STATUS = 2;

export function repeatable(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function mapOption(): Option {
  return new Option("--map <from=to>", "replace a path prefix in the project (repeatable)").argParser(
    (value, earlier: PathMapping[] = []): PathMapping[] => {
      const [, from, to] = /^([^=]+)=(.*)$/s.exec(value) ?? [];
      if (!from) throw new InvalidArgumentError("Expected FROM=TO, such as d:/projects/App=.");
      return [...earlier, { from, to }];
    },
  );
}

export function jsonOption(): Option {
  return new Option("--json", "print one JSON object, and nothing else, on standard output");
}

export function sdkOption(): Option {
  return new Option("--sdk <dir>", 'use the library and stubs of an Eve SDK (its "programs" folder)');
}

export function jdkOption(): Option {
  return new Option(
    "--jdk <dir>",
    "take Java's modules, or a runtime for its system, from this JDK (repeatable)",
  ).argParser(repeatable);
}

export function runtimeOption(): Option {
  return new Option("--runtime <file>", "a Node executable to use as the stub for its system (repeatable)").argParser(
    repeatable,
  );
}

/** Each example is a command line without the program's name, and what it does. */
export function addExamples(command: Command, examples: Record<string, string>): Command {
  const lines = Object.entries(examples).map(([line, purpose]) => `  # ${purpose}\n  evemaker ${line}`);
  return command.addHelpText("after", `\nExamples:\n${lines.join("\n\n")}`);
}
