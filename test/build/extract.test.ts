import { linkSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { extract, list, readEve, writeEve } from "../../src/index.ts";
import { survivesDamage } from "../support/mutations.ts";
import { codesOf, filesUnder, goldenFolder, workspace } from "../support/workspace.ts";

const archiveOf = (...names) => writeEve(names.map((name, index) => ({ name, data: Buffer.from(String(index)) })));
const contents = (folder) =>
  Object.fromEntries(filesUnder(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));

test("pooled classes come out as javac wrote them", async () => {
  const out = workspace();
  await extract(join(goldenFolder, "pooled/expected.eve"), out);
  expect(contents(join(out, "shapes"))).toEqual(contents(join(goldenFolder, "pooled/classes/shapes")));
});

test("no name leads outside the folder", async () => {
  const folder = workspace({
    "a.eve": archiveOf("../up", "a/../../up", "..\\up", "c:/drive", "nul\0", "", "/rooted", "fine"),
  });
  const result = await extract("a.eve", "deep/out", { cwd: folder });
  expect(filesUnder(folder)).toEqual(["a.eve", "deep/out/fine", "deep/out/rooted"]);
  expect(codesOf(result).filter((code) => code === "unsafe-name")).toHaveLength(6);
});

test("no link leads outside the folder", async () => {
  const folder = workspace({ "a.eve": archiveOf("folder/kept", "soft", "hard"), "outside/kept": "mine" });
  mkdirSync(join(folder, "out"));
  symlinkSync("../outside", join(folder, "out/folder"));
  symlinkSync("../outside/kept", join(folder, "out/soft"));
  linkSync(join(folder, "outside/kept"), join(folder, "out/hard"));
  expect(codesOf(await extract("a.eve", "out", { cwd: folder }))).toEqual(["link-in-the-way"]);
  expect(contents(join(folder, "outside"))).toEqual({ kept: "mine" });
  expect(readFileSync(join(folder, "out/soft"), "utf8")).toBe("1");
});

test("colliding names lose no file", async () => {
  const folder = workspace({ "a.eve": archiveOf("twice", "twice", "d", "d/x", "d\\x") });
  const result = await extract("a.eve", "out", { cwd: folder });
  expect(contents(join(folder, "out"))).toEqual({ twice: "0", "twice~2": "1", "d~2": "2", "d/x": "3", "d/x~2": "4" });
  expect(codesOf(result)).toEqual(["renamed-file", "renamed-file", "renamed-file"]);
});

test("whatever the names, each file is inside the folder with its own bytes, or has an error", async () => {
  const name = fc.string({ unit: fc.constantFrom("a", "A", "/", "\\", ".", "..", "~2", "c:"), maxLength: 5 });
  const property = fc.asyncProperty(fc.array(name, { maxLength: 8 }), async (names) => {
    const folder = workspace({ "a.eve": archiveOf(...names) });
    const { files, diagnostics } = await extract("a.eve", "1/2/3/out", { cwd: folder });
    const written = Object.values(contents(join(folder, "1/2/3/out")));
    expect([new Set(written).size, filesUnder(folder).length - 1]).toEqual([files.length, files.length]);
    expect(files.length + diagnostics.filter(({ severity }) => severity === "error").length).toBe(names.length);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a zip entry that fails its checksum is an error, and is not left behind", async () => {
  const jar = readFileSync(join(goldenFolder, "jar-source/lib/words.jar"));
  jar[jar.lastIndexOf("PK\x01\x02") + 16] ^= 1;
  const folder = workspace({ "a.jar": jar });
  const result = await extract("a.jar", "out", { cwd: folder });
  expect(codesOf(result)).toEqual(["bad-zip"]);
  expect(filesUnder(join(folder, "out"))).toHaveLength((await list(join(folder, "a.jar"))).files.length - 1);
});

test("an archive that claims too many entries is refused", () => {
  const bytes = Buffer.alloc(5_000_000);
  bytes.write("Wrp1");
  bytes.writeUInt32BE(1_000_001, 4);
  expect(() => readEve(bytes)).toThrow(/1,000,000/);
});

test.each(["pooled/expected.eve", "zip-also/expected.zip"])("a damaged %s gives only EveMakerErrors", async (name) => {
  const folder = workspace();
  await survivesDamage(readFileSync(join(goldenFolder, name)), (bytes) => {
    writeFileSync(join(folder, "input"), bytes);
    return extract("input", "out", { cwd: folder });
  });
});
