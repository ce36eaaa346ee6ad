import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { onJava, onOurVm } from "../support/java.ts";
import { filesUnder, javac, repository, workspace } from "../support/workspace.ts";

const folder = join(repository, "test/programs");
const programs = filesUnder(folder).filter((name) => name.endsWith(".java"));
let classes = "";

beforeAll(() => {
  classes = javac(Object.fromEntries(programs.map((name) => [name, readFileSync(join(folder, name))])), "-nowarn");
}, 120_000);

test.each(programs)("%s prints what it prints on java", { timeout: 120_000 }, async (program) => {
  const name = basename(program, ".java");
  const [ours, theirs] = await Promise.all([onOurVm(workspace(), classes, name), onJava(workspace(), classes, name)]);
  expect(theirs.status, theirs.stderr).toBe(0);
  expect(theirs.stdout).not.toBe("");
  expect(ours.stdout, ours.stderr).toBe(theirs.stdout);
  expect(ours.status, ours.stderr).toBe(0);
});
