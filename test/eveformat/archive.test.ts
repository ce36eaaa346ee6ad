import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeModifiedUtf8, encodeModifiedUtf8 } from "../../src/bytes/modified-utf8.ts";
import { storedCommandLine } from "../../src/eveformat/command-line.ts";
import { EveArchive } from "../../src/eveformat/reader.ts";
import { readEve, writeEve } from "../../src/index.ts";

const golden = (path) => new Uint8Array(readFileSync(new URL(`../golden/${path}`, import.meta.url)));

test("pooled classes come out as javac wrote them", () => {
  const classes = readEve(golden("pooled/expected.eve")).filter(({ name }) => name.endsWith(".class"));
  expect(classes.length).toBeGreaterThan(5);
  for (const { name, data } of classes) expect(data).toEqual(golden(`pooled/classes/${name}`));
});

test.each(["plain", "masks", "non-ascii"])("the files of %s make the original's archive again", (name) => {
  const bytes = golden(`${name}/expected.eve`);
  expect(writeEve(readEve(bytes).reverse())).toEqual(bytes);
});

test("every name that was written is found, and no other", () => {
  const names = fc.uniqueArray(fc.string({ unit: "binary", maxLength: 6 }), { minLength: 1 });
  fc.assert(
    fc.property(names, ([absent, ...present]) => {
      const archive = new EveArchive(writeEve(present.map((name, i) => ({ name, data: Uint8Array.of(i) }))), "a.eve");
      expect(present.map((name) => archive.read(name)[0])).toEqual(present.map((_, i) => i));
      expect(archive.has(absent)).toBe(false);
    }),
    { seed: 1 },
  );
});

test("an unsorted archive is read by a scan", () => {
  const bytes = writeEve(["a", "b", "c"].map((name, i) => ({ name, data: Uint8Array.of(i) })));
  bytes[bytes.indexOf(0x61)] = 0x7a;
  expect(new EveArchive(bytes, "a.eve").read("z")).toEqual(Uint8Array.of(0));
});

test("a renamed archive still gives its command line", () => {
  expect(storedCommandLine(new EveArchive(golden("command-line/expected.eve"), "renamed.eve"))).toEqual({
    switches: [{ name: "p5" }, { name: "w", value: "320" }, { name: "h", value: "240" }, { name: "l", value: "de" }],
    startingClass: "puzzle.Puzzle",
    extraArchives: ["Util.eve"],
    arguments: ["c:\\My Pictures\\Good.jpg", "a=1&b=50%+{x|y}"],
  });
});

test("any files come back from an archive, pooled or not", () => {
  const name = fc.string({ unit: "binary", minLength: 1 }).map((text) => `${text}.txt`);
  const resources = fc.uniqueArray(fc.record({ name, data: fc.uint8Array() }), { selector: (file) => file.name });
  const classes = fc.subarray(readEve(golden("pooled/expected.eve")).filter((file) => file.name.endsWith(".class")));
  const byName = (files) => new Map(files.map((file) => [file.name, Uint8Array.from(file.data)]));
  const property = fc.property(resources, classes, fc.boolean(), (some, others, stringPool) => {
    const files = [...some, ...others];
    expect(byName(readEve(writeEve(files, { stringPool })))).toEqual(byName(files));
  });
  fc.assert(property, { seed: 1 });
});

test("any code units come back from modified UTF-8, which has no zero byte", () => {
  const property = fc.property(fc.uint16Array(), (units) => {
    const text = String.fromCharCode(...units);
    expect(encodeModifiedUtf8(text)).not.toContain(0);
    expect(decodeModifiedUtf8(encodeModifiedUtf8(text))).toBe(text);
  });
  fc.assert(property, { seed: 1 });
});
