import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { namedBytes } from "../../src/files/file-bytes.ts";
import { memoryFile } from "../../src/files/packed-file.ts";
import { list } from "../../src/index.ts";
import { joinChunks } from "../../src/targets/payload/writer.ts";
import { readZip } from "../../src/zip/reader.ts";
import { zipChunks } from "../../src/zip/writer.ts";
import { evemaker, javac, tool, workspace } from "../support/workspace.ts";

const classes = javac({ "M.java": 'class M { public static void main(String[] a) { System.out.print("ran"); } }' });
tool(classes, "jar", "cfe", "m.jar", "M", "M.class");
const jar = readFileSync(join(classes, "m.jar"));
const script = Buffer.from('#!/bin/sh\nexec java -jar "$0" "$@"\n');

test.each([
  ["a launcher script before it", "m", [script, jar]],
  ["an executable before it", "m.exe", [readFileSync("/bin/true"), jar]],
  ["padding after it", "m.jar", [jar, Buffer.alloc(500)]],
  ["a script before it and a line end after it", "m.jar", [script, jar, Buffer.from("\n")]],
])("a jar with %s runs, as on java", (_, name, parts) => {
  const folder = workspace({ [name]: Buffer.concat(parts) });
  expect(tool(folder, "java", "-cp", name, "M")).toBe("ran");
  expect(evemaker(folder, ["run", "-jar", name])).toEqual({ status: 0, stdout: "ran", stderr: "" });
});

test("a zip that is cut short is not mistaken for a jar stored in it", async () => {
  const outer = await joinChunks(zipChunks([memoryFile("inner.jar", jar)], { store: true }));
  const folder = workspace({ "a.zip": outer.subarray(0, outer.lastIndexOf("PK\x01\x02")) });
  await expect(list(join(folder, "a.zip"))).rejects.toMatchObject({ code: "bad-zip" });
});

test("any files come back from a zip", async () => {
  const name = fc.string({ unit: "grapheme", minLength: 1 }).map((text) => `d/${text.replace(/[\\/.]/g, "_")}`);
  const entries = fc.array(fc.tuple(name, fc.uint8Array({ maxLength: 200 })), { maxLength: 20 });
  const property = fc.asyncProperty(entries, fc.boolean(), async (given, store) => {
    const zip = await joinChunks(
      zipChunks(
        given.map(([name, data]) => memoryFile(name, data)),
        { store },
      ),
    );
    const files = await readZip(namedBytes(zip, "a.zip"));
    expect(files.map((file) => [file.name, Uint8Array.from(file.read())])).toEqual(given);
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});
