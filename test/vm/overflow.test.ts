import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { onJava } from "../support/java.ts";
import { execute } from "../support/targets.ts";
import { bin, javac, repository } from "../support/workspace.ts";

const classes = javac({ "Failures.java": readFileSync(join(repository, "test/programs/vm/Failures.java")) });

// Whether V8 survives depends on the few bytes that are left, which the size of the stack shifts.
test.each([300, 301, 302, 303])("a stack of %i kB overflows into Java's error, and the process lives", (size) => {
  const { status, stderr } = execute(classes, [
    process.execPath,
    `--stack-size=${size}`,
    bin,
    "run",
    ...(size % 2 ? ["-Devemaker.compileAfter=2000"] : []),
    "Failures",
  ]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

test("recursion through several methods goes deep, and a full heap is an error that can be caught", async () => {
  const classes = javac({ "Exhaustion.java": readFileSync(join(repository, "test/fixtures/vm/Exhaustion.java")) });
  const theirs = await onJava(classes, ".", "-Xmx100m", "Exhaustion");
  expect(theirs.status, theirs.stderr).toBe(0);
  const { stdout, stderr } = execute(classes, [process.execPath, "--max-old-space-size=400", bin, "run", "Exhaustion"]);
  expect(stdout, stderr).toBe(theirs.stdout);
}, 60_000);
