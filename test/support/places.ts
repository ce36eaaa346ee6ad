// Starts a built program in each place where it can show a window, and gives it real input there.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { onTestFinished } from "vitest";
import { openCLibrary } from "../../src/host/node/c-library.ts";
import { compileWithEve } from "./screen.ts";
import { buildWell, environment, executeAsync, windowsNode } from "./targets.ts";
import { winePrefix } from "./wine.ts";
import { hasTool, repository, workspace } from "./workspace.ts";

export const CHROMIUM = process.env.CHROMIUM ?? "/usr/bin/chromium";
const hasX = hasTool("xdotool") && hasTool("xclip") && hasTool("Xvfb");
const X_KEYS = {
  Enter: "Return",
  ArrowLeft: "Left",
  ArrowRight: "Right",
  ArrowDown: "Down",
  ArrowUp: "Up",
  Backspace: "BackSpace",
};

/** Pictures are kept for people to look at. */
export function screenshotPath(name) {
  mkdirSync(join(repository, ".cache/screenshots"), { recursive: true });
  return join(repository, ".cache/screenshots", `${name}.png`);
}

export async function startDisplay(atEnd = onTestFinished) {
  const options = ["-displayfd", "1", "-screen", "0", "1024x768x24", "-nolisten", "tcp", "-noreset"];
  const server = spawn("Xvfb", options, { stdio: ["ignore", "pipe", "ignore"] });
  atEnd(() => void server.kill());
  return `:${`${await once(server.stdout, "data")}`.trim()}`;
}

/** A drag's source looks for the mark that a window manager puts on an application's window, and there is none here. */
function markAsManaged(displayName, windows) {
  const signatures = { XOpenDisplay: "hs", XInternAtom: "hhsi", XChangeProperty: "ihhhhiipi", XCloseDisplay: "ih" };
  const x = openCLibrary("libX11.so.6", signatures);
  const display = x.XOpenDisplay(displayName);
  const state = x.XInternAtom(display, "WM_STATE", 0);
  for (const id of windows) x.XChangeProperty(display, Number(id), state, state, 32, 0, BigInt64Array.of(1n, 0n), 2);
  x.XCloseDisplay(display);
}
function onDisplay(folder, command, env, scale = 1) {
  const running = executeAsync(folder, command, env);
  onTestFinished(() => void running.child.kill());
  const run = (program, args, input) => spawnSync(program, args, { env, input, encoding: "utf8" }).stdout;
  const xdotool = (...words) => run("xdotool", words.map(String));
  return {
    output: () => running.text.stdout.replaceAll("\r", "") + running.text.stderr,
    status: async () => (await running).status,
    /** On the screen. */
    click: (x, y, button = 1) => xdotool("mousemove", x * scale, y * scale, "sleep", 0.1, "click", button),
    wheel: () => xdotool("click", 5),
    type: (text) => xdotool("type", "--delay", 60, text),
    key: (name) => xdotool("key", X_KEYS[name] ?? name.replace("Control", "ctrl")),
    clipboard: () => run("xclip", ["-o", "-selection", "clipboard"]),
    setClipboard: (text) =>
      spawnSync("xclip", ["-selection", "clipboard"], { env, input: text, stdio: ["pipe", "ignore", "ignore"] }),
    screenshot: (name) => run("import", ["-window", "root", screenshotPath(name)]),
    /** What xprop says of the window that has a title. */
    properties: (title) =>
      run("xprop", [
        "-id",
        xdotool("search", "--onlyvisible", "--name", title).split("\n")[0],
        "-notype",
        "32c",
        "_NET_WM_ICON",
        "WM_CLASS",
      ]),
    async drop(path, x, y) {
      markAsManaged(env.DISPLAY, xdotool("search", "--onlyvisible", "--maxdepth", 1, "--name", ".").trim().split("\n"));
      const source = spawn("java", ["-cp", compileWithEve("test/ui/programs/DragSource.java"), "DragSource", path], {
        env,
      });
      onTestFinished(() => void source.kill());
      await once(source.stdout, "data");
      const way = [
        [30, 30],
        [40, 40],
        [80, 80],
        [x - 4, y],
        [x - 2, y],
        [x, y],
      ].flatMap(([across, down]) => ["mousemove", across * scale, down * scale, "sleep", 0.2]);
      xdotool("sleep", 0.3, "mousemove", 20, 20, "mousedown", 1, ...way, "mouseup", 1);
    },
  };
}

