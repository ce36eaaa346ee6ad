import { randomBytes } from "node:crypto";
import { appendFileSync, mkdirSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { memoryFile } from "../../src/files/packed-file.ts";
import { joinChunks } from "../../src/targets/payload/writer.ts";
import { zipChunks } from "../../src/zip/writer.ts";
import { command, execute } from "../support/targets.ts";
import { codesOf, javac, workspace, writeFiles } from "../support/workspace.ts";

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

describe("an application of 450 MB", () => {
  const settings = (path, compress) => ({ name: "A", sources: [{ path }], targetOptions: { compress } });
  const large = workspace({
    "noise/data": "",
    "zeros/data": "",
    "noise.json": settings("noise", "desktop"),
    "stored.json": settings("zeros", "never"),
    "zeros.json": settings("zeros", "desktop"),
  });
  beforeAll(() => {
    const noise = randomBytes(10e6);
    for (let count = 0; count < 45; count++) appendFileSync(join(large, "noise/data"), noise);
    truncateSync(join(large, "zeros/data"), 450e6);
  });

  test.each(["noise.json", "stored.json"])("is no script or page, under the same cap: %s", (file) => {
    const { stdout } = execute(large, [...CAPPED, "build", file, "--json", "-t", "node", "-t", "applet"]);
    expect(codesOf(JSON.parse(stdout)).slice(-2)).toEqual(["too-large-for-script", "too-large-for-script"]);
  });

  test("is a script all the same if it compresses well", () => {
    expect(execute(large, [...command, "build", "zeros.json", "-t", "node"]).status).toBe(0);
  });
});

test("a program that reads a huge file whole is refused as on Java, under the same cap", () => {
  const source = `import java.io.*; import java.nio.file.*;
    public class Whole {
      static void attempt(java.util.concurrent.Callable<?> read) throws Exception {
        try { System.out.println(read.call()); } catch (OutOfMemoryError e) { System.out.println(e.getClass()); }
      }
      public static void main(String[] args) throws Exception {
        attempt(() -> Files.readAllBytes(Path.of("huge")));
        attempt(() -> Files.readString(Path.of("huge")));
        attempt(() -> new FileInputStream("huge").readAllBytes());
        attempt(() -> Files.mismatch(Path.of("huge"), Path.of("Whole.class")));
        attempt(() -> Files.mismatch(Path.of("huge"), Path.of("zeros")));
        attempt(() -> Files.readAllBytes(Path.of("/proc/self/stat")).length > 0);
      }
    }`;
  const classes = javac({ "Whole.java": source });
  writeFiles(classes, { huge: "", zeros: Buffer.alloc(20_000) });
  truncateSync(join(classes, "huge"), 5e9);
  expect(execute(classes, [...CAPPED, "run", "-cp", ".", "Whole"])).toEqual(execute(classes, ["java", "Whole"]));
});
