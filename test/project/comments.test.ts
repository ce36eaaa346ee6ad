import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadProject, saveProject } from "../../src/index.ts";
import { codesOf, workspace } from "../support/workspace.ts";

const TEXT = `// The shop's project
{
  "name": "a // b /* c */ ,]", // not "a comment" inside a string
  "startingClass": "shop.Main",
  "sources": [ /* first */
    { "path": "classes\\\\", },
    // the pictures
    { "path": "art" },
  ],
  "check": { "ignore": ["org.slf4j.*", "a&b=c"], "keep": ["plugins.*"], "platformOnly": true, },
}
`;

async function loaded(text = TEXT) {
  const folder = workspace({ "shop.json": text });
  return { folder, project: await loadProject(folder) };
}

test("a project may have comments and trailing commas, and is still found in its folder", async () => {
  expect((await loaded()).project.settings).toMatchObject({
    name: "a // b /* c */ ,]",
    sources: [{ path: "classes\\" }, { path: "art" }],
  });
});

test.each([
  ['/* a\nb */ {"sources": [] "name": ""}', "line 2, column 21"],
  ['{"sources": [,]}', "not valid JSON"],
  ['{"sources": [], /* open', "not valid JSON"],
  ["// nothing\nnull", "not a project"],
])("%j is refused", (text, words) =>
  expect(loadProject(join(workspace({ "p.json": text }), "p.json"))).rejects.toThrow(words),
);

test("saving keeps the text, but for what changed", async () => {
  const { project } = await loaded();
  await saveProject(project, project.file);
  expect(readFileSync(project.file, "utf8")).toBe(TEXT);
  const { settings } = project;
  Object.assign(settings, { name: "Program", version: "2", targets: ["jar"] });
  settings.archive.zip = true;
  settings.sources.push({ ...settings.sources[1], path: "more" });
  expect(codesOf(await saveProject(project, project.file))).toEqual([]);
  expect((await loadProject(project.file)).settings).toEqual(settings);
  const saved = readFileSync(project.file, "utf8");
  for (const comment of ["// The shop's project", '// not "a comment"', "/* first */", "// the pictures"]) {
    expect(saved).toContain(comment);
  }
});

test("comments that cannot stay are quoted in a warning", async () => {
  const { folder, project } = await loaded();
  const quoted = async (what, name) =>
    (await saveProject(what, join(folder, name))).diagnostics.flatMap(({ message }) => message.split("\n").slice(1));
  expect(await quoted(project, "shop.enf")).toHaveLength(4);
  const fromEnf = await loadProject(join(folder, "shop.enf"));
  expect(fromEnf.settings.check).toEqual(project.settings.check);
  expect(await quoted(fromEnf, "shop.json")).toHaveLength(4);
  project.settings.sources.shift();
  expect(await quoted(project, "other.json")).toEqual(["/* first */", "// the pictures"]);
});
