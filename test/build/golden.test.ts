import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { build, loadProject, saveProject } from "../../src/index.ts";
import { copyOfGolden, filesUnder, goldenFolder, tool, workspace } from "../support/workspace.ts";

const cases = readdirSync(goldenFolder).filter((name) => !name.includes("."));

test("all twelve cases are here", () => expect(cases).toHaveLength(12));

test.each(cases)("%s gives the original's bytes, from the .enf and from its JSON form", async (name) => {
  const folder = copyOfGolden(name);
  const expected = readFileSync(join(folder, "expected.eve"));
  const project = await loadProject(join(folder, "project.enf"));
  expect(readFileSync((await build(project)).outputs[0].path)).toEqual(expected);

  const json = join(folder, "moved/project.json");
  await saveProject(project, json);
  expect(readFileSync((await build(await loadProject(json))).outputs[0].path)).toEqual(expected);
});

test("the zip holds what the original's does, as Java reads it", async () => {
  const folder = copyOfGolden("zip-also");
  await build(await loadProject(join(folder, "project.enf")));
  const unpack = (zip) => {
    const out = workspace();
    // From standard input, jar reads the local headers; from a file, the directory.
    execFileSync("jar", ["x"], { cwd: out, input: readFileSync(join(folder, zip)) });
    const order = tool(out, "jar", "tf", join(folder, zip));
    return { order, files: filesUnder(out).map((name) => readFileSync(join(out, name))) };
  };
  expect(unpack("Zipped.zip")).toEqual(unpack("expected.zip"));
});
