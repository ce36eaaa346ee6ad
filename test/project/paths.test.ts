import { join } from "node:path";
import { expect, test } from "vitest";
import { build, loadProject } from "../../src/index.ts";
import { formatEnf } from "../../src/project/enf.ts";
import { defaultSettings, defaultSource } from "../../src/project/settings.ts";
import { codesOf, workspace } from "../support/workspace.ts";

async function buildFrom(files, output, paths, map = []) {
  const settings = { ...defaultSettings(), output, sources: paths.map((path) => ({ ...defaultSource(), path })) };
  settings.archive.commandLine = false;
  const folder = workspace({
    ...Object.fromEntries(files.map((name) => [name, ""])),
    "project/p.enf": formatEnf(settings),
  });
  const result = await build(await loadProject("../project/p.enf", { cwd: join(folder, "cwd"), map }));
  return { output: result.outputs[0].path.slice(folder.length + 1), codes: codesOf(result) };
}

test("the current directory comes first", async () => {
  expect(await buildFrom(["cwd/a/1", "project/a/1"], "x.eve", ["a"])).toEqual({ output: "cwd/x.eve", codes: [] });
});

test("one base serves the whole project", async () => {
  const files = ["cwd/a/1", "project/a/1", "project/b/c/2"];
  expect(await buildFrom(files, "out\\x.eve", ["a", "b\\c"])).toEqual({ output: "project/out/x.eve", codes: [] });
});

test.each(["d:/work/App", "D:\\work\\App", "/home/nobody-here/App", "\\\\server\\share"])(
  "paths under %s move to the project",
  async (home) => {
    const files = ["project/build/classes/1", "project/classes/decoy"];
    expect(await buildFrom(files, `${home}/dist/x.eve`, [`${home}/build/classes`])).toEqual({
      output: "project/dist/x.eve",
      codes: ["foreign-paths"],
    });
  },
);

test("a missing foreign source is not mistaken for the project's folder", async () => {
  await expect(buildFrom([], "d:/App/x.eve", ["d:/App/build/classes"])).rejects.toMatchObject({
    code: "source-not-found",
  });
});

test("an output on another drive stays with the project", async () => {
  expect(await buildFrom(["project/a/1"], "e:/card/x.eve", ["a"])).toEqual({
    output: "project/x.eve",
    codes: ["foreign-output"],
  });
});

test("a mapping matches whole folder names, and needs no warning", async () => {
  const map = [
    { from: "D:\\App\\", to: "../there" },
    { from: "d:/App/a", to: "nowhere" },
  ];
  expect(await buildFrom(["there/ab/1"], "d:/App/x.eve", ["d:/app/ab"], map)).toEqual({
    output: "there/x.eve",
    codes: [],
  });
});

test.runIf(process.platform === "linux")("a path in the wrong letter case is found, with a warning", async () => {
  expect(await buildFrom(["project/build/classes/1"], "x.eve", ["Build/Classes"])).toEqual({
    output: "project/x.eve",
    codes: ["path-case"],
  });
});

test("every missing source is named at once", async () => {
  await expect(buildFrom(["project/b/1"], "x.eve", ["a", "b", "c"])).rejects.toThrow(
    /^The source "a".*\nThe source "c".*$/,
  );
});
