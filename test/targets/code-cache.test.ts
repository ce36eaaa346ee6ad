import {
  chmodSync,
  cpSync,
  readdirSync,
  readFileSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { basename, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { CacheFile } from "../../src/host/node/cache-file.ts";
import { onJava } from "../support/java.ts";
import { buildWell, command, environment, execute, executeAsync } from "../support/targets.ts";
import { filesUnder, javac, repository, runsSlowTests, tool, workspace } from "../support/workspace.ts";

const home = join(repository, "test/programs");
// PlatformBehaviour needs its classes in a folder, on java too.
const CHOSEN = runsSlowTests ? /^(vm|library|io)\/(?!PlatformBehaviour)/ : /^vm\/[BHMT]/;
const programs = filesUnder(home).filter((name) => CHOSEN.test(name));
// Each argument names a class to run, so that one run leaves code for another that goes a different way.
const STEPS = ["Work", "First", "Second", "Broken", "Threads"].map((step) => `Changing.${step}`);
const MAINS = [...programs.map((program) => basename(program, ".java")), ...STEPS];
const CHOOSER = `public class Chooser {
  public static void main(String[] args) throws Throwable {
    for (String name : args) switch (name) {
      ${MAINS.map((name) => `case "${name}" -> ${name}.main(new String[0]);`).join("\n")}
      default -> throw new Error(name);
    }
  }
}`;
const executableIn = (folder) => buildWell(folder, "-t", "linux").outputs.find(({ target }) => target === "linux").path;
const keptIn = (cache) => readdirSync(join(cache, "code")).map((name) => join(cache, "code", name));
let classes = "";
let executable = "";

async function expectSameAsJava(cache, ...args) {
  const [theirs, ours] = await Promise.all([
    onJava(workspace(), classes, "Chooser", ...args),
    executeAsync(workspace(), [executable, ...args], { ...environment, EVEMAKER_CACHE: cache }),
  ]);
  expect(theirs.status, theirs.stderr).toBe(0);
  expect({ stdout: ours.stdout, status: ours.status }, ours.stderr).toEqual({ stdout: theirs.stdout, status: 0 });
}

beforeAll(() => {
  const sources = programs.map((name) => [name, readFileSync(join(home, name))]);
  const changing = readFileSync(join(repository, "test/fixtures/vm/Changing.java"));
  classes = javac({ ...Object.fromEntries(sources), "Chooser.java": CHOOSER, "Changing.java": changing }, "-nowarn");
  executable = executableIn(
    workspace({ "evemaker.json": { name: "C", startingClass: "Chooser", sources: [{ path: classes }] } }),
  );
}, 120_000);

test("programs that share a cache print what they print on java, at each start", { timeout: 300_000 }, async () => {
  const cache = workspace();
  for (const program of [...programs, ...programs]) await expectSameAsJava(cache, basename(program, ".java"));
  expect(keptIn(cache)).toHaveLength(1);
});

test("kept code does not carry one run's constants, classes or single thread into the next", async () => {
  const cache = workspace();
  for (const steps of ["First Work", "Work", "Second Work", "Threads Work", "Broken Work", "First Work"])
    await expectSameAsJava(cache, ...steps.split(" ").map((step) => `Changing.${step}`));
}, 60_000);

test("a second start leaves the file as it is, and only its owner can reach it", async () => {
  const cache = workspace();
  await expectSameAsJava(cache, "Changing.Work");
  const [file] = keptIn(cache);
  const first = statSync(file);
  await expectSameAsJava(cache, "Changing.Work");
  expect(statSync(file).ino).toBe(first.ino);
  expect([first.mode & 0o777, statSync(join(cache, "code")).mode & 0o777]).toEqual([0o600, 0o700]);
}, 60_000);

test.each([
  ["cut short", (file) => truncateSync(file, statSync(file).size >> 1)],
  ["empty", (file) => truncateSync(file, 0)],
  ["changed inside", (file) => writeFileSync(file, readFileSync(file, "latin1").replaceAll("|0", "|1"), "latin1")],
  ["open to other users", (file) => chmodSync(file, 0o666)],
])("a file that is %s is replaced", { timeout: 60_000 }, async (_, spoil) => {
  const cache = workspace();
  await expectSameAsJava(cache, "Changing.Work");
  const [file] = keptIn(cache);
  const { ino } = statSync(file);
  spoil(file);
  await expectSameAsJava(cache, "Changing.Work");
  expect(statSync(file).ino).not.toBe(ino);
});

test("a cache that cannot be written changes nothing", { timeout: 60_000 }, async () => {
  await expectSameAsJava(join(workspace({ file: "" }), "file"), "Changing.Work");
});

test("a class beside the executable may change between starts", { timeout: 60_000 }, () => {
  const main = `public class Main { public static void main(String[] a) {
    long sum = 0; for (int i = 0; i < 100000; i++) sum += Plugin.value(); System.out.print(sum); } }`;
  const compiled = (value) =>
    javac({ "Main.java": main, "Plugin.java": `class Plugin { static int value() { return ${value}; } }` });
  const folder = workspace({ manifest: "Main-Class: Main\nClass-Path: .\n" });
  tool(folder, "jar", "cfm", "app.jar", "manifest", "-C", compiled(1), "Main.class");
  cpSync(join(compiled(1), "Plugin.class"), join(folder, "Plugin.class"));
  tool(folder, ...command, "init", "app.jar");
  const program = executableIn(folder);
  for (const value of [1, 2]) {
    cpSync(join(compiled(value), "Plugin.class"), join(program, "../Plugin.class"));
    expect(execute(folder, [program]).stdout).toBe(`${value}00000`);
  }
});

test("a file stays under 48 MB, and the folder under 256 MB by losing what was used longest ago", () => {
  const folder = workspace({ older: "", newer: "" });
  for (const [age, name] of ["newer", "older"].entries()) {
    truncateSync(join(folder, name), 120 * 2 ** 20);
    utimesSync(join(folder, name), 1e9 - age, 1e9 - age);
  }
  const record = [new Uint8Array(20 * 2 ** 20)];
  new CacheFile(join(folder, "new")).add(new Map(["a", "b", "c"].map((name) => [name, record])));
  const file = new CacheFile(join(folder, "new"));
  expect(["a", "b", "c"].map((name) => file.has(name))).toEqual([true, true, false]);
  expect(readdirSync(folder).sort()).toEqual(["new", "newer"]);
});
