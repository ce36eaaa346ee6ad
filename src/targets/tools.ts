// Other programs that a build runs.

import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TaskOptions } from "../diagnostics/progress.ts";
import { writing } from "../files/system-error.ts";

const PATIENCE_MS = 10 * 60_000;

export async function withScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = writing(tmpdir(), () => mkdtempSync(join(tmpdir(), "evemaker-tool-")));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function runTool(
  program: string,
  args: string[],
  cwd: string,
  task: TaskOptions,
  variables: Record<string, string> = {},
): Promise<"done" | "absent" | { failure: string }> {
  // On Windows npm is a batch file. Its arguments are constants of ours, so a shell is safe.
  const shell = process.platform === "win32" && program === "npm";
  const options = { cwd, shell, signal: task.signal, timeout: PATIENCE_MS, maxBuffer: 1 << 26 };
  return new Promise((resolve, reject) => {
    execFile(program, args, { ...options, env: { ...process.env, ...variables } }, (error, stdout, stderr) => {
      // The error's own message quotes the arguments, which may hold a password.
      const report = stderr.trim() || stdout.trim() || `it ended with ${error?.code ?? error?.signal}`;
      if (task.signal?.aborted) reject(task.signal.reason);
      else if (!error) resolve("done");
      else if (error.code === "ENOENT") resolve("absent");
      else resolve({ failure: report.split("\n").slice(0, 3).join(" ") });
    }).stdin?.end();
  });
}
