import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { EVERY_TIER, expectSameAsJava, onOurVm } from "../support/java.ts";
import { randomProgram } from "../support/random-java.ts";
import { javac, repository, workspace } from "../support/workspace.ts";

const SLOW = { timeout: 300_000 };
const FUZZ_RUNS = Number(process.env.FUZZ_RUNS ?? 0);
const debianJars = (...names) => names.map((name) => `/usr/share/java/${name}.jar`);

function compileFixture(name, jars = []) {
  const source = readFileSync(join(repository, `test/fixtures/vm/${name}.java`));
  return [javac({ [`${name}.java`]: source }, "-cp", [".", ...jars].join(delimiter)), ...jars].join(delimiter);
}

test.each([1, 2, ...Array.from({ length: FUZZ_RUNS / 200 }, (_, index) => index + 3)])(
  "random arithmetic and control flow, seed %i",
  SLOW,
  async (seed) => {
    await expectSameAsJava(
      javac({ "Chance.java": randomProgram("Chance", seed, 60) }, "-nowarn"),
      "Chance",
      EVERY_TIER,
    );
  },
);

const asm = debianJars("asm");
test.skipIf(!asm.every(existsSync))("bytecode that javac never writes (needs libasm-java)", SLOW, async () => {
  await expectSameAsJava(`${compileFixture("Assembled", asm)}${delimiter}.`, "Assembled", EVERY_TIER);
});

const libraries = debianJars("commons-codec", "gson", "commons-compress", "xz");
test.skipIf(!libraries.every(existsSync))("third-party libraries (needs Debian's packages of them)", SLOW, async () => {
  await expectSameAsJava(compileFixture("Libraries", libraries), "Libraries");
});

test("a damaged class gives one of Java's own errors, never a fault of the VM", SLOW, async () => {
  const { stdout, stderr } = await onOurVm(workspace(), compileFixture("Damaged"), "Damaged", `${FUZZ_RUNS || 3000}`);
  const outcomes = stdout.trim().split("\n");
  expect(outcomes, stderr).toEqual(expect.arrayContaining(["ClassFormatError", "VerifyError", "ran"]));
  expect(outcomes.filter((outcome) => !/^(ran|\w+(Error|Exception))$/.test(outcome))).toEqual([]);
});