function wrappedChromium(wrapper) {
  const script = join(workspace(), "chromium");
  writeFileSync(script, `#!/bin/sh\nexec ${wrapper.join(" ")} "${CHROMIUM}" "$@"\n`, { mode: 0o755 });
  return script;
}

/** Opens a page, in each of whose frames `prepare` runs first. */
export async function visit(path, prepare, query = "") {
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addInitScript(prepare);
  await page.goto(pathToFileURL(path).href + query);
  return page;
}

async function inPage(path, wrapper) {
  const browser = await chromium.launch({ executablePath: wrapper.length ? wrappedChromium(wrapper) : CHROMIUM });
  onTestFinished(() => browser.close());
  const permissions = ["clipboard-read", "clipboard-write"];
  const page = await browser.newPage({ viewport: { width: 1024, height: 768 }, permissions });
  await page.goto(pathToFileURL(path).href);
  return {
    output: () => page.locator("#output").textContent(),
    status: async () => Number(await page.locator("body[data-exit-status]").getAttribute("data-exit-status")),
    click: (x, y, button = 1) => page.mouse.click(x, y, { button: button === 3 ? "right" : "left" }),
    wheel: () => page.mouse.wheel(0, 100),
    type: (text) => page.keyboard.type(text),
    key: (name) => page.keyboard.press(name),
    clipboard: () => page.evaluate(() => navigator.clipboard.readText()),
    setClipboard: (text) => page.evaluate((value) => navigator.clipboard.writeText(value), text),
    screenshot: (name) => page.screenshot({ path: screenshotPath(name) }),
    async drop(path, x, y) {
      const session = await page.context().newCDPSession(page);
      for (const type of ["dragEnter", "dragOver", "drop"]) {
        await session.send("Input.dispatchDragEvent", {
          type,
          x,
          y,
          data: { items: [], files: [path], dragOperationsMask: 1 },
        });
      }
    },
  };
}

async function linux(folder, name, scale, { build = [], wrapper = [] } = {}) {
  buildWell(folder, "-t", "linux", ...build);
  const env = { ...environment, DISPLAY: await startDisplay(), GDK_SCALE: `${scale}` };
  return onDisplay(folder, [...wrapper, join(folder, name, "Linux", name)], env, scale);
}

/** Each takes a project's folder and its program's name, and perhaps more `build` options and a `wrapper` command. */
export const PLACES = [
  { place: "linux", isAvailable: hasX, open: (folder, name, options) => linux(folder, name, 1, options) },
  {
    place: "jar",
    isAvailable: hasX,
    async open(folder, name, { build = [], wrapper = [] } = {}) {
      buildWell(folder, "-t", "jar", ...build);
      return onDisplay(folder, [...wrapper, "java", "-jar", `${name}/Jar/${name}.jar`], {
        ...environment,
        DISPLAY: await startDisplay(),
      });
    },
  },
  {
    place: "windows",
    isAvailable: hasX && windowsNode !== undefined && hasTool("wine"),
    async open(folder, name, { build = [], wrapper = [] } = {}) {
      buildWell(folder, "-t", "windows", "--runtime", windowsNode, ...build);
      const wine = winePrefix(wrapper.length ? "wine-wrapped" : "wine-with-display", wrapper);
      wine.env.DISPLAY = await startDisplay();
      wine.start();
      onTestFinished(() => void wine.stop());
      return onDisplay(folder, [...wrapper, "wine", `${name}/Exe/${name}.exe`], wine.env);
    },
  },
  {
    place: "page",
    isAvailable: existsSync(CHROMIUM),
    async open(folder, name, { build = [], wrapper = [] } = {}) {
      buildWell(folder, "-t", "applet", ...build);
      return await inPage(join(folder, name, "Applet", `${name}.html`), wrapper);
    },
  },
  { place: "linux-dense", isAvailable: hasX, open: (folder, name, options) => linux(folder, name, 2, options) },
].filter(({ isAvailable }) => isAvailable);
