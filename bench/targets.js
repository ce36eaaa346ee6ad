// Builds and starts Hello World as a Linux executable and as a folder with a Java runtime, beside
// `jpackage --type app-image`, and weighs the other targets and the packages.
//
//   node bench/targets.js [besideJpackage|smallTargets|releases]
//
// `releases` needs makensis, and fetches a JDK for Windows unless WINDOWS_JDK names one.

import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

const bin = fileURLToPath(new URL("../bin/evemaker.js", import.meta.url));
const source = fileURLToPath(new URL("programs/Hello.java", import.meta.url));
const work = mkdtempSync(join(tmpdir(), "evemaker-bench-"));

/** Returns the milliseconds that the whole process took. */
function runWith(env, program, ...args) {
  const start = performance.now();
  const { status, stderr, error } = spawnSync(program, args, { cwd: work, env, stdio: ["ignore", "ignore", "pipe"] });
  if (status !== 0) throw error ?? new Error(`${program} ${args.join(" ")} failed:\n${stderr}`);
  return performance.now() - start;
}

const run = (...words) => runWith(process.env, ...words);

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

function releases() {
  const project = { name: "Hello", version: "1.0", startingClass: "Hello", sources: [{ path: "input/hello.jar" }] };
  writeFileSync(join(work, "evemaker.json"), JSON.stringify(project));
  // A cache of its own makes the first build a real one.
  const env = { ...process.env, EVEMAKER_CACHE: join(work, "cache") };
  const build = (...words) => run(process.execPath, bin, "build", "--out-dir", "app", ...words);
  const buildApp = () => {
    rmSync(join(work, "app"), { recursive: true, force: true });
    return runWith(env, process.execPath, bin, "build", "--out-dir", "app", "-t", "linux-app");
  };
  const first = buildApp();
  const [ours, theirs] = race(5, [buildApp, () => jpackage("base", "--add-modules", "java.base")]);
  const ratio = (time) => `${time.toFixed(0)} ms (${(theirs / time).toFixed(1)}x as fast)`;
  console.log(
    `linux-app builds in ${ratio(ours)}, the first time in ${ratio(first)}; jpackage in ${theirs.toFixed(0)} ms`,
  );
  const windows = ["-t", "windows-app", ...(process.env.WINDOWS_JDK ? ["--jdk", process.env.WINDOWS_JDK] : [])];
  build("-t", "linux-app", ...windows, "--package", "tar", "--package", "deb", "--package", "setup");
  build("-t", "linux", "-t", "node", "--package", "tar");
  build("-t", "jar");
  const commands = {
    "linux-app": ["app/LinuxApp/Hello"],
    jpackage: ["base/Hello/bin/Hello"],
    linux: ["app/Linux/Hello"],
    node: ["app/Node/Hello.cjs"],
    jar: ["java", "-jar", "app/Jar/Hello.jar"],
  };
  const starts = race(
    21,
    Object.values(commands).map((words) => () => run(...words)),
  );
  for (const [index, name] of Object.keys(commands).entries())
    console.log(`${name} starts in ${starts[index].toFixed(0)} ms`);
  for (const folder of ["app/LinuxApp", "app/WindowsApp", "base"])
    console.log(`${folder}: ${(size(folder) / 1e6).toFixed(1)} MB`);
  for (const path of filesIn("app/Packages"))
    console.log(`${basename(path)}: ${(statSync(path).size / 1e6).toFixed(1)} MB`);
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
  const parts = { besideJpackage, smallTargets, releases };
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)) parts[name]();
} finally {
  rmSync(work, { recursive: true, force: true });
}
