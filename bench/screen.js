// Times the first frame of forms and real applications beside the original library, and measures an idle form.
//
//   EVE_SDK=.../programs EVE_APPS=... JAVA8=.../bin/java \
//     unshare -n xvfb-run -s "-screen 0 1280x1024x24" node bench/screen.js [form] [idle] [table] [applications]
//
// The applications connect to other hosts by default, hence `unshare -n`.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import koffi from "koffi";

const root = fileURLToPath(new URL("..", import.meta.url));
const { EVE_SDK, EVE_APPS, JAVA8 } = process.env;
const RUNS = 11;
const work = mkdtempSync(join(tmpdir(), "evemaker-bench-"));
const ours = (...words) => [process.execPath, join(root, "bin/evemaker.js"), "run", ...words];
const original = (classPath, ...words) => [
  JAVA8,
  "-cp",
  [join(EVE_SDK, "eve.jar"), ...classPath].join(":"),
  "Eve",
  ...words,
];

const x11 = koffi.load("libX11.so.6");
const display = x11.func("void *XOpenDisplay(str)")(null);
const screen = x11.func("long XDefaultRootWindow(void *)")(display);
const getImage = x11.func("void *XGetImage(void *, long, int, int, int, int, long, int)");
const destroyImage = x11.func("int XDestroyImage(void *)");

/** A window that is mapped and still blank has one colour. Only some rows are read, to leave the cores free. */
function isDrawn() {
  const [width, height] = [1280, 1024];
  const colours = new Set([0]);
  for (let y = 5; y < height; y += 23) {
    const image = getImage(display, screen, 0, y, width, 1, -1, 2);
    for (const pixel of new Int32Array(koffi.view(koffi.decode(image, 16, "void *"), width * 4))) colours.add(pixel);
    destroyImage(image);
  }
  return colours.size > 3;
}

async function whileShown([program, ...args], cwd, measure) {
  while (isDrawn()) await sleep(20);
  const start = performance.now();
  const child = spawn(program, args, { cwd, stdio: "ignore" });
  try {
    while (!isDrawn()) {
      if (child.exitCode !== null) throw new Error(`${args.join(" ")} ended without a window`);
      await sleep(15);
    }
    return await measure(child.pid, performance.now() - start);
  } finally {
    if (child.kill("SIGKILL")) await once(child, "exit");
  }
}

async function firstFrame(pid, ms) {
  await sleep(1500);
  return { ms, mb: /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1] / 1024 };
}

async function race(label, cwd, ...commands) {
  const runs = commands.map(() => []);
  for (let run = 0; run < RUNS; run++) {
    for (const [side, command] of commands.entries()) runs[side].push(await whileShown(command, cwd, firstFrame));
  }
  const [a, b] = runs.map((side) => side.sort((p, q) => p.ms - q.ms)[RUNS >> 1]);
  const show = ({ ms, mb }) => `${ms.toFixed(0)} ms, ${mb.toFixed(0)} MB`;
  console.log(`${label}: ${show(a)}; the original ${show(b)}; ${(a.ms / b.ms).toFixed(2)}x its time`);
}

function compile(...args) {
  const options = ["-nowarn", "--release", "8", "-cp", join(root, "dist/eve.jar")];
  execFileSync("javac", [...options, ...args], { cwd: root, stdio: "ignore" });
}

async function form() {
  await race("A form", work, ours("-cp", work, "LongTable", "100"), original([work], "LongTable", "100"));
}

async function idle() {
  const SECONDS = 20;
  const ticks = (pid) =>
    readFileSync(`/proc/${pid}/stat`, "utf8")
      .split(" ")
      .slice(13, 15)
      .reduce((sum, part) => sum + Number(part), 0);
  await whileShown(ours("-cp", work, "LongTable", "100"), work, async (pid) => {
    await sleep(3000);
    const before = ticks(pid);
    await sleep(SECONDS * 1000);
    console.log(`An idle form: ${((ticks(pid) - before) / SECONDS).toFixed(2)}% of a core`);
  });
}

function table() {
  const time = (rows) => {
    const [program, ...args] = ours("-cp", work, "LongTable", rows, "scroll");
    return Number(execFileSync(program, args, { encoding: "utf8" }));
  };
  const rounds = [1, 2, 3].map(() => [time("100"), time("100000")]);
  const [few, many] = [0, 1].map((side) => Math.min(...rounds.map((round) => round[side])));
  console.log(
    `A scroll step: ${few.toFixed(2)} ms with 100 rows; ${many.toFixed(2)} ms with 100,000; ${(many / few).toFixed(2)}x`,
  );
}

/** CACHEWOLF names a folder that holds a built CacheWolf.eve and its resources. */
async function applications() {
  const archives = [
    [join(EVE_APPS, "vdsl-tester"), "VDSLTester.eve"],
    [EVE_SDK, "EveMaker.eve"],
    ...(process.env.CACHEWOLF ? [[process.env.CACHEWOLF, "CacheWolf.eve"]] : []),
  ];
  for (const [folder, archive] of archives) {
    const copy = mkdtempSync(join(work, "app"));
    cpSync(folder, copy, { recursive: true });
    await race(archive, copy, ours(archive), original([], archive));
  }
}

const sections = { form, idle, table, applications };
try {
  compile("-d", work, "bench/forms/LongTable.java");
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sections)) await sections[name]();
} finally {
  rmSync(work, { recursive: true, force: true });
}
