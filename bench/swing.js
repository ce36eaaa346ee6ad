// Measures Swing in a page beside `java`: a small form's download and first frame, and the scrolling of a long table.
//
//   xvfb-run -s "-screen 0 1280x1024x24" node bench/swing.js

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";

const root = fileURLToPath(new URL("..", import.meta.url));
const RUNS = 7;
const work = mkdtempSync(join(tmpdir(), "evemaker-bench-"));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function build(name) {
  execFileSync("javac", ["-d", join(work, "classes", name), join(root, `bench/swing/${name}.java`)]);
  const project = { name, startingClass: name, sources: [{ path: `classes/${name}` }], targets: ["applet"] };
  writeFileSync(join(work, `${name}.json`), JSON.stringify(project));
  execFileSync(process.execPath, [join(root, "bin/evemaker.js"), "build", `${name}.json`], { cwd: work });
}

/** The first line that starts with the word, and how long after the start it came. */
async function onJava(name, word) {
  const start = performance.now();
  const child = spawn("java", ["-cp", join(work, "classes", name), name], { stdio: ["ignore", "pipe", "inherit"] });
  for await (const line of createInterface(child.stdout)) {
    if (!line.startsWith(word)) continue;
    const ms = performance.now() - start;
    if (child.kill("SIGKILL")) await once(child, "exit");
    return { line, ms };
  }
  throw new Error(`${name} never printed "${word}"`);
}

/** Notes when each word is first printed, and each time that a window's canvas gets a picture. */
function watchPage() {
  Object.assign(globalThis, { printedAt: {}, shownAt: [] });
  new MutationObserver(() => {
    for (const word of document.querySelector("#output")?.textContent.match(/[a-z]+/g) ?? [])
      printedAt[word] ??= performance.now();
  }).observe(document, { subtree: true, childList: true, characterData: true });
  const { drawImage } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.drawImage = function (...args) {
    if (this.canvas.isConnected) shownAt.push(performance.now());
    drawImage.apply(this, args);
  };
}

async function inPage(context, name, word) {
  const page = await context.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/${name}/Applet/${name}.html`);
  await page.waitForFunction((awaited) => printedAt[awaited], word, { polling: 200, timeout: 60_000 });
  const seen = await page.evaluate(() => ({ printedAt, shownAt }));
  await page.close();
  return seen;
}

// As an ordinary server does, it lets the browser use its copy.
const server = createServer((request, response) => {
  if (request.headers["if-none-match"]) return response.writeHead(304).end();
  if (!request.url.includes("/Applet/")) return response.writeHead(404).end();
  const type = request.url.endsWith(".html") ? "text/html" : "text/javascript";
  response.writeHead(200, { "content-type": type, etag: '"1"' }).end(readFileSync(join(work, request.url)));
});
await once(server.listen(0, "127.0.0.1"), "listening");
const launch = (deviceScaleFactor) =>
  chromium.launchPersistentContext(join(work, "profile"), {
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    deviceScaleFactor,
  });

try {
  for (const name of ["Form", "Rows"]) build(name);
  const folder = join(work, "Form/Applet");
  const bytes = readdirSync(folder).reduce((sum, name) => sum + gzipSync(readFileSync(join(folder, name))).length, 0);
  console.log(`The form's page: ${(bytes / 1e6).toFixed(2)} MB gzipped`);
  const peerFrames = Number((await onJava("Rows", "frames")).line.split(" ")[1]);
  for (const scale of [1, 2]) {
    const context = await launch(scale);
    await context.addInitScript(watchPage);
    if (scale === 1) {
      await inPage(context, "Form", "painted");
      const [ours, theirs] = [[], []];
      for (let run = 0; run < RUNS; run++) {
        ours.push((await inPage(context, "Form", "painted")).printedAt.painted);
        theirs.push((await onJava("Form", "painted")).ms);
      }
      const [page, java] = [ours, theirs].map(median);
      console.log(
        `Its first frame on a later visit: ${page | 0} ms, java ${java | 0} ms, ${(page / java).toFixed(2)}×`,
      );
    }
    const { printedAt, shownAt } = await inPage(context, "Rows", "frames");
    const shown = shownAt.filter((at) => at > printedAt.timing && at <= printedAt.frames).length;
    const rate = (1000 * shown) / (printedAt.frames - printedAt.timing);
    console.log(`The table at density ${scale}: ${rate | 0} frames a second, java at density 1 ${peerFrames}`);
    await context.close();
  }
} finally {
  server.close();
  rmSync(work, { recursive: true, force: true });
}
