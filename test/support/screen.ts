import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect } from "vitest";
import { bin, javac, repository, workspace } from "./workspace.ts";

/** Compiles files of the repository against our eve.* library, and returns the folder of classes. */
export function compileWithEve(...paths) {
  const sources = Object.fromEntries(paths.map((path) => [basename(path), readFileSync(join(repository, path))]));
  return javac(sources, "-nowarn", "--release", "8", "-cp", join(repository, "dist/eve.jar"));
}

/**
 * Plays `input` to a program off screen. Returns what each `texts` step saw as `screens`, and the rest of the output as
 * `lines`. `words` are the switches, the class and its arguments.
 */
export async function drive(classes, words, input, cwd = workspace()) {
  const args = [bin, "run", "--input", input, "-cp", classes, ...[words].flat()];
  const { error, stdout, stderr } = await new Promise((resolve) => {
    execFile(process.execPath, args, { cwd, timeout: 100_000 }, (error, stdout, stderr) =>
      resolve({ error, stdout, stderr }),
    );
  });
  expect(stderr).toBe("");
  expect(error).toBeNull();
  const all = stdout.split("\n").slice(0, -1);
  const isScreen = (line) => /^\[(".*")?\]$/.test(line);
  return {
    screens: all.filter(isScreen).map((line) => JSON.parse(line)),
    lines: all.filter((line) => !isScreen(line)),
  };
}
