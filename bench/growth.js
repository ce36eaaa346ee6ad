// Sweeps the collections, builders, locks and pools over sizes, on our VM beside `java`. A job that grows faster than
// on Java shows as a ratio that rises with the size.
//
//   [SIZES="10000 100000 1000000"] node bench/growth.js [JOB...]

import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const bin = fileURLToPath(new URL("../bin/evemaker.js", import.meta.url));
const source = fileURLToPath(new URL("growth/Growth.java", import.meta.url));
const sizes = (process.env.SIZES ?? "10000 100000 1000000").split(" ");
const TIME_LIMIT_MS = 20_000;
const work = mkdtempSync(join(tmpdir(), "evemaker-bench-"));

function linesOf([program, ...words], ...args) {
  const options = { cwd: work, encoding: "utf8", timeout: TIME_LIMIT_MS, killSignal: "SIGKILL" };
  const { stdout } = spawnSync(program, [...words, "-cp", ".", "Growth", ...args], options);
  return stdout.split("\n").filter(Boolean);
}

function cell(size, ours, theirs) {
  if (!ours || !theirs) return `${size}: not finished ${ours ? "on java" : "here"}`;
  const [[, ourMs, ourResult], [, javaMs, javaResult]] = [ours.split(" "), theirs.split(" ")];
  if (ourResult !== javaResult) throw new Error(`At ${size} the result is ${ourResult}, and on java ${javaResult}`);
  return `${size}: ${ourMs} ms, ${(ourMs / Math.max(javaMs, 1)).toFixed(1)}x`;
}

try {
  execFileSync("javac", ["-nowarn", "-d", work, source]);
  for (const job of process.argv.length > 2 ? process.argv.slice(2) : linesOf(["java"])) {
    const [ours, theirs] = [[process.execPath, bin, "run"], ["java"]].map((vm) => linesOf(vm, job, ...sizes));
    console.log(`${job.padEnd(28)} ${sizes.map((size, at) => cell(size, ours[at], theirs[at]).padEnd(28)).join(" ")}`);
  }
} finally {
  rmSync(work, { recursive: true, force: true });
}
