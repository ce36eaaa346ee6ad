import { join } from "node:path";
import { expect, test } from "vitest";
import { memoryFile } from "../../src/files/packed-file.ts";
import { withStaging } from "../../src/files/staging.ts";
import { zipChunks } from "../../src/zip/writer.ts";
import { tool, workspace } from "../support/workspace.ts";

test.each([0, 1, 2, 300])("Java reads all of %i entries, in order", async (count) => {
  const folder = workspace();
  const files = Array.from({ length: count }, (_, i) => memoryFile(`d/${count - i}`, Buffer.alloc(i)));
  await withStaging((staging) => staging.write(join(folder, "a.zip"), zipChunks(files)));
  expect(tool(folder, "jar", "tf", "a.zip").split("\n").slice(0, -1)).toEqual(files.map(({ name }) => name));
});

test.each([
  ["leaves the zip", "../a"],
  ["is too long", "é".repeat(32_768)],
])("a name that %s is refused", async (_, name) => {
  await expect(zipChunks([memoryFile(name, Buffer.alloc(0))]).next()).rejects.toMatchObject({ code: "bad-zip-name" });
});
