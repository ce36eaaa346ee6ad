import { closeSync, openSync, rmSync, truncateSync, writeFileSync, writeSync } from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import {
  argumentsIn,
  buildWell,
  command,
  DRAWN,
  drawingProject,
  environment,
  execute,
  NODE_ARGUMENTS,
  probeProject,
} from "../support/targets.ts";
import { filesUnder, javac, workspace } from "../support/workspace.ts";

const STRANGER = ["unshare", "--user", "--map-user=54321"];
const canBeStranger = execute(".", [...STRANGER, "true"]).status === 0;

describe("a program", () => {
  const source = `public class W {
    public static void main(String[] args) throws Exception {
      boolean seesFolder = new java.io.File(".").exists();
      System.out.print(System.getProperty("user.home") + " " + seesFolder + " " + new ProcessBuilder("/bin/true").start().waitFor());
    }
  }`;
  const classes = javac({ "W.java": source });
  const folder = workspace({ "evemaker.json": { name: "W", startingClass: "W", sources: [{ path: classes }] } });
  const launches = Object.entries({
    run: [...command, "run", "-cp", classes, "W"],
    linux: [join(folder, "W/Linux/W")],
    node: [process.execPath, join(folder, "W/Node/W.cjs")],
  });
  beforeAll(() => void buildWell(folder, "-t", "linux", "-t", "node"));

  test.runIf(canBeStranger).each(launches)("starts with no HOME and no account: %s (needs unshare)", (_, launch) => {
    expect(execute(folder, [...STRANGER, ...launch], { env: {} })).toEqual({
      status: 0,
      stdout: "? true 0",
      stderr: "",
    });
  });

  test.each(launches)("starts with an empty HOME in a deleted folder: %s", (_, launch) => {
    const deleting = ["/bin/sh", "-c", '/bin/rmdir "$PWD" && exec "$@"', "sh", ...launch];
    const stdout = `${userInfo().homedir} false 0`;
    expect(execute(workspace(), deleting, { env: { HOME: "" } })).toEqual({ status: 0, stdout, stderr: "" });
  });
});

describe("a program that unpacks native packages", () => {
  const folder = drawingProject();
  beforeAll(() => void buildWell(folder, "-t", "linux"));

  test.runIf(canBeStranger)("runs without a home, and leaves nothing behind (needs unshare)", () => {
    const TMPDIR = workspace();
    expect(execute(folder, [...STRANGER, "D/Linux/D"], { env: { TMPDIR } })).toEqual(DRAWN);
    expect(filesUnder(TMPDIR)).toEqual([]);
  });

  function zeroPart(path) {
    const descriptor = openSync(path, "r+");
    writeSync(descriptor, Buffer.alloc(4096), 0, 4096, 64);
    closeSync(descriptor);
  }

  test.each([
    ["cut short", /\.node$/, (path) => truncateSync(path, 100_000)],
    ["overwritten in part", /\.node$/, zeroPart],
    ["deleted", /\.js$/, (path) => rmSync(path)],
    ["emptied, with their checksums", /./, (path) => writeFileSync(path, "")],
  ])("repairs files of its cache that are %s", (_, names, damage) => {
    const env = { ...environment, EVEMAKER_CACHE: workspace(), TMPDIR: "/absent" };
    expect(execute(folder, ["D/Linux/D"], { env })).toEqual(DRAWN);
    const damaged = filesUnder(env.EVEMAKER_CACHE).filter((name) => names.test(name));
    expect(damaged).not.toEqual([]);
    for (const name of damaged) damage(join(env.EVEMAKER_CACHE, name));
    expect(execute(folder, ["D/Linux/D"], { env })).toEqual(DRAWN);
  });
});

describe("arguments that Node knows", () => {
  const folder = probeProject();
  // Only a runtime that we can edit leaves these alone, even after two dashes.
  const exceptConfiguration = NODE_ARGUMENTS.filter((word) => !word.includes("config-file"));
  beforeAll(() => {
    buildWell(folder, "-t", "linux", "-t", "node");
    execute(folder, [...command, "vm", "make", "--command-line", "-o", "eve"]);
  });

  test.each([
    ["an executable", ["P/Linux/P"], NODE_ARGUMENTS],
    ["a stand-alone VM", ["./eve", "P.eve"], NODE_ARGUMENTS],
    ["a script", ["P/Node/P.cjs"], exceptConfiguration],
    ["run", [...command, "run", "--", "P.eve"], exceptConfiguration],
  ])("reach main from %s", (_, launch, words) => {
    const { stdout, stderr } = execute(folder, [...launch, ...words], { input: "return\n" });
    expect([argumentsIn(stdout), stderr]).toEqual([words, ""]);
  });
});
