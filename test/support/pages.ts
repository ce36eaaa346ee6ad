import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { CHROMIUM } from "./places.ts";
import { buildWell } from "./targets.ts";
import { javac, repository, workspace } from "./workspace.ts";

/** Builds a page of the class that the source declares first, in `NAME/Applet` of the folder that it returns. */
export function buildPage(source, settings = {}, folder = workspace()) {
  const [, name] = /public class (\w+)/.exec(source);
  const classes = javac({ [`${name}.java`]: source }, "-nowarn", "-cp", join(repository, "dist/eve.jar"));
  const project = { name, startingClass: name, sources: [{ path: classes }], targets: ["applet"], ...settings };
  buildWell(workspace({ "evemaker.json": project }), "--out-dir", join(folder, name));
  return folder;
}

/** The second half of a payload comes only after `hold`. */
export async function serve(folder, { hold = Promise.resolve(), headers = {} } = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const name = decodeURIComponent(request.url.split("?")[0].slice(1));
    requests.push(name);
    if (!existsSync(join(folder, name))) return response.writeHead(404).end();
    const bytes = readFileSync(join(folder, name));
    response.writeHead(200, { "content-type": name.endsWith(".html") ? "text/html" : "text/javascript", ...headers });
    response.write(bytes.subarray(0, bytes.length >> 1));
    if (name.endsWith(".classes.js")) await hold;
    response.end(bytes.subarray(bytes.length >> 1));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/`, requests };
}

/** Starts Chromium for the tests around. Returns what makes a visitor, who has storage of their own and must meet no error. */
export function useChromium() {
  let browser: Awaited<ReturnType<typeof chromium.launch>>;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: CHROMIUM });
  });
  afterAll(() => browser.close());
  return async (options = {}) => {
    const context = await browser.newContext(options);
    const errors = [];
    context.on("weberror", (event) => errors.push(event.error()));
    onTestFinished(() => context.close().then(() => expect(errors).toEqual([])));
    const open = async (url) => {
      const page = await context.newPage();
      await page.goto(url);
      return page;
    };
    return { context, open };
  };
}

export const outputOf = (page) => expect.poll(() => page.locator("#output").textContent(), { timeout: 30_000 });
