// Faults that meet the real process. Those that a callback can stage are in test/build/build.test.ts.

import { chmodSync, existsSync, readdirSync, readFileSync, truncateSync, watch } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { buildWell, command, execute, executeAsync, expectProbeRuns, probeProject } from "../support/targets.ts";
import { filesUnder, javac, workspace, writeFiles } from "../support/workspace.ts";

const BUILD = [...command, "build", "p.json"];
// Permissions bind root only once it has given up the right to override them.
const AS_USER = process.getuid() === 0 ? ["setpriv", "--bounding-set=-dac_override,-dac_read_search"] : [];

/** A project that has been built once, and whose source has since changed. */
function builtProject() {
  const project = { output: "out/A.eve", sources: [{ path: "in" }], archive: { commandLine: false, zip: true } };
  const folder = workspace({ "in/a": "old", "p.json": project });
  expect(execute(folder, BUILD).status).toBe(0);
  const outputs = () => ["A.eve", "A.zip"].map((name) => readFileSync(join(folder, "out", name), "latin1"));
  const before = outputs();
  writeFiles(folder, { "in/a": "new" });
  function expectWholeThenRebuilt() {
    expect(outputs()).toEqual(before);
    writeFiles(folder, { "in/a": "new" });
    expect(execute(folder, BUILD)).toMatchObject({ status: 0, stderr: "" });
    expect([readdirSync(join(folder, "out")), outputs()[0].includes("new")]).toEqual([["A.eve", "A.zip"], true]);
  }
  return { folder, expectWholeThenRebuilt };
}

test.each([
  ["SIGINT", 130],
  ["SIGTERM", 143],
  ["SIGKILL", null],
])("%s in mid-write leaves the earlier outputs whole, and the next build succeeds", async (signal, status) => {
  const { folder, expectWholeThenRebuilt } = builtProject();
  truncateSync(join(folder, "in/a"), 1.5e9);
  const watcher = watch(join(folder, "out")).once("change", () => building.child.kill(signal));
  onTestFinished(() => watcher.close());
  const building = executeAsync(folder, BUILD);
  expect(await building).toEqual({ status, stdout: "", stderr: "" });
  expect(readdirSync(join(folder, "out"))).toHaveLength(signal === "SIGKILL" ? 3 : 2);
  expectWholeThenRebuilt();
});

describe.skipIf(execute(".", [...AS_USER, "true"]).status !== 0)("permissions (root needs setpriv)", () => {
  test.each([
    ["a read-only output folder", "out", 0o555, "out/A.eve: Cannot write"],
    ["an unreadable source folder", "in", 0o000, "in: Cannot read"],
    ["an unreadable source file", "in/a", 0o000, "in/a: Cannot read"],
  ])("%s is named", (_, path, mode, words) => {
    const { folder, expectWholeThenRebuilt } = builtProject();
    chmodSync(join(folder, path), mode);
    const result = execute(folder, [...AS_USER, ...BUILD]);
    chmodSync(join(folder, path), 0o755);
    expect(result).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`${words} this: permission was denied`),
    });
    expectWholeThenRebuilt();
  });
});

test("no room for an executable leaves the earlier one running", () => {
  const folder = probeProject({ targets: ["linux"] });
  buildWell(folder);
  const { status, stderr } = execute(folder, ["sh", "-c", 'ulimit -f 2000; exec "$@"', "sh", ...command, "build"]);
  expect([status, stderr]).toEqual([1, expect.stringContaining('The target "linux" was not built')]);
  expect(filesUnder(join(folder, "P"))).toEqual(["Linux/P"]);
  expectProbeRuns(folder, ["P/Linux/P"]);
});

test("two processes that build the same targets at once both succeed", async () => {
  const folder = probeProject({ targets: ["linux", "node"] });
  const results = await Promise.all([1, 2].map(() => executeAsync(folder, [...command, "build", "-s"])));
  expect(results).toEqual([1, 2].map(() => ({ status: 0, stdout: "", stderr: "" })));
  expect(filesUnder(join(folder, "P"))).toEqual(["Linux/P", "Node/P.cjs"]);
  expectProbeRuns(folder, ["P/Linux/P"]);
});

const printer = javac({
  "Lines.java":
    "class Lines { public static void main(String[] a) { for (int i = 0; i < 9999; i++) System.out.println(i); } }",
});

test.each([["build"], ["check"], ["--help"], ["run", "-cp", printer, "Lines"]])(
  "%s ends quietly on a closed pipe",
  async (...args) => {
    const running = executeAsync(probeProject(), [...command, ...args]);
    running.child.stdout.destroy();
    expect(await running).toMatchObject({ status: 0, stderr: "" });
  },
);

test.runIf(existsSync("/dev/full"))("results that cannot be written are a failure", () => {
  const { status, stderr } = execute(probeProject(), ["sh", "-c", '"$@" >/dev/full', "sh", ...command, "list"]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: standard output: .*the disk is full/)]);
});
