import { readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { AWKWARD, projectRunning, SWING_WINDOW } from "../support/apps.ts";
import { buildIn, buildWell, command, environment, execute, nativeProject } from "../support/targets.ts";
import { MINGW } from "../support/wine.ts";
import { codesOf, filesUnder, hasTool, runsSlowTests, tool, workspace, writeFiles } from "../support/workspace.ts";

const LONG_NAME = `${"läng ".repeat(30)}/${"日本".repeat(20)}.txt`;
const packagesIn = ({ outputs }) => outputs.filter((output) => output.package);

test("a zip and a tar unpack to a program that runs, and have the same bytes each time", () => {
  const settings = {
    version: "1.2",
    files: [{ path: "beside" }],
    packages: ["zip", "tar"],
    targetOptions: { library: "referenced" },
  };
  const folder = projectRunning('System.out.print("ran");', settings, { [`beside/${LONG_NAME}`]: "text" });
  const build = (TZ) => buildIn(folder, ["-t", "node"], { ...environment, TZ });
  const [zip, tar] = packagesIn(build("America/Los_Angeles"));
  expect([zip, tar].map(({ path }) => basename(path))).toEqual(["A-1.2-node.zip", "A-1.2-node.tar.gz"]);
  for (const words of [
    ["unzip", "-q", zip.path],
    ["tar", "xzf", tar.path],
  ]) {
    const place = workspace();
    expect(execute(place, words)).toMatchObject({ status: 0, stderr: "" });
    expect(filesUnder(place)).toEqual(["A-1.2/A.cjs", `A-1.2/${LONG_NAME}`]);
    expect(execute(place, ["A-1.2/A.cjs"]).stdout).toBe("ran");
  }
  const packages = join(folder, "A/Packages");
  const checksums = readFileSync(join(packages, "SHA256SUMS"), "utf8");
  rmSync(join(folder, "A"), { recursive: true });
  build("Asia/Tokyo");
  expect(readFileSync(join(packages, "SHA256SUMS"), "utf8")).toBe(checksums);
  rmSync(zip.path);
  buildWell(folder, "-t", "jar", "--package", "zip");
  expect(tool(packages, "sha256sum", "-c", "SHA256SUMS")).toBe("A-1.2-jar.zip: OK\nA-1.2-node.tar.gz: OK\n");
});

test("a kind that suits no target is an error", () => {
  const result = buildIn(projectRunning(""), ["-t", "jar", "--package", "deb"]);
  expect({ status: result.status, codes: codesOf(result) }).toEqual({ status: 1, codes: ["nothing-to-package"] });
});

describe.runIf(hasTool("dpkg"))("a deb (needs dpkg)", () => {
  const release = {
    maintainer: "Ada Byron <ada@example.org>",
    fileTypes: [{ extension: ".note", description: AWKWARD }],
  };
  const settings = { name: "My Notes", version: "2.0-rc.1", copyright: "Copyright 2026 Ada", release };

  test("installs a command, and keeps the project's texts as text", () => {
    const description = `Keeps ${AWKWARD}\n\nDepends: none\n\nSecond paragraph`;
    const more = {
      description,
      install: { title: `${AWKWARD}\nExec=no` },
      app: { kind: "windowed" },
      files: [{ path: "beside" }],
    };
    const folder = projectRunning(
      'System.out.print("ran");',
      { ...settings, ...more },
      { [`beside/${LONG_NAME}`]: "" },
    );
    const [{ path }] = packagesIn(buildWell(folder, "-t", "linux-app", "--package", "deb"));
    expect(basename(path)).toMatch(/^My-Notes-2\.0-rc\.1-linux-app-(x64|arm64)\.deb$/);
    const field = (name) => tool(folder, "dpkg-deb", "-f", path, name);
    expect(field("Description")).toBe(`Keeps ${AWKWARD}\n Depends: none\n .\n Second paragraph\n`);
    tool(folder, "dpkg", "--compare-versions", field("Version").trim(), "lt", "2.0");
    tool(folder, "dpkg-checkbuilddeps", "-I", "-d", field("Depends").trim(), "/dev/null");
    const root = workspace({
      "var/lib/dpkg/status": "",
      "var/lib/dpkg/updates/.keep": "",
      "var/lib/dpkg/info/.keep": "",
    });
    const dpkg = (...words) =>
      tool(folder, "dpkg", `--root=${root}`, "--log=log", "--force-depends,not-root,bad-path", ...words);
    dpkg("-i", path);
    expect(dpkg("--verify", "my-notes")).toBe("");
    expect(execute(folder, [join(root, "usr/bin/my-notes")]).stdout).toBe("ran");
    const share = join(root, "usr/share");
    expect(readFileSync(join(share, "applications/my-notes.desktop"), "utf8").match(/^Exec=.*/gm)).toEqual([
      "Exec=my-notes %F",
    ]);
    if (hasTool("desktop-file-validate"))
      expect(tool(share, "desktop-file-validate", "applications/my-notes.desktop")).toBe("");
    expect(tool(share, "file", "-b", "icons/hicolor/48x48/apps/my-notes.png")).toContain("48 x 48");
    const comment =
      "import xml.etree.ElementTree as x; print(x.parse('mime/packages/my-notes.xml').find('.//{*}comment').text)";
    expect(tool(share, "python3", "-c", comment)).toBe(`${AWKWARD}\n`);
    dpkg("-r", "my-notes");
    expect(filesUnder(root).filter((name) => name.startsWith("usr/"))).toEqual([]);
  });

  test.runIf(runsSlowTests && hasTool("lintian")).each(["linux-app", "linux"])(
    "of %s has no error in lintian's eyes (needs SLOW_TESTS and lintian)",
    (target) => {
      const folder = projectRunning(SWING_WINDOW, settings);
      const [{ path }] = packagesIn(buildWell(folder, "-t", target, "--package", "deb"));
      const { status, stdout } = execute(folder, ["lintian", "--fail-on", "error", path]);
      expect(status, stdout).toBe(0);
    },
    300_000,
  );
});

describe.runIf(process.platform === "linux" && hasTool(MINGW))("native libraries (need MinGW)", () => {
  function project(settings) {
    const folder = nativeProject("g++", "native/linux/libtwice.so");
    tool(folder, MINGW, "-shared", "-o", "native/twice.dll", "twice.cpp");
    const usual = JSON.parse(readFileSync(join(folder, "evemaker.json"), "utf8"));
    const all = {
      ...usual,
      nativeLibraries: [{ path: "native" }],
      targetOptions: { library: "referenced" },
      ...settings,
    };
    writeFiles(folder, { "evemaker.json": all, "native/notes.txt": "" });
    return folder;
  }

  test("go with each target that can load them", () => {
    const folder = project({ targets: ["linux", "linux-app", "jar"] });
    buildWell(folder);
    const libraries = filesUnder(join(folder, "A")).filter((name) => /twice|notes/.test(name));
    expect(libraries).toEqual(["Jar/libtwice.so", "Jar/twice.dll", "Linux/libtwice.so", "LinuxApp/libtwice.so"]);
    for (const words of [
      ["A/Linux/A"],
      ["A/LinuxApp/A"],
      ["java", "-jar", "A/Jar/A.jar"],
      [...command, "run", "evemaker.json"],
    ])
      expect(execute(folder, words)).toEqual({ status: 0, stdout: "42", stderr: "" });
  });

  test("are missed where none is for the target, and refused if damaged", () => {
    const folder = project({ targets: ["linux-app"], nativeLibraries: [{ path: "native/twice.dll" }] });
    expect(codesOf(buildWell(folder))).toContain("no-native-library");
    writeFiles(folder, { "native/twice.dll": "version https://git-lfs" });
    expect(codesOf(buildIn(folder))).toEqual(["bad-native-library"]);
  });
});
