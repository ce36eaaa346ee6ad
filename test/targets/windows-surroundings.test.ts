import { once } from "node:events";
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { startDisplay } from "../support/places.ts";
import { compileWithEve } from "../support/screen.ts";
import { buildWell, execute, executeAsync, windowsJavaHome, windowsNode } from "../support/targets.ts";
import { MINGW, winePrefix } from "../support/wine.ts";
import { hasTool, javac, repository, tool, workspace, writeFiles } from "../support/workspace.ts";

const canRun = windowsNode && windowsJavaHome && ["wine", "Xvfb", MINGW].every(hasTool);
const fixture = (name) => join(repository, "test/fixtures", name);

describe.runIf(canRun)("on Windows (needs wine, Xvfb, mingw-w64 and the tools that .ci/run fetches)", () => {
  const { env, start, stop } = winePrefix("wine-surroundings");
  const folder = workspace({ "a b.txt": "in the file", "my tools/say.bat": "@echo %1 %2\r\n@exit 4\r\n" });
  const wine = (words, more = {}) => execute(folder, ["wine", ...words], { env: { ...env, ...more } });
  let stopDisplay: () => void;

  function build(name, classes, ...targets) {
    writeFiles(folder, { [`${name}.json`]: { name, startingClass: name, sources: [{ path: classes }], targets } });
    buildWell(folder, `${name}.json`, "--runtime", windowsNode);
  }

  beforeAll(async () => {
    tool(folder, MINGW, "-static", "-o", "child.exe", fixture("windows-tools.cpp"));
    copyFileSync(join(folder, "child.exe"), join(folder, "my tools/child.exe"));
    env.DISPLAY = await startDisplay((end) => (stopDisplay = end));
    start();
  }, 180_000);
  afterAll(() => {
    stop();
    stopDisplay();
  });

  describe("child processes", () => {
    const launches = { executable: ["Children/Exe/Children.exe"], script: [windowsNode, "Children/Node/Children.cjs"] };
    let onJava: string[];
    beforeAll(() => {
      const classes = javac({ "Children.java": readFileSync(fixture("Children.java")) });
      build("Children", classes, "windows", "node");
      onJava = [join(windowsJavaHome, "bin/java.exe"), "-cp", classes, "Children"];
    }, 60_000);

    // The script has no koffi beside it, and so no say over consoles.
    test.each([
      ["executable", "consoles"],
      ["script", "plain"],
    ])("of the %s get what Java's get", (kind, job) => {
      const expected = wine([...onJava, job]);
      expect(expected.stdout).toContain('batch: "a b" c -> 4');
      expect(wine([...launches[kind], job])).toEqual(expected);
    });

    test.each(Object.keys(launches))("outlive the %s", async (kind) => {
      rmSync(join(folder, "parent-gone"), { force: true });
      await once(executeAsync(folder, ["wine", ...launches[kind], "leave", kind], env).child, "exit");
      writeFiles(folder, { "parent-gone": "" });
      await expect.poll(() => existsSync(join(folder, kind)), { timeout: 20_000 }).toBe(true);
    });
  });

  describe("a program without a console", () => {
    const fromExplorer = (line, more?) => wine(["child.exe", "as-explorer", line], more);
    beforeAll(() => {
      const source = `public class Fails {
        public static void main(String[] args) {
          System.err.println("starting");
          if (args.length == 0) throw new IllegalStateException("no \\"settings\\"");
        }
      }`;
      const classes = javac({ "Fails.java": source });
      build("Fails", classes, "windows", "windows-console", "exe-jar");
      build("Absent", javac({ "Absent.java": "class Absent { void f() { System.loadLibrary(null); } }" }), "windows");
    }, 60_000);

    test.each([
      ["our VM", "Fails\\Exe\\Fails.exe", {}],
      ["Java", "Fails\\ExeJar\\Fails.exe", { JAVA_HOME: `Z:${windowsJavaHome}` }],
    ])("shows what main threw on %s", (_, line, more) => {
      const shown = '[Fails] Exception in thread "main" java.lang.IllegalStateException: no "settings"';
      expect(fromExplorer(line, more)).toMatchObject({ status: 1, stdout: expect.stringContaining(shown) });
    });

    // This one carries koffi, and the others fall back on the script host.
    test("shows that its class cannot be started", () => {
      expect(fromExplorer("Absent\\Exe\\Absent.exe").stdout).toMatch(/^\[Absent\] .*Absent has no static main/);
    });

    test("shows that it is damaged", () => {
      const bytes = readFileSync(join(folder, "Fails/Exe/Fails.exe"));
      bytes.write("????????", bytes.indexOf("EVEMAKER", bytes.lastIndexOf('"parts":{"')));
      writeFiles(folder, { "Broken.exe": bytes });
      expect(fromExplorer("Broken.exe").stdout).toMatch(/^\[Broken\] .*missing or damaged/);
    });

    test("shows nothing if it ends well, has a console, or its errors are read", () => {
      expect(fromExplorer("Fails\\Exe\\Fails.exe fine")).toMatchObject({ status: 0, stdout: "" });
      expect(fromExplorer("Fails\\ExeConsole\\Fails.exe")).toMatchObject({ status: 1, stdout: "" });
      expect(wine(["Fails/Exe/Fails.exe"])).toMatchObject({ status: 1, stderr: expect.stringContaining("settings") });
    });
  });

  describe("replacing files, one of which is held open", () => {
    async function replaceWhileHeld(releaseWhenReady) {
      const place = workspace({ "out/a": "old", "out/c": "old", "out/d": "old" });
      const contents = `import { writeSync } from "node:fs";
        import { withStaging } from "./src/files/staging.ts";
        withStaging(async (staging) => {
          for (const name of "abcd") await staging.write("out/" + name, [Buffer.from("new")]);
          writeSync(1, "ready ");
        }).catch((error) => writeSync(1, error.code + " " + error.file.at(-1)));`;
      const outfile = join(place, "replace.cjs");
      buildSync({ stdin: { contents, resolveDir: repository }, bundle: true, platform: "node", outfile });
      const holder = executeAsync(place, ["wine", join(folder, "child.exe"), "hold", "out\\c"], env, "pipe");
      await once(holder.child.stdout, "data");
      const replacing = executeAsync(place, ["wine", windowsNode, "replace.cjs"], env);
      await (releaseWhenReady ? once(replacing.child.stdout, "data") : replacing);
      setTimeout(() => holder.child.stdin.end(), 300);
      const [{ stdout }] = await Promise.all([replacing, holder]);
      const names = readdirSync(join(place, "out"));
      return [stdout, ...names.map((name) => `${name} ${readFileSync(join(place, "out", name))}`)];
    }

    test("waits for a short while", async () => {
      expect(await replaceWhileHeld(true)).toEqual(["ready ", "a new", "b new", "c new", "d new"]);
    });

    test("then leaves all as they were", async () => {
      expect(await replaceWhileHeld(false)).toEqual(["ready file-busy c", "a old", "c old", "d old"]);
    });
  });

  test("a window follows WM_DPICHANGED", { timeout: 120_000 }, () => {
    tool(folder, MINGW, "-shared", "-static", "-o", "density.dll", fixture("density.cpp"), "-lgdi32");
    build("Density", compileWithEve("test/fixtures/Density.java"), "windows");
    copyFileSync(join(folder, "density.dll"), join(folder, "Density/Exe/density.dll"));
    expect(wine(["Density/Exe/Density.exe"]).stdout.split(/\r?\n/)).toEqual([
      "192: size 200,100; device 400x200 at 30,40; red to 100; click 30,20; menu at 20,40",
      "144: size 200,100; device 300x150 at 30,40; red to 75; click 40,26; menu at 15,30",
      "96: size 200,100; device 200x100 at 30,40; red to 50; click 60,40; menu at 10,20",
      "",
    ]);
  });
});
