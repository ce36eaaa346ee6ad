import { once } from "node:events";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { serve, useChromium } from "../support/pages.ts";
import { CHROMIUM } from "../support/places.ts";
import {
  ARGUMENTS,
  buildIn,
  buildWell,
  command,
  environment,
  executeAsync,
  probeOutput,
  probeProject,
  STATUSES,
} from "../support/targets.ts";
import { codesOf, javac, repository, workspace } from "../support/workspace.ts";

const query = `?${ARGUMENTS.map((word) => `arg=${encodeURIComponent(word)}`).join("&")}`;

describe.runIf(existsSync(CHROMIUM))("in Chromium (needs /usr/bin/chromium or CHROMIUM)", () => {
  let scribbleClasses: string;
  const newVisitor = useChromium();
  const visit = async (url) => (await newVisitor()).open(url);

  async function ending(page) {
    const status = Number(await page.locator("body[data-exit-status]").getAttribute("data-exit-status"));
    const textOf = async (stream) => (await page.locator(`#output .${stream}`).allTextContents()).join("");
    return { status, stdout: await textOf("stdout"), stderr: await textOf("stderr") };
  }

  async function expectProbeRuns(page, line, { addsFile = true } = {}) {
    await page.locator("#line").fill(line);
    if (addsFile) {
      const file = { name: "here.txt", mimeType: "text/plain", buffer: Buffer.from("right here\n") };
      await page.locator("#add-files").setInputFiles(file);
      await page.locator("#file-list a", { hasText: "here.txt" }).waitFor({ state: "attached" });
    }
    await page.keyboard.press("Enter");
    const stderr = line === "throw" ? expect.stringContaining("IllegalStateException: as asked\n\tat Probe.main") : "";
    expect(await ending(page)).toEqual({ status: STATUSES[line], stdout: probeOutput(line), stderr });
  }

  test("preferences last to the next visit", async () => {
    const source = `public class Visits { public static void main(String[] args) throws Exception {
      java.util.prefs.Preferences node = java.util.prefs.Preferences.userRoot().node("My.App");
      node.putInt("visits", node.getInt("visits", 0) + 1);
      node.flush();
      System.out.print(node.get("visits", "none"));
    } }`;
    const project = { name: "V", startingClass: "Visits", sources: [{ path: javac({ "Visits.java": source }) }] };
    const folder = workspace({ "evemaker.json": { ...project, targets: ["applet"] } });
    buildWell(folder);
    const page = await visit(`${(await serve(join(folder, "V/Applet"))).url}V.html`);
    expect(await ending(page)).toEqual({ status: 0, stdout: "1", stderr: "" });
    await page.reload();
    expect(await ending(page)).toEqual({ status: 0, stdout: "2", stderr: "" });
  });

  test("from a server, with a progress bar, and with files that last to the next visit", async () => {
    const folder = probeProject({ targets: ["applet"] });
    buildWell(folder);
    let release: () => void;
    const { url, requests } = await serve(join(folder, "P/Applet"), {
      hold: new Promise((resolve) => (release = resolve)),
    });
    const page = await visit(`${url}P.html${query}`);
    await page.waitForFunction(() => Math.abs(document.querySelector("progress").position - 0.5) < 0.05);
    release();
    await expectProbeRuns(page, "exit");
    expect(requests.sort()).toEqual(["P.classes.js", "P.html", "P.vm.js", "_resources.zip"]);
    expect(await page.locator("progress").isVisible()).toBe(false);

    await page.reload();
    await expectProbeRuns(page, "throw", { addsFile: false });
    await page.locator("summary").click();
    const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("vm.txt").click()]);
    expect(readFileSync(await download.path(), "utf8")).toBe("evemaker");
  });

  test("requests go through fetch, cryptography runs in Java, and the rest says what is missing", async () => {
    const classes = javac({ "Web.java": readFileSync(join(repository, "test/fixtures/Web.java")) });
    const project = { name: "W", startingClass: "Web", sources: [{ path: classes }], targets: ["applet"] };
    const folder = workspace({ "evemaker.json": { ...project, targetOptions: { library: "referenced" } } });
    buildWell(folder);
    const echo = createServer(async (request, response) => {
      const headers = {
        "access-control-allow-origin": "*",
        "access-control-allow-headers": "*",
        "content-type": "text/plain",
      };
      const body = `${request.method} ${request.headers["x-note"]} ${(await request.toArray()).join("")}`;
      response.writeHead(request.url === "/missing" ? 404 : 200, request.url === "/private" ? {} : headers).end(body);
    });
    await once(echo.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => echo.close().closeAllConnections());
    const base = `http://127.0.0.1:${echo.address().port}/`;
    const { url } = await serve(join(folder, "W/Applet"));
    const page = await visit(`${url}W.html?arg=${base}`);
    await page.locator("body[data-exit-status]").waitFor({ state: "attached", timeout: 90_000 });
    const { stdout } = await executeAsync(folder, ["java", "-cp", classes, "Web", base]);
    const [shared] = stdout.split("--\n");
    expect(shared).toContain("POST a sent");
    const refusals = [
      `ConnectException: The browser could not fetch ${base}private: the server is unreachable, or its CORS headers do not admit this page`,
      "SocketException: Sockets are not available on this host",
      "UnknownServiceException: A page cannot choose a proxy; the browser does",
    ];
    expect(await ending(page)).toEqual({ status: 0, stdout: `${shared}--\n${refusals.join("\n")}\n`, stderr: "" });
  }, 180_000);

  test("with loose resources, from a server and from file://, and with names that stay text", async () => {
    const name = `R&D "x" 'y' <b>#%`;
    const title = '</script></title><script>document.write("$&")</script>{{script}}';
    const applet = { zipResources: false, display: "embedded", width: 320, height: 200 };
    const settings = {
      name,
      install: { title },
      applet,
      targets: ["applet"],
      targetOptions: { library: "referenced" },
    };
    const folder = probeProject(settings, { "classes/<!--<script>.txt": "unused" });
    buildWell(folder);
    const { url, requests } = await serve(join(folder, name, "Applet"));
    for (const address of [
      `${url}${encodeURIComponent(name)}.html`,
      pathToFileURL(join(folder, name, "Applet", `${name}.html`)),
    ]) {
      const page = await visit(address + query);
      await expectProbeRuns(page, "return");
      expect([await page.title(), await page.locator("h1").textContent()]).toEqual([title, title]);
      expect(await page.locator("#screen").boundingBox()).toMatchObject({ width: 320, height: 200 });
    }
    expect(requests.filter((each) => !each.startsWith(name))).toEqual(["data/gruss.txt"]);
  });

  test.each([
    ["frames", { width: 300, height: 200 }, false],
    ["frame", { width: 340, height: 240 }, true],
    ["embedded", { width: 340, height: 240 }, false],
  ])("the display mode %s places and sizes a window", async (display, size, isFramed) => {
    const source = readFileSync(join(repository, "test/fixtures/Scribble.java"));
    scribbleClasses ??= javac({ "Scribble.java": source }, "-cp", join(repository, "dist/eve.jar"));
    const applet = { display, width: 340, height: 240 };
    const folder = probeProject({ startingClass: "Scribble", sources: [{ path: scribbleClasses }], applet });
    buildWell(folder, "-t", "applet");
    const page = await visit(pathToFileURL(join(folder, "P/Applet/P.html")).href);
    await page.locator("#output", { hasText: "ready" }).waitFor();
    const boxes = await Promise.all((await page.locator("#screen canvas").all()).map((each) => each.boundingBox()));
    expect(boxes).toContainEqual(expect.objectContaining(size));
    expect(await page.locator("#frame > header").isVisible()).toBe(isFramed);
  });

  test("a file that is missing is named in the page", async () => {
    const folder = probeProject({ targets: ["applet"], targetOptions: { library: "referenced" } });
    buildWell(folder);
    rmSync(join(folder, "P/Applet/_resources.js"));
    const page = await visit(pathToFileURL(join(folder, "P/Applet/P.html")).href);
    expect((await ending(page)).status).toBe(1);
    expect(await page.locator("#status").textContent()).toContain("_resources.js: This could not be loaded");
  });

  function runInBrowser(cwd, ...words) {
    const running = executeAsync(cwd, [...command, "run", "--browser", ...words], { ...environment, BROWSER: "none" });
    onTestFinished(() => running.child.kill());
    return { running, url: vi.waitUntil(() => /http:\S+/.exec(running.text.stderr)?.[0], 20_000) };
  }

  test("run --browser serves only its own address, and exits as the program does", async () => {
    const { running, url } = runInBrowser(probeProject(), "evemaker.json", ...ARGUMENTS);
    expect((await fetch(new URL("/Probe.class", await url))).status).toBe(404);
    await expectProbeRuns(await visit(await url), "exit");
    expect(await running).toMatchObject({ status: 3, stdout: probeOutput("exit") });
  });

  test("the page's file system behaves as a disk does under Java", async () => {
    const source = `import java.io.*; import java.util.*;
      public class F {
        static void say(Object o) { System.out.println(o); }
        public static void main(String[] a) throws Exception {
          File d = new File("a/b"), f = new File(d, "é.bin");
          say(d.mkdir()); say(d.mkdirs()); say(f.createNewFile()); say(f.createNewFile());
          try (RandomAccessFile r = new RandomAccessFile(f, "rw")) {
            r.writeLong(-1); r.setLength(2); r.seek(6); r.write(7); r.seek(0);
            byte[] b = new byte[9]; say(r.read(b) + Arrays.toString(b) + r.read());
          }
          try (OutputStream o = new FileOutputStream(f, true)) { o.write(1); }
          say(f.length()); say(d.delete()); say(new File("a").renameTo(new File("a/b/c")));
          say(new File("a").renameTo(new File("z"))); say(f.exists()); say(Arrays.toString(new File("z/../z/b").list()).length());
          for (String bad : new String[] {"z", "no/x", "z/b/é.bin/x", ""})
            try { new FileOutputStream(bad); } catch (FileNotFoundException e) { say(e.getMessage()); }
          say(new File("z/b/é.bin").delete() && new File("z/b").delete());
          Thread t = new Thread(() -> { while (true) {} }); t.setDaemon(true); t.start(); Thread.sleep(20);
        }
      }`;
    const classes = javac({ "F.java": source });
    const { running, url } = runInBrowser(classes, "F");
    await visit(await url);
    const { status, stdout } = await executeAsync(classes, ["java", "F"]);
    expect(await running).toMatchObject({ status, stdout });
  });

  test("zip file systems, mappings, locks and watching work on the page's files", async () => {
    const name = "IoFileSystems";
    const classes = javac({ [`${name}.java`]: readFileSync(join(repository, `test/programs/io/${name}.java`)) });
    const { running, url } = runInBrowser(classes, name);
    await visit(await url);
    const { status, stdout } = await executeAsync(classes, ["java", name]);
    expect(await running).toMatchObject({ status, stdout });
  });
});

test("a loose resource may not replace the page", () => {
  const folder = probeProject({ targets: ["applet"], applet: { zipResources: false } }, { "classes/p.HTML": "help" });
  expect(codesOf(buildIn(folder))).toEqual(["bad-resource-name"]);
});
