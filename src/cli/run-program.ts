import { toDiagnostic } from "../diagnostics/diagnostic.ts";
import { type RunOptions, runInProcess } from "../run/run.ts";
import { printDiagnostics } from "./terminal.ts";

/** Runs the program as the whole of this process's work, and exits as it does. */
export async function runToExit(input: string, options: RunOptions): Promise<void> {
  try {
    const { status } = await runInProcess(input, { ...options, onDiagnostic: (each) => printDiagnostics([each]) });
    process.exit(status);
  } catch (error) {
    printDiagnostics([toDiagnostic(error)]);
    process.exitCode = 1;
  }
}
