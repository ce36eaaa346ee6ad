// Times whole processes of bench/programs on our VM beside its peers.
//
//   [EVE_SDK=.../programs JAVAC8=.../bin/javac] node bench/vm.js [interpreters] [jit] [withoutEval] [start]

import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeEve } from "../dist/lib/index.js";

const bin = fileURLToPath(new URL("../bin/evemaker.js", import.meta.url));
const programs = fileURLToPath(new URL("programs", import.meta.url));
const DEFAULT_SIZES = {
  Allocation: 350,
  Calls: 50,
  Doubles: 160,
  IntArrays: 40,
  Longs: 1000,
  Strings: 300,
  Tables: 240,
  Threads: 200,
};
const work = mkdtempSync(join(tmpdir(), "evemaker-bench-"));
const sources = readdirSync(programs).filter((name) => name.endsWith(".java"));

function time(program, ...args) {
  const start = performance.now();
  const { stdout, status, error } = spawnSync(program, args, { cwd: work, encoding: "utf8" });
  if (status !== 0) throw error ?? new Error(`${program} ${args.join(" ")} failed`);
  // The 2008 VM prints a stack trace first.
  return { ms: performance.now() - start, result: stdout.trim().split(/\r?\n/).at(-1) };
}

/** The best time of each side, which take turns and must all print the same. */
function race(runs, sides) {
  const rounds = Array.from({ length: runs }, () => sides.map((side) => side()));
  const results = new Set(rounds.flat().map(({ result }) => result));
  if (results.size > 1) throw new Error(`The results differ: ${[...results].join(", ")}`);
  return sides.map((_, index) => Math.min(...rounds.map((round) => round[index].ms)));
}

const ours =
  (...args) =>
  () =>
    time(process.execPath, bin, "run", "-cp", "classes", ...args);
const java =
  (options, ...args) =>
  () =>
    time("java", ...options, "-cp", "classes", ...args);
const mean = (ratios) => Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length).toFixed(2);

/** The SDK's command-line VM, with its library and the programs beside it. Undefined without the SDK. */
function originalVm() {
  const { EVE_SDK, JAVAC8 } = process.env;
  if (!EVE_SDK || !JAVAC8) return undefined;
  mkdirSync(join(work, "old"));
  execFileSync(JAVAC8, ["-nowarn", "-source", "1.4", "-target", "1.4", "-d", join(work, "old"), ...sources], {
    cwd: programs,
    stdio: "ignore",
  });
  const classes = readdirSync(join(work, "old")).map((name) => ({ name, data: readFileSync(join(work, "old", name)) }));
  writeFileSync(join(work, "bench.eve"), writeEve(classes));
  writeFileSync(join(work, "eve.eve"), readFileSync(join(EVE_SDK, "resources/eve.eve")));
  writeFileSync(join(work, "eve"), readFileSync(join(EVE_SDK, "resources/linux-x86-cl_stub")));
  chmodSync(join(work, "eve"), 0o755);
  return (name) => () => time(join(work, "eve"), "bench.eve", name);
}

function interpreters() {
  const original = originalVm();
  const rows = Object.keys(DEFAULT_SIZES).map((name) => {
    const [ourMs, interpreterMs] = race(3, [ours(name), java(["-Xint"], name)]);
    const originalMs = original ? race(1, [ours(name), original(name)])[1] : Number.NaN;
    console.log(
      `${name}: ${ourMs.toFixed(0)} ms; java -Xint ${interpreterMs.toFixed(0)} ms; the 2008 VM ${originalMs.toFixed(0)} ms`,
    );
    return [interpreterMs / ourMs, originalMs / ourMs];
  });
  console.log(
    `As fast as java -Xint: ${mean(rows.map(([ratio]) => ratio))}x; as the 2008 VM: ${mean(rows.map(([, ratio]) => ratio))}x`,
  );
}

function jit() {
  const ratios = Object.entries(DEFAULT_SIZES).map(([name, size]) => {
    const [ourMs, javaMs] = race(3, [ours(name, `${size * 10}`), java([], name, `${size * 10}`)]);
    console.log(`${name} at ten times the size: ${ourMs.toFixed(0)} ms; HotSpot ${javaMs.toFixed(0)} ms`);
    return ourMs / javaMs;
  });
  console.log(`HotSpot's time: ${mean(ratios)}x`);
}

/** As in a page whose policy forbids `eval`, at a tenth of the size. */
function withoutEval() {
  const rows = Object.entries(DEFAULT_SIZES).map(([name, size]) => {
    const args = [name, `${size / 10}`];
    const strictly = () =>
      time(process.execPath, "--disallow-code-generation-from-strings", bin, "run", "-cp", "classes", ...args);
    const [strictMs, ourMs, interpreterMs] = race(1, [strictly, ours(...args), java(["-Xint"], ...args)]);
    console.log(
      `${name}: without eval ${strictMs.toFixed(0)} ms; with it ${ourMs.toFixed(0)} ms; java -Xint ${interpreterMs.toFixed(0)} ms`,
    );
    return strictMs / interpreterMs;
  });
  console.log(`Without eval, the time of java -Xint: ${mean(rows)}x`);
}

function start() {
  const [ourMs, nodeMs] = race(30, [ours("Hello"), () => ({ ...time(process.execPath, "-e", "0"), result: "Hello" })]);
  writeFileSync(join(work, "peak.cjs"), 'process.on("exit", () => console.log(process.resourceUsage().maxRSS));');
  const megabytes = time(process.execPath, "-r", "./peak.cjs", bin, "run", "-cp", "classes", "Hello").result / 1024;
  console.log(
    `Hello: ${ourMs.toFixed(0)} ms, ${megabytes.toFixed(0)} MB; node -e 0: ${nodeMs.toFixed(0)} ms; ${(ourMs / nodeMs).toFixed(2)}x`,
  );
}

const sections = { interpreters, jit, withoutEval, start };
try {
  execFileSync("javac", ["-nowarn", "-d", join(work, "classes"), ...sources], { cwd: programs, stdio: "ignore" });
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sections)) sections[name]();
} finally {
  rmSync(work, { recursive: true, force: true });
}
