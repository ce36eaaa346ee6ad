// Keeps a server on our VM under steady load on loopback, and fails unless its memory stays flat. Half of the requests
// go to the JDK's HttpServer over kept connections, and half to a ServerSocket with a thread for each.
//
//   node bench/server.js [SECONDS=600] [REQUESTS_PER_SECOND=100]

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const bin = fileURLToPath(new URL("../bin/evemaker.js", import.meta.url));
const source = fileURLToPath(new URL("server/Soak.java", import.meta.url));
const [seconds = 600, rate = 100] = process.argv.slice(2).map(Number);
const SAMPLES = 10;
/** From the middle of the run to its end. Before that, code is still being compiled. */
const FLAT_GROWTH = 1.05;
const work = mkdtempSync(join(tmpdir(), "evemaker-bench-"));

async function get(port, path) {
  const response = await fetch(`http://127.0.0.1:${port}${path}`);
  if (!response.ok) throw new Error(`${path} gave ${response.status}`);
  return response.text();
}

async function soak(ports) {
  const start = performance.now();
  const elapsed = () => (performance.now() - start) / 1000;
  const megabytes = [];
  let requests = 0;
  while (megabytes.length < SAMPLES) {
    while (elapsed() < (seconds * (megabytes.length + 1)) / SAMPLES) {
      await Promise.all([...ports, ...ports].map((port) => get(port, `/page/${requests++}`)));
      await sleep(Math.max(0, (requests / rate - elapsed()) * 1000));
    }
    megabytes.push((await get(ports[0], "/memory")) / 2 ** 20);
    console.log(`${elapsed().toFixed(0)} s, ${requests} requests: ${megabytes.at(-1).toFixed(1)} MB in use`);
  }
  return megabytes.at(-1) / megabytes[SAMPLES / 2 - 1];
}

let server;
try {
  execFileSync("javac", ["-nowarn", "-d", work, source]);
  server = spawn(process.execPath, [bin, "run", "-cp", work, "Soak"], { stdio: ["ignore", "pipe", "inherit"] });
  const [line] = await once(server.stdout, "data");
  const growth = await soak(`${line}`.trim().split(" "));
  console.log(`Over the second half: ${growth.toFixed(3)}x, ${growth <= FLAT_GROWTH ? "flat" : "growing"}`);
  process.exitCode = growth <= FLAT_GROWTH ? 0 : 1;
} finally {
  server?.kill();
  rmSync(work, { recursive: true, force: true });
}
