import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const repository = fileURLToPath(new URL("../..", import.meta.url));
export const bin = join(repository, "bin/evemaker.js");
export const goldenFolder = join(repository, "test/golden");

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "evemaker-test-")));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** A new folder holding `files`. An object is written as JSON. */
export function workspace(files = {}) {
  const folder = mkdtempSync(join(scratch, "w"));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const isBytes = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(join(folder, name), isBytes ? content : JSON.stringify(content));
  }
}

export function copyOfGolden(name, below = "") {
  const folder = join(workspace(), below);
  cpSync(join(goldenFolder, name), folder, { recursive: true });
  return folder;
}

/** Runs the built command. */
export function evemaker(cwd, args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], { cwd, encoding: "utf8", ...options });
  return { status, stdout, stderr };
}

export function tool(cwd, program, ...args) {
  return execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });
}

export function hasTool(program) {
  const { error, status } = spawnSync(program, ["--version"], { stdio: "ignore" });
  // A wrapper script whose program is gone exits with 127.
  return error === undefined && status !== 127;
}

/** Compiles `sources` and returns the folder of classes. */
export function javac(sources, ...options) {
  const folder = workspace(sources);
  tool(
    folder,
    "javac",
    "-J-XX:TieredStopAtLevel=1",
    "-encoding",
    "UTF-8",
    "-d",
    "classes",
    ...options,
    ...Object.keys(sources),
  );
  return join(folder, "classes");
}

export function filesUnder(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => join(entry.parentPath, entry.name).slice(folder.length + 1))
    .sort();
}

export const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

/** What would take CI past its time. */
export const runsSlowTests = Boolean(process.env.SLOW_TESTS);
