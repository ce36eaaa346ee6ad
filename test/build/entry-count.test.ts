import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { list } from "../../src/index.ts";
import { workspace } from "../support/workspace.ts";

// Making a million files takes too long, so the folder "many" only claims to hold them. Collecting finds it empty.
const claimed = vi.hoisted(() => ({ files: 0 }));
vi.mock("node:fs", async (original) => {
  const fs = await original();
  const entry = (index) => ({ name: `${index}.txt`, isFile: () => true });
  const opendirSync = (path, options) => {
    if (!path.endsWith("many")) return fs.opendirSync(path, options);
    let left = claimed.files;
    return { readSync: () => (left > 0 ? entry(left--) : null), closeSync() {} };
  };
  return { ...fs, opendirSync };
});

const many = { path: "in" };

test.each([
  ["a folder without end", Infinity, [many], "too-many-entries"],
  ["two sources that come to too many", 600_000, [many, { ...many, prefix: "b/" }], "too-many-entries"],
  ["two sources with the same names", 600_000, [many, many], undefined],
  ["files that the mask leaves out", 1_100_000, [{ ...many, mask: "*.class" }], undefined],
])("%s is judged by names alone", async (_, files, sources, code) => {
  claimed.files = files;
  const folder = workspace({ "in/many/a": "", "p.json": { sources } });
  expect(
    await list(join(folder, "p.json")).then(
      () => undefined,
      (error) => error.code,
    ),
  ).toBe(code);
});
