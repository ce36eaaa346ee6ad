import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { watchPaths, watchProject } from "../build/watch.ts";
import { expandClassPathEntry } from "./class-sources.ts";
import { type RunOptions, run } from "./run.ts";

export type RunOutcome = { status: number } | { error: unknown };

/** Runs the program, and on every change to its classes stops it and runs it again, until the signal aborts. */
export async function watchAndRun(
  input: string,
  options: RunOptions & { signal: AbortSignal },
  onEnded: (outcome: RunOutcome) => void,
): Promise<void> {
  let current = new AbortController();
  const restart = async (): Promise<void> => {
    current.abort();
    current = new AbortController();
    const { signal } = current;
    run(input, { ...options, signal }).then(onEnded, (error) => signal.aborted || onEnded({ error }));
  };
  const path = resolve(options.cwd ?? "", input);
  try {
    if (/\.([ej]nf|json)$/i.test(input)) return await watchProject(path, options, restart);
    const classPath = (options.classPath ?? []).flatMap((entry) =>
      expandClassPathEntry(resolve(options.cwd ?? "", entry)),
    );
    const own = existsSync(path) ? [input.endsWith(".class") ? dirname(path) : path] : [];
    const paths = [...own, ...classPath];
    // A running program writes files of its own, which must not restart it.
    const ignored = (name: string, stats?: { isFile(): boolean }): boolean =>
      stats?.isFile() === true && !/\.(class|jar|zip|e[vw]e)$/i.test(name);
    await watchPaths(
      async () => ({ inputs: paths.length > 0 ? paths : [resolve(options.cwd ?? "")], ignored }),
      options.signal,
      restart,
    );
  } finally {
    current.abort();
  }
}
