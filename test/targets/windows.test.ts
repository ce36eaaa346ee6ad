import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { NtExecutable, NtExecutableResource } from "pe-library";
import { Resource } from "resedit";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { resource } from "../../src/targets/windows/pe.ts";
import { versionResource } from "../../src/targets/windows/resources.ts";
import {
  argumentsIn,
  buildIn,
  buildWell,
  DRAWN,
  drawingProject,
  execute,
  expectProbeRuns,
  listed,
  NODE_ARGUMENTS,
  nativeProject,
  probeProject,
  STATUSES,
  vmUsedIn,
  windowsJavaHome,
  windowsNode,
} from "../support/targets.ts";
import { MINGW, winePrefix } from "../support/wine.ts";
import { codesOf, hasTool, tool, workspace, writeFiles } from "../support/workspace.ts";

const canRun = windowsNode && hasTool("wine") && hasTool("osslsigncode");

describe.runIf(canRun)("under Wine (needs wine, osslsigncode and the tools that .ci/run fetches)", () => {
  const { env, start, stop } = winePrefix("wine");
  let folder: string;
  let built: ReturnType<typeof buildWell>;

  function sign(file, signed) {
    const subject = ["-subj", "/CN=Test", "-keyout", "key.pem", "-out", "cert.pem"];
    tool(folder, "openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", ...subject);
    tool(folder, "osslsigncode", "sign", "-certs", "cert.pem", "-key", "key.pem", "-in", file, "-out", signed);
    tool(folder, "osslsigncode", "verify", "-CAfile", "cert.pem", "-in", signed);
  }

  function opened(file) {
    const executable = NtExecutable.from(readFileSync(join(folder, file)));
    return { headers: executable.newHeader, entries: NtExecutableResource.from(executable).entries };
  }

  beforeAll(() => {
    folder = probeProject({
      version: "2.0.1-rc.3+build.7",
      company: "Müller & Söhne",
      install: { title: "The <Probe>" },
      targets: ["windows", "windows-console", "exe-jar"],
      targetOptions: { icon: "icon.png" },
      splash: { screens: [{ image: "splash.png", resize: true, width: 16, height: 16 }] },
      advancedTargets: [{ name: "Appended", stub: "Windows Console", alwaysAppend: true }],
    });
    tool(folder, "convert", "-size", "48x48", "xc:#102030", "icon.png");
    tool(folder, "convert", "-size", "8x4", "xc:#ff8000", "splash.png");
    sign(windowsNode, "signed-node.exe");
    built = buildWell(folder, "--runtime", "signed-node.exe");
    start();
  }, 180_000);
  afterAll(() => void stop());

  test("the console program passes on arguments, input, files and the exit status", () => {
    const withOptions = { ...env, NODE_OPTIONS: "--no-such-option" };
    expectProbeRuns(folder, ["wine", "P/ExeConsole/P.exe"], { env: withOptions, endings: Object.keys(STATUSES) });
  });

  test("arguments that Node knows reach the program", () => {
    const { stdout } = execute(folder, ["wine", "P/ExeConsole/P.exe", ...NODE_ARGUMENTS], { env, input: "return\n" });
    expect(argumentsIn(stdout)).toEqual(NODE_ARGUMENTS);
  });

  test("the window program passes all on too", () => {
    expectProbeRuns(folder, ["wine", "P/Exe/P.exe"], { env });
    const subsystems = ["P/Exe/P.exe", "P/ExeConsole/P.exe"].map(
      (file) => opened(file).headers.optionalHeader.subsystem,
    );
    expect(subsystems).toEqual([2, 3]);
  });

  test("its streams may be files", () => {
    writeFiles(folder, { "in.txt": "exit\n" });
    const stdio = [openSync(join(folder, "in.txt"), "r"), openSync(join(folder, "out.txt"), "a"), "ignore"];
    expect(spawnSync("wine", ["P/ExeConsole/P.exe"], { cwd: folder, env, stdio }).status).toBe(3);
    stdio.slice(0, 2).forEach(closeSync);
    expect(readFileSync(join(folder, "out.txt"), "utf8")).toContain("input [exit]");
  });

  test("without Java, the Exe-Jar runs on our VM", () => {
    expectProbeRuns(folder, ["wine", "P/ExeJar/P.exe"], { env });
    expect(vmUsedIn(folder)).toBe("evemaker");
  });

  test.runIf(windowsJavaHome)("with Java, it runs on that", () => {
    const withJava = { ...env, JAVA_HOME: `Z:${windowsJavaHome}` };
    expectProbeRuns(folder, ["wine", "P/ExeJar/P.exe"], { env: withJava, endings: ["exit", "throw"] });
    expect(vmUsedIn(folder)).toMatch(/OpenJDK/);
  });

  test.each(["ExeJar", "Appended"])("%s still runs after it is signed", (name) => {
    sign(`P/${name}/P.exe`, `${name}.exe`);
    expectProbeRuns(folder, ["wine", `${name}.exe`], { env });
    expect(listed(folder, `${name}.exe`)).toContain("Probe.class");
  });

  test("a signed stub loses its signature, with a warning", () => {
    expect(new Set(codesOf(built))).toEqual(new Set(["signature-removed"]));
    expect(opened("P/Exe/P.exe").headers.optionalHeaderDataDirectory.get(4)).toEqual({ virtualAddress: 0, size: 0 });
  });

  test("it has the icon, the splash screen, the version and the manifest, and nothing of Node's", () => {
    const extract = (type, file, ...more) =>
      tool(folder, "wrestool", "-x", ...more, "-t", type, "-o", file, "P/Exe/P.exe");
    const picture = (file) => tool(folder, "convert", file, "-format", "%wx%h %[hex:p{1,1}]", "info:");
    extract("14", "found.ico");
    expect(picture("found.ico[0]")).toMatch(/^16x16 102030/);
    extract("SPLASHSCREEN", "found.bmp", "--raw");
    expect(picture("found.bmp")).toBe("16x8 FF8000");
    extract("24", "found.xml", "--raw");
    expect(readFileSync(join(folder, "found.xml"), "utf8")).toContain(">PerMonitorV2");
    const [info, ...others] = Resource.VersionInfo.fromEntries(opened("P/Exe/P.exe").entries);
    expect(others).toEqual([]);
    expect(info.fixedInfo).toMatchObject({ fileVersionMS: 0x20000, fileVersionLS: 0x10000 });
    expect(info.getStringValues({ lang: 1033, codepage: 1200 })).toEqual({
      CompanyName: "Müller & Söhne",
      FileDescription: "The <Probe>",
      FileVersion: "2.0.1-rc.3+build.7",
      InternalName: "P",
      OriginalFilename: "P.exe",
      ProductName: "The <Probe>",
      ProductVersion: "2.0.1-rc.3+build.7",
    });
  });

  test.runIf(hasTool(MINGW))(
    "a DLL beside the program loads, through koffi from the registry (needs mingw-w64)",
    () => {
      const native = nativeProject(MINGW, "A/ExeJar/twice.dll");
      buildWell(native, "-t", "exe-jar", "--runtime", windowsNode);
      for (const JAVA_HOME of ["", ...(windowsJavaHome ? [`Z:${windowsJavaHome}`] : [])]) {
        const result = execute(native, ["wine", "A/ExeJar/A.exe"], { env: { ...env, JAVA_HOME } });
        expect(result).toEqual({ status: 0, stdout: "42", stderr: "" });
      }
    },
  );

  test.runIf(hasTool(MINGW))("a program that draws carries the canvas package (needs mingw-w64)", () => {
    const drawing = drawingProject();
    buildWell(drawing, "-t", "windows", "--runtime", windowsNode);
    expect(execute(drawing, ["wine", "D/Exe/D.exe"], { env })).toEqual(DRAWN);
  });

  test("two builds give the same bytes", () => {
    const again = workspace();
    buildWell(folder, "-t", "exe-jar", "--runtime", windowsNode, "--out-dir", again);
    expect(readFileSync(join(again, "ExeJar/P.exe")).equals(readFileSync(join(folder, "P/ExeJar/P.exe")))).toBe(true);
  });
});

test("a short version is padded, and a number past the limit is an error", () => {
  const infoFor = (version) =>
    Resource.VersionInfo.fromEntries([versionResource("P.exe", { settings: { version } })])[0];
  expect(infoFor("1.2").fixedInfo).toMatchObject({ productVersionMS: 0x10002, productVersionLS: 0 });
  expect(infoFor("65535.1").fixedInfo.fileVersionMS).toBe(0xffff0001);
  expect(() => infoFor("1.70000")).toThrow(/"version" is "1\.70000".*65535/);
});

test("a resource from a shared buffer holds only its own bytes", () => {
  const bytes = Buffer.from("exactly twenty bytes");
  expect(bytes.buffer.byteLength).toBeGreaterThan(20);
  expect(Buffer.from(resource(10, "X", bytes).bin).toString()).toBe("exactly twenty bytes");
});

test.each(["con", "LPT1", "what?"])("Windows cannot have a program called %s", (name) => {
  expect(codesOf(buildIn(probeProject({ name }), ["-t", "windows"]))).toEqual(["bad-program-name"]);
});
