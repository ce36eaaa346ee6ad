import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectSameAsJava, onJava } from "../support/java.ts";
import { command, execute } from "../support/targets.ts";
import { javac, repository, workspace } from "../support/workspace.ts";

const classes = javac(
  Object.fromEntries(
    ["Reclaiming.java", "Fairness.java"].map((name) => [
      name,
      readFileSync(join(repository, "test/fixtures/vm", name)),
    ]),
  ),
);
const inShell = (script, ...words) =>
  execute(workspace(), ["bash", "-c", script, "bash", ...command, "run", "-cp", classes, ...words]);

test.each([
  ["what Java would free is freed, within -Xmx and a few descriptors", []],
  ["a heap full of small things gives an OutOfMemoryError", ["fill"]],
])("%s", { timeout: 120_000 }, async (_, args) => {
  const theirs = await onJava(workspace(), classes, "-Xmx32m", "Reclaiming", ...args);
  expect(theirs.status, theirs.stderr).toBe(0);
  const { stdout, stderr, status } = inShell('ulimit -n 200; timeout 100 "$@"', "-Xmx32m", "Reclaiming", ...args);
  expect(stdout, stderr).toBe(theirs.stdout);
  expect(status).toBe(0);
});

test("recursion and counting loops let other threads run", { timeout: 120_000 }, async () => {
  await expectSameAsJava(classes, "Fairness");
});

test.runIf(process.platform === "linux")("a full pipe stops only the thread that writes", { timeout: 120_000 }, () => {
  // The shell holds the pipe open, and reads nothing.
  const { stderr, status } = inShell('mkfifo pipe; exec 3<>pipe; timeout -s KILL 60 "$@" >pipe', "Fairness", "pipe");
  expect({ stderr, status }).toEqual({ stderr: "ran beside a full pipe\n", status: 0 });
});
