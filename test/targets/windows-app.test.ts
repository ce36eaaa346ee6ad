import { spawn } from "node:child_process";
import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { AWKWARD, projectRunning, SWING_WINDOW, signingCommand } from "../support/apps.ts";
import { startDisplay } from "../support/places.ts";
import {
  ARGUMENTS,
  buildIn,
  buildWell,
  environment,
  execute,
  nativeProject,
  probeOutput,
  probeProject,
  STATUSES,
  windowsJavaHome,
} from "../support/targets.ts";
import { MINGW, winePrefix } from "../support/wine.ts";
import { filesUnder, hasTool, runsSlowTests, tool, workspace, writeFiles } from "../support/workspace.ts";

const FOR_WINDOWS = ["-t", "windows-app", "--jdk", windowsJavaHome];
const problemsOf = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity !== "note");
const subsystemOf = (path) => tool(".", "file", "-b", path).match(/\((console|GUI)\)/)[1];

function change(folder, settings) {
  writeFiles(folder, {
    "evemaker.json": { ...JSON.parse(readFileSync(join(folder, "evemaker.json"), "utf8")), ...settings },
  });
}

describe.runIf(windowsJavaHome && hasTool("osslsigncode"))(
  "windows-app (needs osslsigncode and a JDK for Windows)",
  () => {
    test("is signed by the project's command, and stays whole if that or makensis fails", () => {
      const folder = projectRunning("");
      change(folder, { release: { sign: signingCommand(folder) } });
      const { launcher } = buildWell(folder, ...FOR_WINDOWS).outputs.at(-1);
      tool(folder, "osslsigncode", "verify", "-CAfile", "cert.pem", "-in", launcher);
      expect(subsystemOf(launcher)).toBe("console");
      expect(tool(folder, "wrestool", "-l", launcher)).toMatch(/type=group_icon.*type=version/s);
      const signed = readFileSync(launcher);
      change(folder, { release: { sign: ["true"] } });
      expect(problemsOf(buildIn(folder, FOR_WINDOWS))).toMatchObject([{ code: "signing-failed" }]);
      expect(readFileSync(launcher).equals(signed)).toBe(true);
      change(folder, { release: {}, app: { kind: "windowed" } });
      const { diagnostics } = buildIn(folder, [...FOR_WINDOWS, "--package", "setup"], { ...environment, PATH: "" });
      expect(problemsOf({ diagnostics })).toMatchObject([{ severity: "error", code: "needs-makensis" }]);
      expect(subsystemOf(launcher)).toBe("GUI");
    });

    describe.runIf(runsSlowTests && hasTool("wine"))("under Wine (needs SLOW_TESTS)", () => {
      const { env, start, stop } = winePrefix("wine-app");
      beforeAll(start);
      afterAll(stop);

      test("hands on arguments, options and the exit status", () => {
        const folder = probeProject();
        const { outputs, diagnostics } = buildWell(folder, ...FOR_WINDOWS);
        const { path, launcher } = outputs.at(-1);
        const run = (program, ending, ...args) =>
          execute(folder, ["sh", "-c", 'cat >input; exec wine "$@" <input', "sh", program, ...args], {
            input: `${ending}\n`,
            env,
          });
        // This JDK's launcher loses the other two, as it does for jpackage.
        expect(diagnostics).toContainEqual(expect.objectContaining({ code: "arguments-changed" }));
        const isKept = (word) => !/^$|"|^argument \[(say.*)?\]/.test(word);
        for (const [ending, status] of Object.entries(STATUSES)) {
          const stdout = probeOutput(ending).replace(/^.*\n/gm, (line) => (isKept(line.trim()) ? line : ""));
          expect(run(launcher, ending, ...ARGUMENTS.filter(isKept))).toMatchObject({ status, stdout });
        }
        const plain = workspace();
        cpSync(path, plain, { recursive: true });
        writeFiles(plain, { "P.vmoptions": "-Dtitle=Mine" });
        expect(run(join(plain, "P.exe"), "return").stdout).toContain("title [Mine]");
      });

      test.runIf(hasTool(MINGW))("loads its native library", () => {
        const folder = nativeProject(MINGW, "native/twice.dll");
        change(folder, { nativeLibraries: [{ path: "native" }] });
        expect(
          execute(folder, ["wine", buildWell(folder, ...FOR_WINDOWS).outputs.at(-1).launcher], { env }).stdout,
        ).toBe("42");
      });

      test.runIf(hasTool("makensis"))(
        "installs, upgrades and uninstalls (needs makensis)",
        { timeout: 400_000 },
        () => {
          const files = { "beside/settings.txt": "1", "beside/help.txt": "1", "beside/old $dir/gone.txt": "1" };
          const name = "R&D $INSTDIR é";
          const folder = projectRunning(
            'java.nio.file.Files.writeString(java.nio.file.Path.of(args[0]), "opened");',
            { name, company: AWKWARD, install: { title: AWKWARD }, files: [{ path: "beside" }] },
            files,
          );
          const release = { sign: signingCommand(folder), fileTypes: [{ extension: "note", description: AWKWARD }] };
          const wine = (...words) => execute(folder, ["wine", ...words], { env });
          function install(version) {
            change(folder, { version, release });
            const { path } = buildWell(folder, ...FOR_WINDOWS, "--package", "setup").outputs.find(
              (output) => output.package,
            );
            tool(folder, "osslsigncode", "verify", "-CAfile", "cert.pem", "-in", path);
            expect(wine(path, "/S").status).toBe(0);
          }
          function registry(key) {
            rmSync(join(folder, "key.reg"), { force: true });
            wine("reg", "export", `HKCU\\Software\\${key}`, "key.reg", "/y");
            return existsSync(join(folder, "key.reg")) ? readFileSync(join(folder, "key.reg"), "utf16le") : "";
          }
          const users = join(env.WINEPREFIX, "drive_c/users");
          const found = (pattern) => filesUnder(users).filter((path) => pattern.test(path));
          const entry = `Microsoft\\Windows\\CurrentVersion\\Uninstall\\${name}`;

          install("1.0");
          const home = join(users, found(/Programs\/R&D.*\/Uninstall\.exe$/)[0], "..");
          onTestFinished(() => rmSync(home, { recursive: true, force: true }));
          tool(folder, "osslsigncode", "verify", "-CAfile", "cert.pem", "-in", join(home, "Uninstall.exe"));
          expect(found(/Start Menu\/Programs\/R&D.*\.lnk$/)).toHaveLength(1);
          expect(registry(entry)).toContain(`"Publisher"=${JSON.stringify(AWKWARD)}`);
          writeFiles(folder, { "a b.note": "" });
          // Windows shows the user's classes among the machine's, and Wine does not.
          wine("reg", "copy", "HKCU\\Software\\Classes", "HKLM\\Software\\Classes", "/s", "/f");
          wine("start", "/wait", "a b.note");
          expect(readFileSync(join(folder, "a b.note"), "utf8")).toBe("opened");

          writeFiles(home, { "settings.txt": "mine", "data/saved.txt": "mine" });
          rmSync(join(folder, "beside"), { recursive: true });
          writeFiles(folder, { "beside/settings.txt": "2", "beside/help.txt": "2" });
          install("2.0");
          const texts = () =>
            filesUnder(home).flatMap((path) =>
              /^(?!runtime).*\.txt$/.test(path) ? `${path} ${readFileSync(join(home, path))}` : [],
            );
          expect(texts()).toEqual(["data/saved.txt mine", "help.txt 2", "settings.txt mine"]);
          expect(registry(entry)).toContain('"DisplayVersion"="2.0"');

          wine(join(home, "Uninstall.exe"), "/S");
          return vi.waitFor(() => {
            expect(filesUnder(home)).toEqual(["data/saved.txt", "settings.txt"]);
            expect([registry(entry), registry("Classes\\.note"), ...found(/R&D.*\.lnk$/)]).toEqual(["", ""]);
          }, 30_000);
        },
      );

      test.runIf(hasTool("Xvfb") && hasTool("xdotool"))("shows a Swing window", async () => {
        const { launcher } = buildWell(projectRunning(SWING_WINDOW), ...FOR_WINDOWS).outputs.at(-1);
        expect(subsystemOf(launcher)).toBe("GUI");
        // Wine keeps the display that it was started with.
        stop();
        const onDisplay = { ...env, DISPLAY: await startDisplay() };
        spawn("wine", [launcher], { env: onDisplay, stdio: "ignore" });
        const search = ["timeout", "90", "xdotool", "search", "--sync", "--onlyvisible", "--name", "Swing here"];
        expect(execute(".", search, { env: onDisplay }).status).toBe(0);
      });
    });
  },
);
