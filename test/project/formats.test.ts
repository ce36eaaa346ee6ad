import { readdirSync, readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { loadProject } from "../../src/index.ts";
import { formatEnf } from "../../src/project/enf.ts";
import { formatJsonProject } from "../../src/project/json-writer.ts";
import { compileMask } from "../../src/project/mask.ts";
import { parseProject } from "../../src/project/project.ts";
import { encodeRecord } from "../../src/project/record.ts";
import { projectJsonSchema } from "../../src/project/schema.ts";
import { defaultAdvancedTarget, defaultSettings } from "../../src/project/settings.ts";
import { goldenFolder, workspace } from "../support/workspace.ts";

const parse = async (content) => (await parseProject(Buffer.from(content), "p", [])).settings;
const throughJson = async (content) => formatEnf(await parse(formatJsonProject(await parse(content))));
const golden = (name) => readFileSync(join(goldenFolder, name, "project.enf"), "utf8");

test.each(["plain", "command-line", "install", "masks", "non-ascii", "splash", "zip-also"])(
  "%s comes back from JSON as the original wrote it",
  async (name) => expect(await throughJson(golden(name))).toBe(golden(name)),
);

test("any text survives in any field, through both formats", async () => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(..."%&+={|} \n\r\\"), fc.string({ unit: "binary", minLength: 1, maxLength: 1 })),
  });
  const property = fc.asyncProperty(text, text, text, async (a, b, c) => {
    const settings = defaultSettings();
    settings.command.arguments = a;
    settings.install.title = b;
    settings.targets = [`t${a}`, "windows", "linux", "Linux-x86-GTK2"];
    settings.sources = [{ path: c, mask: a, prefix: b, subfolders: false, enf: { [`k${a}`]: c } }];
    settings.advancedTargets = [{ ...defaultAdvancedTarget(), stub: c, javaHybrid: true }];
    settings.enf.install = { [`k${b}`]: a };
    expect(await parse(await throughJson(formatEnf(settings)))).toEqual(settings);
  });
  await fc.assert(property, { seed: 1 });
});

test("unknown keys are kept, and so is a choice that has no name", async () => {
  const written = await throughJson("command=later%3D1&eveInfo=extra%3Dx&future=a+b&librarySelect=7");
  for (const part of ["%26later%3D1&", "%26extra%3Dx&", "&future=a+b", "&librarySelect=7&"])
    expect(written).toContain(part);
});

test("values are read as the original reads them", async () => {
  const line =
    "eveInfo=makeZip%3DYes%26usePool%3D1%26commandLine%3Dheight%253D5&command=width%3D12x%26height%3D9%26programName%3D%25c3%25A9&icon=a&icon=b";
  expect(await parse(line)).toMatchObject({
    name: "Ã©",
    archive: { zip: true, stringPool: false },
    command: { width: 0, height: 5 },
    targetOptions: { icon: "a" },
  });
});

test("Jewel's project is read", async () => {
  const labels = encodeRecord([
    ["", "Jar - Java 1.2"],
    ["", "PocketPC - SH3"],
  ]);
  const entries = encodeRecord([["ewesoft/apps/jewel/EweDirEntry", "path=bin&pathInEwe=a/"]]);
  const line = encodeRecord([
    ["command", "ewes=b.ewe&appletWidth=80"],
    ["targets", encodeRecord([["=Target", encodeRecord([["ewe/data/MultiListSelect$SelectedItems", labels]])]])],
    ["eweInfo", encodeRecord([["entries", entries]])],
  ]);
  expect(await parse(line)).toMatchObject({
    sources: [{ path: "bin", prefix: "a/", mask: "*.class", subfolders: false }],
    command: { extraArchives: "b.ewe" },
    applet: { width: 80 },
    targets: ["jar", "PocketPC - SH3"],
  });
});

