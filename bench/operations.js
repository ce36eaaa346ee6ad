// The processor time of whole processes that repeat one operation, on our VM beside `java`. Needs bash.
//
//   node bench/operations.js [OPERATION...]

import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const bin = fileURLToPath(new URL("../bin/evemaker.js", import.meta.url));
const source = fileURLToPath(new URL("operations/Operations.java", import.meta.url));
const work = mkdtempSync(join(tmpdir(), "evemaker-bench-"));

function time(vm, ...args) {
  const words = ["-c", 'TIMEFORMAT="%U %S"; time "$@"', "bash", ...vm, "-cp", work, "Operations", ...args];
  const { stdout, stderr, status } = spawnSync("bash", words, {
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C" },
  });
  if (status !== 0) throw new Error(stderr);
  const [user, system] = stderr.split(" ").map(Number);
  return { ms: (user + system) * 1000, result: stdout.trim() };
}

try {
  execFileSync("javac", ["-nowarn", "-d", work, source]);
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : time(["java"]).result.split("\n")) {
    const [ours, theirs] = [[process.execPath, bin, "run"], ["java"]].map((vm) => time(vm, name));
    if (ours.result !== theirs.result) throw new Error(`${name} gives ${ours.result}, and on java ${theirs.result}`);
    console.log(
      `${name}: ${ours.ms.toFixed(0)} ms; java ${theirs.ms.toFixed(0)} ms; ${(ours.ms / theirs.ms).toFixed(1)}x`,
    );
  }
} finally {
  rmSync(work, { recursive: true, force: true });
}
