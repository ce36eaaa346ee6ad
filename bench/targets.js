// Builds and starts Hello World as a Linux executable, beside `jpackage --type app-image`, and weighs the other targets.
//
//   node bench/targets.js

import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

const bin = fileURLToPath(new URL("../bin/evemaker.js", import.meta.url));
const source = fileURLToPath(new URL("programs/Hello.java", import.meta.url));
const work = mkdtempSync(join(tmpdir(), "evemaker-bench-"));

/** Returns the milliseconds that the whole process took. */
function run(program, ...args) {
  const start = performance.now();
  const { status, stderr, error } = spawnSync(program, args, { cwd: work, stdio: ["ignore", "ignore", "pipe"] });
  if (status !== 0) throw error ?? new Error(`${program} ${args.join(" ")} failed:\n${stderr}`);
  return performance.now() - start;
}

/** Takes turns, so that a busy moment hits all sides alike. Returns each side's median. */
function race(runs, sides) {
  const rounds = Array.from({ length: runs }, () => sides.map((side) => side()));
  return sides.map((_, index) => rounds.map((round) => round[index]).sort((a, b) => a - b)[runs >> 1]);
}

function filesIn(folder) {
  return readdirSync(join(work, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
}

const total = (folder, sizeOf) => filesIn(folder).reduce((sum, path) => sum + sizeOf(path), 0);
const size = (folder) => total(folder, (path) => statSync(path).size);
const gzippedSize = (folder) => total(folder, (path) => gzipSync(readFileSync(path)).length);

function evemaker(library, ...targets) {
  const project = { name: "Hello", startingClass: "Hello", sources: [{ path: "input/hello.jar" }], targets };
  writeFileSync(join(work, "evemaker.json"), JSON.stringify({ ...project, targetOptions: { library } }));
  rmSync(join(work, library), { recursive: true, force: true });
  return run(process.execPath, bin, "build", "--out-dir", library);
}

function jpackage(folder, ...options) {
  rmSync(join(work, folder), { recursive: true, force: true });
  const application = ["--name", "Hello", "--input", "input", "--main-jar", "hello.jar", "--main-class", "Hello"];
  return run("jpackage", "--type", "app-image", ...application, "--dest", folder, ...options);
}

function besideJpackage() {
  const sides = [
    { label: "evemaker", folder: "all", program: "Linux/Hello", build: () => evemaker("all", "linux") },
    { label: "jpackage", folder: "full", program: "Hello/bin/Hello", build: () => jpackage("full") },
    {
      label: "jpackage, java.base only",
      folder: "base",
      program: "Hello/bin/Hello",
      build: () => jpackage("base", "--add-modules", "java.base"),
    },
  ];
  const builds = race(
    3,
    sides.map(({ build }) => build),
  );
  const starts = race(
    21,
    sides.map(
      ({ folder, program }) =>
        () =>
          run(join(work, folder, program)),
    ),
  );
  for (const [index, { label, folder }] of sides.entries()) {
    const build = `${builds[index].toFixed(0)} ms (${(builds[index] / builds[0]).toFixed(1)}x)`;
    const output = `${(size(folder) / 1e6).toFixed(1)} MB in ${filesIn(folder).length} files`;
    console.log(`${label}: builds in ${build}, ${output}, starts in ${starts[index].toFixed(0)} ms`);
  }
}

function smallTargets() {
  for (const library of ["all", "referenced"]) {
    evemaker(library, "node", "applet", "jar");
    for (const target of ["Node", "Applet", "Jar"]) {
      const [plain, gzipped] = [size, gzippedSize].map((weigh) => (weigh(join(library, target)) / 1e3).toFixed(0));
      console.log(`${target}, library "${library}": ${plain} kB, ${gzipped} kB gzipped`);
    }
  }
}

try {
  run("javac", "--release", "8", "-d", "classes", source);
  run("mkdir", "input");
  run("jar", "cf", "input/hello.jar", "-C", "classes", ".");
  besideJpackage();
  smallTargets();
} finally {
  rmSync(work, { recursive: true, force: true });
}
