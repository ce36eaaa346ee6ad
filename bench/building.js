// Times whole evemaker processes: beside the original EveMaker, at ten times the size, and on a 1 GB project.
//
//   EVE_SDK=.../programs JAVA8=.../bin/java xvfb-run node bench/building.js [original] [growth] [memory] [warnings]

import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { readEve } from "../dist/lib/index.js";

const bin = fileURLToPath(new URL("../bin/evemaker.js", import.meta.url));
const RUNS = 7;
const sections = { original: besideOriginal, growth, memory, warnings };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sections);
const sdk = process.env.EVE_SDK && resolve(process.env.EVE_SDK);
const work = mkdtempSync(join(tmpdir(), "evemaker-bench-"));
const peakReporter = join(work, "peak.cjs");

function run(program, args) {
  const start = performance.now();
  const { status, stderr, error } = spawnSync(program, args, { cwd: work, stdio: ["ignore", "ignore", "pipe"] });
  if (status !== 0) throw error ?? new Error(`${args.join(" ")} failed:\n${stderr}`);
  return { ms: performance.now() - start, mb: Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024 };
}

const evemaker = (...args) => run(process.execPath, ["-r", peakReporter, bin, ...args]);

/** Takes turns, so that a busy moment hits all sides alike. Returns each side's median run. */
function race(...sides) {
  const rounds = Array.from({ length: RUNS }, () => sides.map((side) => side()));
  return sides.map((_, index) => rounds.map((round) => round[index]).sort((a, b) => a.ms - b.ms)[RUNS >> 1]);
}

const show = ({ ms, mb }) => `${ms.toFixed(0)} ms${mb ? `, ${mb.toFixed(0)} MB` : ""}`;

function writeProject(name, source, archive = {}) {
  const project = { output: `${name}.eve`, sources: [{ path: source }], archive: { commandLine: false, ...archive } };
  writeFileSync(join(work, `${name}.json`), JSON.stringify(project));
  evemaker("convert", `${name}.json`, `${name}.enf`);
}

function unpackLibrary() {
  if (!sdk) throw new Error("Set EVE_SDK to the programs folder of an Eve SDK.");
  evemaker("extract", join(sdk, "resources/eve.eve"), "-o", "library");
}

function besideOriginal() {
  unpackLibrary();
  const original = ["-cp", join(sdk, "eve.jar"), "Eve", join(sdk, "EveMaker.eve"), "-c", "-s", "-e"];
  const cases = { "all files": ["library", {}], "eve/ui, pooled": ["library/eve/ui", { stringPool: true }] };
  for (const [label, [source, archive]] of Object.entries(cases)) {
    writeProject("p", source, archive);
    const [ours, theirs] = race(
      () => evemaker("build", "-e", "p.enf", "-o", "ours.eve"),
      () => run(process.env.JAVA8 ?? "java", [...original, "p.enf", "-o", "theirs.eve"]),
    );
    const same = readFileSync(join(work, "ours.eve")).equals(readFileSync(join(work, "theirs.eve")));
    const ratio = (theirs.ms / ours.ms).toFixed(1);
    console.log(`${label}: ${show(ours)}; the original ${show(theirs)}; ${ratio}x; same bytes: ${same}`);
    if (!same) process.exitCode = 1;
  }
}

function growth() {
  unpackLibrary();
  const library = readEve(readFileSync(join(sdk, "resources/eve.eve")));
  // Each copy gets packages of its own (names of the same length), so that `check` follows ten times as much.
  for (let copy = 0; copy < 10; copy++) {
    const rename = (text) =>
      copy === 0 ? text : text.replaceAll("eve/", `ev${copy}/`).replaceAll("java/", `jav${copy}/`);
    for (const { name, data } of library) {
      const path = join(work, "ten", name.includes("/") ? rename(name) : `${copy}${name}`);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, rename(Buffer.from(data).toString("latin1")), "latin1");
    }
  }
  writeProject("one", "library");
  writeProject("ten", "ten");
  const commands = {
    build: (name) => ["build", `${name}.enf`],
    list: (name) => ["list", `${name}.eve`],
    extract: (name) => ["extract", `${name}.eve`, "-o", mkdtempSync(join(work, "out"))],
    check: (name) => ["check", `${name}.eve`, "--sdk", sdk],
  };
  for (const [label, command] of Object.entries(commands)) {
    const [one, ten] = race(...["one", "ten"].map((name) => () => evemaker(...command(name))));
    console.log(`${label}: ${show(one)}; ten times the files ${show(ten)}; ${(ten.ms / one.ms).toFixed(1)}x the time`);
  }
}

function memory() {
  mkdirSync(join(work, "large"));
  const megabyte = Buffer.alloc(1e6, "large");
  for (let index = 0; index < 500; index++) {
    writeFileSync(join(work, "large/one.bin"), megabyte, { flag: "a" });
    writeFileSync(join(work, `large/${index}.bin`), megabyte);
  }
  for (const [label, archive] of Object.entries({ "1 GB": {}, "1 GB with a zip": { zip: true } })) {
    writeProject("large", "large", archive);
    console.log(`${label}: ${show(evemaker("build", "large.enf"))}`);
  }
}

/** The search for gaps comes last in a build, and reports itself as "Checking". */
function warnings() {
  const timed = `
    const { build, loadProject } = await import(${JSON.stringify(new URL("../dist/lib/index.js", import.meta.url))});
    let written = 0;
    const onProgress = ({ stage }) => stage === "Checking" || (written = performance.now());
    await build(await loadProject("jar.json"), { targets: ["node"], onProgress });
    console.log(performance.now() - written, performance.now());`;
  for (const jar of ["gson", "commons-compress", "guava"].map((name) => `/usr/share/java/${name}.jar`)) {
    writeProject("jar", jar);
    const measure = () => {
      const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", timed], { cwd: work });
      const [ms, whole] = String(stdout).split(" ").map(Number);
      return { ms, whole };
    };
    const [{ ms, whole }] = race(measure);
    console.log(`${jar}: ${ms.toFixed(0)} ms of ${whole.toFixed(0)} ms`);
  }
}

try {
  writeFileSync(peakReporter, 'process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS));');
  for (const name of chosen) sections[name]();
} finally {
  rmSync(work, { recursive: true, force: true });
}
