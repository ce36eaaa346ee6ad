import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { beforeAll, test } from "vitest";
import { EVERY_TIER, expectSameAsJava, onOurVmWithoutEval } from "../support/java.ts";
import { filesUnder, javac, repository } from "../support/workspace.ts";

const folder = join(repository, "test/programs");
const programs = filesUnder(folder).filter((name) => name.endsWith(".java"));
let classes = "";

beforeAll(() => {
  classes = javac(Object.fromEntries(programs.map((name) => [name, readFileSync(join(folder, name))])), "-nowarn");
}, 120_000);

test.each(programs)("%s prints what it prints on java", { timeout: 120_000 }, async (program) => {
  await expectSameAsJava(classes, basename(program, ".java"), program.startsWith("vm") ? EVERY_TIER : undefined);
});

test.each(programs.filter((name) => name.startsWith("vm")))(
  "%s does so without eval",
  { timeout: 120_000 },
  async (program) => {
    await expectSameAsJava(classes, basename(program, ".java"), [[]], onOurVmWithoutEval);
  },
);
