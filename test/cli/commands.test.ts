import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readEve, writeEve } from "../../src/index.ts";
import { bin, codesOf, copyOfGolden, evemaker, javac, tool, workspace, writeFiles } from "../support/workspace.ts";

test("every command works in a folder with an awkward name", () => {
  const folder = copyOfGolden("plain", "R&D café/my app 日本");
  const run = (...args) => evemaker(folder, args);
  expect(run("build")).toEqual({ status: 0, stdout: "Wrote Hello.eve (583 B)\n", stderr: "" });
  expect(readFileSync(join(folder, "Hello.eve"))).toEqual(readFileSync(join(folder, "expected.eve")));
  expect(run("list", "Hello.eve", "--tree").stdout).toBe(
    "├── META-INF/\n│   └── EveStartClass.txt (7)\n├── Hello.class (450)\n├── Hello.run (7)\n└── _EveMaker.info_ (15)\n",
  );
  expect(run("list", "--json").stdout).toBe(run("list", "Hello.eve", "--json").stdout);
  expect(run("check", "Hello.eve")).toMatchObject({ status: 0, stdout: "Nothing is missing (1 class reached).\n" });
  expect(run("extract", "Hello.eve", "-o", "out").stdout).toBe("Extracted 4 files to out\n");
  expect(run("convert", "project.enf", "a.json").stdout).toBe("Wrote a.json\n");
  expect(run("init", "classes").stdout).toContain("starts Hello");
  expect(run("build")).toMatchObject({ status: 1, stderr: expect.stringContaining("several projects") });
});

test("the original's command line works, with -o for the project before it", () => {
  const [a, b] = [copyOfGolden("plain"), copyOfGolden("two-commands")];
  const run = evemaker(workspace(), [
    "-s",
    "-c",
    "-e",
    join(a, "project.enf"),
    "-o",
    join(a, "x.eve"),
    join(b, "project.enf"),
  ]);
  expect(run).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(readEve(readFileSync(join(a, "x.eve"))).map(({ name }) => name)).toContain("x.run");
  expect(readFileSync(join(b, "Two.eve"))).toEqual(readFileSync(join(b, "expected.eve")));
});

test("--json prints one object, also when one project of two fails", () => {
  const folder = copyOfGolden("plain");
  const { status, stdout, stderr } = evemaker(folder, ["build", "absent.enf", "project.enf", "--json"]);
  expect([status, stderr, codesOf(JSON.parse(stdout))]).toEqual([1, "", ["file-not-found"]]);
  expect(JSON.parse(stdout).outputs).toEqual([{ target: "eve", path: join(folder, "Hello.eve"), bytes: 583 }]);
});

test("check exits with 1, and shows the chain", () => {
  const folder = copyOfGolden("pooled");
  rmSync(join(folder, "classes/shapes/io/Out.class"));
  const { status, stdout } = evemaker(folder, ["check"]);
  expect([status, stdout]).toEqual([
    1,
    expect.stringContaining("missing class shapes.io.Out\n  needed by shapes.Main, which calls it\n"),
  ]);
});

test.each([
  [["biuld"], "Did you mean build?"],
  [["build", "--wacth"], "Did you mean --watch?"],
  [["build", "-t", "widnows"], 'Did you mean "windows"?'],
  [["build", "-o", "x.eve", "a.enf", "b.enf"], "right after it"],
  [["list", "--map", "nothing"], "FROM=TO"],
  [["extract", "a.eve"], "--output"],
  [["convert", "a.enf", "a.jnf"], ".enf or .json"],
])("%j is wrong usage", (args, words) => {
  expect(evemaker(workspace(), args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(words) });
});

test("names cannot drive the terminal, and a closed pipe ends quietly", () => {
  const files = Array.from({ length: 20_000 }, (_, i) => ({ name: `\x1b[31m${i}`, data: new Uint8Array(0) }));
  const cwd = workspace({ "a.eve": writeEve(files) });
  const run = spawnSync("sh", ["-c", '"$@" | head -1', "sh", process.execPath, bin, "list", "a.eve"], {
    cwd,
    encoding: "utf8",
  });
  expect([run.stdout, run.stderr]).toEqual(["0  \\x1b[31m0\n", ""]);
});

test("init uses the jars in lib, but not Eve's own", () => {
  const cwd = workspace({ "lib/notes.txt": "" });
  const compiled = javac({
    "M.java": "class M { public static void main(String[] a) { L.f(); } }",
    "L.java": 'class L { static void f() { System.out.print("ran"); } }',
  });
  tool(cwd, "jar", "cf", "lib/my lib.jar", "-C", compiled, "L.class");
  writeFiles(cwd, {
    "classes/M.class": readFileSync(join(compiled, "M.class")),
    "lib/eve.jar": readFileSync(evemaker(cwd, ["classpath"]).stdout.trim()),
  });
  expect(evemaker(cwd, ["init"]).stdout).toContain('uses   "lib/my lib.jar"\n');
  expect(evemaker(cwd, ["run", "evemaker.json"]).stdout).toBe("ran");
});

test("init takes a jar, with the jars on its Class-Path", () => {
  const cwd = javac({
    "M.java":
      'class M { public static void main(String[] a) { L.f(); } } class L { static void f() { System.out.print("ran"); } }',
  });
  writeFiles(cwd, { manifest: "Class-Path: my%20lib.jar\n" });
  tool(cwd, "jar", "cf", "my lib.jar", "L.class");
  tool(cwd, "jar", "cfm", "tool.jar", "manifest", "M.class");
  expect(evemaker(cwd, ["init", "tool.jar"])).toMatchObject({ status: 0, stderr: "" });
  expect(evemaker(cwd, ["build", "-t", "node"])).toMatchObject({ status: 0, stderr: "" });
  expect(tool(workspace(), join(cwd, "tool/Node/tool.cjs"))).toBe("ran");
});

test.each([
  [["init", "A.java"], "Compile first"],
  [["run", "A.java"], "Compile first"],
  [["build", "empty.enf"], "This file is empty"],
])("%j names the mistake", (args, words) => {
  const cwd = workspace({ "A.java": "class A {}", "empty.enf": "\n" });
  expect(evemaker(cwd, args)).toEqual({ status: 1, stdout: "", stderr: expect.stringContaining(words) });
});
