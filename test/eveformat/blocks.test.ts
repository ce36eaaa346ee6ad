import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { BlockArchive, cutIntoBlocks } from "../../src/eveformat/blocks.ts";
import { EveArchive, readEve } from "../../src/eveformat/reader.ts";
import { writeEve } from "../../src/eveformat/writer.ts";
import { deflatedBlock } from "../../src/files/deflated-blocks.ts";
import { JdkContents } from "../../src/jdk/contents.ts";
import { takeFiles } from "../../src/jdk/extract.ts";
import { repository } from "../support/workspace.ts";

test("blocks give back each file of the class library, and no other", () => {
  const files = readEve(readFileSync(join(repository, "dist/classlib.eve")));
  const stored = new EveArchive(writeEve(cutIntoBlocks(files).map(deflatedBlock)), "blocks");
  const blocks = new BlockArchive(stored, inflateRawSync);
  expect(stored.count).toBeGreaterThan(10);
  expect(files.filter(({ name, data }) => Buffer.compare(blocks.read(name), data) !== 0)).toEqual([]);
  for (const name of ["", "A.class", "java/lang/Objec", "java/lang/Object.classes", "zzz"]) {
    expect(blocks.read(name)).toBeUndefined();
  }
});

test("the package's modules are the JDK's files, byte for byte", () => {
  const jdk = JSON.parse(readFileSync(join(repository, ".cache/jdk/taken.json"), "utf8"));
  const shipped = new Map(new JdkContents(join(repository, "dist/jdk.eve")).files.map((file) => [file.name, file]));
  const taken = takeFiles(jdk);
  expect(taken.length).toBeGreaterThan(10_000);
  const changed = taken.filter(({ name, data }) => Buffer.compare(shipped.get(name).read(), data) !== 0);
  expect(changed.map(({ name }) => name)).toEqual([]);
});
