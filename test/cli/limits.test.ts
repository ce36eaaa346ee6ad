import { mkdirSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { memoryFile } from "../../src/files/packed-file.ts";
import { joinChunks } from "../../src/targets/payload/writer.ts";
import { zipChunks } from "../../src/zip/writer.ts";
import { command, execute } from "../support/targets.ts";
import { workspace } from "../support/workspace.ts";

// Seconds of processor time, which a busy machine does not stretch, and kilobytes of memory, half of which V8 reserves.
const CAPPED = ["sh", "-c", 'ulimit -t 10; ulimit -d 1200000; exec "$@"', "sh", ...command];

const project = (source) => ({ output: "A.eve", sources: [{ path: source }] });
const bomb = await joinChunks(zipChunks([memoryFile("a", Buffer.alloc(100))]));
bomb.writeUInt32LE(2 ** 31, bomb.lastIndexOf("PK\x01\x02") + 24);
const folder = workspace({
  "huge.enf": "command=",
  "large/huge.eve": "Wrp1",
  "many.eve": Buffer.concat([Buffer.from("Wrp1\x00\x0f\x42\x41"), Buffer.alloc(5e6)]),
  "bomb.zip": bomb,
  "huge.gif": Buffer.from("GIF89a\x41\x1f\x40\x1f\0\0\0,\0\0\0\0\x41\x1f\x40\x1f\0\x02\0;", "latin1"),
  "huge.png": "",
  "wrong.json": `{"sources":[${"1,".repeat(4e6)}1]}`,
  "loop/a": "",
  ...Object.fromEntries(["large", "deep", "loop"].map((name) => [`${name}.json`, project(name)])),
});
for (const name of ["huge.enf", "large/huge.eve", "huge.png"]) truncateSync(join(folder, name), 2 ** 31);
mkdirSync(join(folder, "deep", "d/".repeat(257)), { recursive: true });
symlinkSync(".", join(folder, "loop/back"));

test.each([
  ["build huge.enf", "16 MiB"],
  ["build wrong.json", "expected object"],
  ["build large.json", "2 GiB"],
  ["list large/huge.eve", "2 GiB"],
  ["extract bomb.zip -o out", "2 GiB"],
  ["check many.eve", "1,000,000"],
  ["run many.eve", "1,000,000"],
  ["build deep.json", "256 deep"],
  ["build loop.json", "loop/back: This link"],
  ["icon make huge.gif -o a.ico", "64 million"],
  ["icon make huge.png -o a.ico", "1 GiB"],
  ["icon extract huge.png -o out", "1 GiB"],
  ["init large/huge.eve", "2 GiB"],
  ["eni gen huge.png -o out", "not a valid class file"],
  ["init huge.png", "not a valid class file"],
])("%s is refused under a cap on memory and time", (line, limit) => {
  const { status, stderr } = execute(folder, [...CAPPED, ...line.split(" ")]);
  expect([status, stderr]).toEqual([1, expect.stringContaining(limit)]);
});
