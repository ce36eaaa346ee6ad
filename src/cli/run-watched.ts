import { toDiagnostic } from "../diagnostics/diagnostic.ts";
import type { RunOptions } from "../run/run.ts";
import { watchAndRun } from "../run/watch.ts";
import { interruptSignal } from "./task.ts";
import { printDiagnostics } from "./terminal.ts";

export async function runWatched(input: string, options: RunOptions): Promise<void> {
  const onDiagnostic: RunOptions["onDiagnostic"] = (each) => printDiagnostics([each]);
  await watchAndRun(input, { ...options, onDiagnostic, signal: interruptSignal() }, (outcome) => {
    if ("error" in outcome) printDiagnostics([toDiagnostic(outcome.error)]);
    else process.stderr.write(`The program exited with ${outcome.status}. `);
    process.stderr.write("Watching for changes. Press Ctrl-C to stop.\n");
  });
}
