import { toDiagnostic } from "../diagnostics/diagnostic.ts";
import type { Launch } from "../run/launch.ts";
import { type RunOptions, runInProcess, runLaunch } from "../run/run.ts";
import { printDiagnostics } from "./terminal.ts";

/** Runs the program as the whole of this process's work, and exits as it does. */
export async function runToExit(input: string | Launch, given: RunOptions): Promise<void> {
  try {
    const options: RunOptions = { ...given, onDiagnostic: (each) => printDiagnostics([each]) };
    const { status } = await (typeof input === "string" ? runInProcess(input, options) : runLaunch(input, options));
    process.exit(status);
  } catch (error) {
    printDiagnostics([toDiagnostic(error)]);
    process.exitCode = 1;
  }
}
