import { type Diagnostic, hasErrors, toDiagnostic } from "../diagnostics/diagnostic.ts";
import type { Progress, TaskOptions } from "../diagnostics/progress.ts";
import { isTerminal, printDiagnostics, printJson } from "./terminal.ts";

const SIGNAL_STATUS = { SIGINT: 130, SIGTERM: 143 } as const;
// Most work is over before a bar could be read.
const BAR_DELAY_MS = 250;
const BAR_WIDTH = 24;

let interruption: AbortSignal | undefined;

/** From the first call on, Ctrl-C aborts this signal, so that the work can clean up. A second one kills. */
export function interruptSignal(): AbortSignal {
  if (interruption) return interruption;
  const controller = new AbortController();
  for (const [name, status] of Object.entries(SIGNAL_STATUS)) {
    process.once(name, () => {
      process.exitCode = status;
      controller.abort();
    });
  }
  interruption = controller.signal;
  return interruption;
}

export function isInterrupted(): boolean {
  return interruption?.aborted === true;
}

/** Runs a long call, with Ctrl-C and, on a terminal, a progress bar. */
async function runTask<T>(work: (options: TaskOptions) => Promise<T>, silent = false): Promise<T> {
  const signal = interruptSignal();
  if (silent || !isTerminal(process.stderr)) return await work({ signal });
  const started = Date.now();
  let drawn = false;
  const onProgress = ({ stage, done, total }: Progress): void => {
    if (Date.now() - started < BAR_DELAY_MS) return;
    const filled = total ? Math.round((BAR_WIDTH * done) / total) : 0;
    const amount = total ? `${"█".repeat(filled).padEnd(BAR_WIDTH, "░")} ${Math.floor((100 * done) / total)}%` : done;
    process.stderr.write(`\r${stage} ${amount}\x1b[K`);
    drawn = true;
  };
  try {
    return await work({ signal, onProgress });
  } finally {
    if (drawn) process.stderr.write("\r\x1b[K");
  }
}

/** Runs a task whose failure, too, is a result: `empty` with the error as its diagnostic. */
export async function resultOf<Result extends { diagnostics: Diagnostic[] }>(
  work: (options: TaskOptions) => Promise<Result>,
  empty: NoInfer<Omit<Result, "diagnostics">>,
  silent = false,
): Promise<Result> {
  try {
    return await runTask(work, silent);
  } catch (error) {
    return { ...empty, diagnostics: [toDiagnostic(error)] } as Result;
  }
}

/** Prints a result as JSON or for people, and sets the exit status by its diagnostics. */
export function report(result: { diagnostics: Diagnostic[] }, json: boolean | undefined, printText: () => void): void {
  if (hasErrors(result.diagnostics)) process.exitCode = 1;
  if (json) {
    printJson(result);
    return;
  }
  printDiagnostics(result.diagnostics);
  printText();
}
