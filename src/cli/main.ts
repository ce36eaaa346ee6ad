import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { toDiagnostic } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { explainSystemError } from "../files/system-error.ts";
import { surviveDeletedWorkingFolder } from "../files/user-folders.ts";
import { packagePath } from "../package/files.ts";
import { addBuildCommand } from "./commands/build.ts";
import { addCheckCommand } from "./commands/check.ts";
import { addClasspathCommand } from "./commands/classpath.ts";
import { addCompletionCommand } from "./commands/completion.ts";
import { addConvertCommand } from "./commands/convert.ts";
import { addEniCommand } from "./commands/eni.ts";
import { addExtractCommand } from "./commands/extract.ts";
import { addIconCommand } from "./commands/icon.ts";
import { addInitCommand } from "./commands/init.ts";
import { addLauncherCommand } from "./commands/launcher.ts";
import { addListCommand } from "./commands/list.ts";
import { addRemoteCommand } from "./commands/remote.ts";
import { addRunCommand } from "./commands/run.ts";
import { addVmCommand } from "./commands/vm.ts";
import { completions } from "./completion.ts";
import { addExamples, USAGE_STATUS } from "./options.ts";
import { isInterrupted } from "./task.ts";
import { printDiagnostics, printLines } from "./terminal.ts";

// Each only declares its options here, and imports the code that does the work when it runs.
const COMMANDS = [
  addInitCommand,
  addBuildCommand,
  addListCommand,
  addExtractCommand,
  addCheckCommand,
  addConvertCommand,
  addRunCommand,
  addLauncherCommand,
  addRemoteCommand,
  addClasspathCommand,
  addEniCommand,
  addIconCommand,
  addVmCommand,
  addCompletionCommand,
];

export async function main(args: string[]): Promise<void> {
  surviveDeletedWorkingFolder();
  process.stdout.on("error", endOnOutputError);
  process.stderr.on("error", endOnOutputError);
  // The scripts of `completion` ask this. Users keep copies of them, so it must not change.
  if (args[0] === "--complete") return printLines(completions(createProgram(), args.slice(1)));
  try {
    await createProgram().parseAsync(isOriginalCommandMode(args) ? ["build", ...args] : args, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : USAGE_STATUS;
    } else if (error instanceof EveMakerError) {
      printDiagnostics([toDiagnostic(error)]);
      process.exitCode = 1;
    } else if (!isInterrupted()) {
      throw error;
    }
  }
}

function createProgram(): Command {
  const { version, description } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
  const program = new Command("evemaker")
    .description(description)
    .version(version)
    .enablePositionalOptions()
    .showHelpAfterError("Add --help for the usage.")
    .exitOverride();
  for (const addCommand of COMMANDS) addCommand(program);
  return addExamples(program, {
    "init classes": "Write a project for compiled classes",
    build: "Build it",
    check: "See whether any class is missing",
  });
}

/** `evemaker -c a.enf -o x.eve b.enf`, with the switches in any order. */
function isOriginalCommandMode(args: string[]): boolean {
  return /^-[ces]$|\.enf$/i.test(args[0] ?? "") && args.includes("-c");
}

// A reader such as `head` may stop early, and that is no failure.
function endOnOutputError(error: NodeJS.ErrnoException): void {
  if (error.code === "EPIPE") return;
  process.exitCode = 1;
  if (process.stderr.writable) printDiagnostics([toDiagnostic(explainSystemError(error, "write", "standard output"))]);
}
