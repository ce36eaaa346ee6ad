// Times programs that others wrote as Linux executables, beside `java -jar`, at their first start and at later ones.
// They run without a network, so this needs `unshare -rn`. A job whose Debian packages are absent is left out.
//
//   node bench/real-programs.js [FOLDER]    the jobs of test/real-programs, or of another folder like it
//   node bench/real-programs.js compiler    the Eclipse compiler on our own class library (needs ecj)

import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { isInstalled, jobsIn, layOutJob } from "../test/support/jobs.js";

const ROUNDS = 3;
const root = fileURLToPath(new URL("..", import.meta.url));
const work = mkdtempSync(join(tmpdir(), "evemaker-bench-"));
const [place, cache, packed] = ["run", "cache", "packed"].map((name) => join(work, name));
const remove = (folder) => rmSync(folder, { recursive: true, force: true });

function compilerJob() {
  const platform = [".cache/classlib/base", ".cache/jdk/classes.jar"].map((path) => join(root, path)).join(":");
  const options = "-8 -nowarn -proc:none -encoding UTF-8 -d out".split(" ");
  return {
    name: "ecj on classlib/portable",
    folder: join(root, "classlib/portable"),
    jars: ["eclipse-jdt-core.jar"],
    main: "org.eclipse.jdt.internal.compiler.batch.Main",
    arguments: [...options, "-bootclasspath", platform, ".", join(root, "classlib/on-vm")],
  };
}

function build(job) {
  remove(packed);
  mkdirSync(packed);
  layOutJob(job, packed);
  const evemaker = (...args) =>
    execFileSync(process.execPath, [join(root, "bin/evemaker.js"), ...args], { cwd: packed, stdio: "pipe" });
  evemaker("init", "app.jar");
  return JSON.parse(evemaker("build", "-t", "linux", "--json")).outputs.find(({ target }) => target === "linux").path;
}

/** Runs in a fresh copy of the job's files. */
function time(job, ...launch) {
  remove(place);
  cpSync(job.folder, place, { recursive: true });
  if (existsSync(join(place, "setup.sh"))) execFileSync("sh", ["setup.sh"], { cwd: place });
  const env = { ...process.env, TZ: "UTC", LC_ALL: "C.UTF-8", DISPLAY: "", EVEMAKER_CACHE: cache };
  const offline = ["-rn", "sh", "-c", 'ip link set lo up; exec "$@"', "sh"];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync("unshare", [...offline, ...launch, ...job.arguments], {
    cwd: place,
    env,
  });
  if (status !== 0) throw new Error(`${job.name} failed:\n${stderr}`);
  return { ms: performance.now() - start, output: `${stdout}` };
}

/** The best time of `java`, of a first start and of a second, which take turns. */
function race(job) {
  const executable = build(job);
  const rounds = Array.from({ length: ROUNDS }, () => {
    remove(cache);
    return [time(job, "java", "-jar", join(packed, "app.jar")), time(job, executable), time(job, executable)];
  });
  if (new Set(rounds.flat().map(({ output }) => output)).size > 1) throw new Error(`${job.name} differs from java`);
  return rounds[0].map((_, side) => Math.min(...rounds.map((round) => round[side].ms)));
}

try {
  const chosen = process.argv[2] ?? join(root, "test/real-programs");
  const jobs = chosen === "compiler" ? [compilerJob()] : jobsIn(resolve(chosen)).filter((job) => !job.needsAwt);
  const rows = jobs.filter(isInstalled).map((job) => {
    const [javaMs, ...ours] = race(job);
    const [first, second] = ours.map((ms) => `${ms.toFixed(0)} ms (${(ms / javaMs).toFixed(2)}x)`);
    console.log(`${job.name}: java ${javaMs.toFixed(0)} ms; first start ${first}; second ${second}`);
    return ours.map((ms) => Math.log(ms / javaMs));
  });
  const mean = (side) => Math.exp(rows.reduce((sum, row) => sum + row[side], 0) / rows.length).toFixed(2);
  console.log(`By the geometric mean of ${rows.length}: first start ${mean(0)}x, second ${mean(1)}x`);
} finally {
  remove(work);
}
