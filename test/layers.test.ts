import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { filesUnder, repository } from "./support/workspace.ts";

const read = (path) => readFileSync(join(repository, path), "utf8");

// The longest path first, so that a folder inside another finds its own row.
const rows = [...read("docs/architecture.md").matchAll(/^\| (\d+) \| `([^`]+)` \|/gm)]
  .map(([, layer, path]) => ({ layer: Number(layer), path }))
  .sort((a, b) => b.path.length - a.path.length);
const rowOf = (file) => rows.find(({ path }) => file.startsWith(path));

const files = ["src", "stubs"].flatMap((top) => filesUnder(join(repository, top)).map((name) => `${top}/${name}`));

// The published declarations in templates/ hold no code, and are in no layer.
const imports = files.flatMap((from) =>
  [...read(from).matchAll(/\b(?:from|import)\s*\(?\s*"(\.[^"]*(?<!\.d)\.ts)"/g)].map(([, path]) => ({
    from,
    to: posix.join(posix.dirname(from), path),
  })),
);

test("every file is in a row of the table of layers, and every row holds a file", () => {
  expect(files.filter((file) => !rowOf(file))).toEqual([]);
  expect(rows.filter((row) => !files.some((file) => rowOf(file) === row))).toEqual([]);
});

test("every folder of the VM has a row of its own", () => {
  expect(files.filter((file) => /^src\/vm\/.*\//.test(file) && rowOf(file).path === "src/vm/")).toEqual([]);
});

test("imports point down", () => {
  const crossing = imports.filter(({ from, to }) => rowOf(from) !== rowOf(to));
  expect(crossing.length).toBeGreaterThan(500);
  expect(crossing.filter(({ from, to }) => rowOf(to).layer >= rowOf(from).layer)).toEqual([]);
});