describe.each([
  ["enf", golden("non-ascii")],
  ["json", '{\n"name": "Grüße",\n"sources": []\n}\n'],
])("a project in %s", (_, text) => {
  test.each(
    Object.entries({
      "a byte order mark": `\ufeff${text}`,
      "UTF-16": Buffer.from(`\ufeff${text}`, "utf16le"),
      "big-endian UTF-16": Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
      "UTF-16 without a mark": Buffer.from(text, "utf16le"),
      CRLF: text.replaceAll("\n", "\r\n"),
      "blank lines": `\r\n \n${text}\n\n`,
    }),
  )("is the same with %s", async (_, variant) => expect(await parse(variant)).toEqual(await parse(text)));
});

test("a project in Latin-1 is read, with a warning", async () => {
  const diagnostics = [];
  const { settings } = await parseProject(Buffer.from("command=programName%3DGrüße", "latin1"), "p", diagnostics);
  expect([settings.name, diagnostics[0].code]).toEqual(["Grüße", "project-encoding"]);
});

test.each(["", "hello", "a=1&b=2", "command=ls -l", '{"name": "x", "version": "1"}', "[]", "\xca\xfe\xba\xbe"])(
  "%j is no project",
  (text) => expect(parse(text)).rejects.toMatchObject({ code: "not-a-project" }),
);

test("a project over 16 MiB is refused", async () => {
  const file = join(workspace({ "p.enf": golden("plain") }), "p.enf");
  truncateSync(file, 16 * 2 ** 20 + 1);
  await expect(loadProject(file)).rejects.toMatchObject({ code: "project-too-large" });
});

test("mistakes in JSON are named with their place", async () => {
  await expect(parse('{"sources": [{"path": "a", "maks": ""}], "archive": {"zip": "yes"}}')).rejects.toThrow(
    'There is no field "sources[0].maks". Did you mean "mask"?\n"archive.zip": expected boolean, received string.',
  );
  await expect(parse('{\n  "sources": []\n]')).rejects.toThrow(/line 3, column 1/);
});

test("the published schema is current", () =>
  expect(`${JSON.stringify(projectJsonSchema(), undefined, 2)}\n`).toMatchFileSnapshot(
    "../../schema/project.schema.json",
  ));

test.each([
  ["*.*", ["noext", ".hidden", "a.b"], []],
  ["*", ["noext"], ["a.txt", ".hidden"]],
  ["*.txt", ["A.TXT", "a.b.txt"], ["a.txtx"]],
  ["*.png,*.txt", ["a.txt"], ["a.png"]],
  ["a*b.txt", ["ax.txt"], ["b.txt"]],
  ["a?.txt", ["a?.txt"], ["ab.txt"]],
  ["*.txt; *.png", [" a.png"], ["a.png"]],
  ["sub/é.txt", ["é.TXT"], ["É.txt"]],
  ["", [], ["a"]],
])("the mask %j", (mask, taken, left) => {
  expect([...taken, ...left].filter((name) => compileMask(mask).some((matches) => matches(name)))).toEqual(taken);
});

const samples = process.env.EVE_SAMPLES;

test.skipIf(!samples)("real projects survive a round trip through JSON (needs EVE_SAMPLES)", async () => {
  const names = readdirSync(samples).filter((name) => /\.[ej]nf$/.test(name));
  expect(names).not.toEqual([]);
  for (const name of names) {
    const text = readFileSync(join(samples, name), "utf8");
    const written = await throughJson(text);
    expect(await parse(written)).toEqual(await parse(text));
    if (text.includes("dontCreateEveInCommandLine")) expect(written).toBe(text.replace("\r", ""));
  }
});

test("a long list is read and checked to its end", async () => {
  const sources = Array.from({ length: 5000 }, (_, index) => ({ path: `${index}` }));
  expect((await parse(JSON.stringify({ sources }))).sources).toHaveLength(5000);
  await expect(parse(JSON.stringify({ sources: [...sources, 1] }))).rejects.toThrow('"sources[5000]"');
});

test("an .enf has no escapes of four digits, and keeps a stray per cent sign", async () => {
  expect((await parse("command=programName%3D%u0041%e9%zz%")).name).toBe("%u0041é%zz%");
});
