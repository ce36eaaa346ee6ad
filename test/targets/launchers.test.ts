import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  truncateSync,
  utimesSync,
} from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { writeEve } from "../../src/index.ts";
import {
  buildIn,
  buildWell,
  command,
  environment,
  execute,
  expectProbeRuns,
  linuxNode,
  listed,
  probeProject,
  STATUSES,
  vmUsedIn,
} from "../support/targets.ts";
import { codesOf, filesUnder, javac, repository, tool, workspace, writeFiles } from "../support/workspace.ts";

const endings = Object.keys(STATUSES);
const targets = ["linux", "node", "jar", "applet"];
const launches = {
  linux: ["P/Linux/P"],
  node: [process.execPath, "P/Node/P.cjs"],
  jar: ["java", "-jar", "P/Jar/P.jar"],
};
const hashesIn = (folder) =>
  filesUnder(folder).map((name) => [
    name,
    createHash("sha1")
      .update(readFileSync(join(folder, name)))
      .digest("hex"),
  ]);

describe("with the usual options", () => {
  let folder: string;
  let built: ReturnType<typeof buildWell>;
  beforeAll(() => {
    folder = probeProject({ targets });
    built = buildIn(folder, [], { ...environment, TZ: "America/Los_Angeles" });
  });

  test("the result names each file, its size and the runtime", () => {
    expect(built.diagnostics).toEqual([]);
    for (const { path, bytes } of built.outputs) expect(statSync(path).size).toBe(bytes);
    expect(built.outputs.find(({ target }) => target === "linux").runtime).toContain(
      `Node ${tool(".", linuxNode, "-p", "process.versions.node").trim()}`,
    );
  });

  test.each(Object.keys(launches))("%s passes on arguments, input, files and the exit status", (target) => {
    expectProbeRuns(folder, launches[target], { endings });
    expect(vmUsedIn(folder) === "evemaker").toBe(target !== "jar");
  });

  test.runIf(process.env.JAVA8)("the jar runs on Java 8 (needs JAVA8)", () => {
    expectProbeRuns(folder, [process.env.JAVA8, "-jar", "P/Jar/P.jar"]);
  });

  test.each(["Linux/P", "Node/P.cjs", "Jar/P.jar", "Applet/P.html"])("%s can be extracted, checked and run", (file) => {
    const out = workspace();
    expect(execute(folder, [...command, "extract", `P/${file}`, "-o", out]).status).toBe(0);
    for (const name of ["Probe.class", "data/gruss.txt"]) {
      expect(readFileSync(join(out, name))).toEqual(readFileSync(join(folder, "classes", name)));
    }
    expect(execute(folder, [...command, "check", `P/${file}`]).status).toBe(0);
    expectProbeRuns(folder, [...command, "run", `P/${file}`]);
  });

  test("another time zone and a file from 1970 give the same bytes", () => {
    utimesSync(join(folder, "classes/Probe.class"), 0, 0);
    buildIn(folder, ["--out-dir", "again"], { ...environment, TZ: "Asia/Tokyo" });
    expect(hashesIn(join(folder, "again"))).toEqual(hashesIn(join(folder, "P")));
    const years = tool(folder, "jar", "-J-Duser.language=en", "tvf", "P/Jar/P.jar").match(/(?<=:\d\d \S+ )\d{4}/g);
    expect(new Set(years)).toEqual(new Set(["1980"]));
  });

  test("the Linux file runs renamed, through a link, with no environment and with NODE_OPTIONS", () => {
    renameSync(join(folder, "again/Linux/P"), join(folder, "other name"));
    symlinkSync("../other name", join(folder, "again/link"));
    expectProbeRuns(folder, ["again/link"], { env: {} });
    expectProbeRuns(folder, ["./other name"], { env: { NODE_OPTIONS: "--no-such-option" } });
  });

  test("a file that is cut short says so, when run and when listed", () => {
    truncateSync(join(folder, "other name"), statSync(join(folder, "other name")).size - 100);
    const { status, stderr } = execute(folder, ["./other name"]);
    expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(/^.*missing or damaged.\n.*\n$/) });
    expect(execute(folder, [...command, "list", "other name"]).stderr).toContain("holds no application");
  });

  test("a target that fails leaves its earlier output whole, and the others are built", () => {
    const before = hashesIn(join(folder, "P/Linux"));
    writeFiles(folder, { "classes/new.txt": "new" });
    const result = buildIn(folder, ["-t", "linux", "-t", "node", "--runtime", "/bin/sh"]);
    expect([result.status, codesOf(result)]).toEqual([1, ["bad-runtime"]]);
    expect(hashesIn(join(folder, "P/Linux"))).toEqual(before);
    expect(listed(folder, "P/Node/P.cjs")).toContain("new.txt");
  });
});

test("the external zip and a library that is left out stand beside the targets", () => {
  const targetOptions = { externalZip: true, library: "none", compress: "never", besideProject: false };
  const folder = probeProject({ targets: Object.keys(launches), output: "out/P.eve", targetOptions });
  buildWell(folder);
  expect(filesUnder(join(folder, "out/P")).filter((name) => !name.endsWith("/eve-jdk.eve"))).toEqual([
    ...["Jar/P.zip", "Jar/eve-library.jar", "Linux/P", "Linux/eve-classes.zip", "Linux/eve-library.eve"],
    ...["Node/P.cjs", "Node/eve-classes.zip", "Node/eve-library.eve"],
  ]);
  // Another tool may change the zip, which is what it is for.
  writeFiles(folder, { "extra.txt": "x" });
  tool(folder, "jar", "uMf", "out/P/Linux/eve-classes.zip", "extra.txt");
  expect(listed(folder, "out/P/Linux/P")).toContain("extra.txt");
  for (const launch of [
    ["out/P/Linux/P"],
    [process.execPath, "out/P/Node/P.cjs"],
    ["java", "-jar", "out/P/Jar/P.zip"],
  ]) {
    expectProbeRuns(folder, launch);
  }
});

test("advanced targets each have their own stub and options", () => {
  const advancedTargets = [
    { name: "Plain", stub: "Linux x86 GTK2" },
    { name: "Small", stub: linuxNode, referencedOnly: true, zipResources: true },
    { name: "Hybrid", stub: "Linux x86 Command Line", javaHybrid: true, externalResources: true },
    { name: "plain", stub: "linux" },
    { name: "Lost", stub: "Windows Desktpo" },
    { name: "../Out", stub: "linux" },
    { name: "Phone", stub: "PocketPC 2003" },
  ];
  const folder = probeProject({ advancedTargets }, { "classes/zeros": Buffer.alloc(1e6) });
  const result = buildIn(folder);
  expect(codesOf(result)).toEqual(["duplicate-target", "stub-not-found", "bad-program-name", "needs-sdk"]);
  const size = (name) => statSync(join(folder, "P", name, "P")).size - statSync(linuxNode).size;
  expect(size("Small")).toBeLessThan(size("Plain") - 3e6);
  expectProbeRuns(folder, ["P/Plain/P"]);
  expectProbeRuns(folder, ["P/Small/P"]);
  expectProbeRuns(folder, ["P/Hybrid/P"], { env: { EVEMAKER_CACHE: workspace() } });
  expect(vmUsedIn(folder)).toBe("evemaker");
});

test("a hybrid takes an installed Java, unless the application is too new for it", () => {
  const folder = probeProject({ advancedTargets: [{ name: "H", stub: "linux", javaHybrid: true }] });
  buildWell(folder);
  expectProbeRuns(folder, ["P/H/P"], { endings });
  expect(vmUsedIn(folder)).not.toBe("evemaker");
  const future = Buffer.from(readFileSync(join(folder, "classes/Probe.class")));
  future.writeUInt16BE(200, 6);
  writeFiles(folder, { "classes/Future.class": future });
  buildWell(folder);
  expectProbeRuns(folder, ["P/H/P"]);
  expect(vmUsedIn(folder)).toBe("evemaker");
});

test("extra archives are packed, and stored arguments are used when none are given", () => {
  const library = writeEve([{ name: "data/gruss.txt", data: Buffer.from("from the library") }]);
  const settings = {
    targets: ["node", "jar"],
    sources: [{ path: "classes", mask: "*.class" }],
    command: { vmOptions: "/p5 -Dtitle=é", extraArchives: "lib.eve", arguments: '"a b" c' },
  };
  const folder = probeProject(settings, { "lib.eve": library });
  buildWell(folder);
  for (const launch of [launches.node, launches.jar]) {
    const { stdout } = execute(folder, launch, { input: "return\n" });
    expect(stdout).toContain("argument [a b]\nargument [c]\ntitle [#e9]\nresource [from the library]\n");
  }
});

test("with alwaysCheck, a missing class stops the targets", () => {
  const classes = javac({ "A.java": "public class A { public static void main(String[] a) { new B(); } } class B {}" });
  const sources = [{ path: classes, mask: "A.class" }];
  const folder = probeProject({ startingClass: "A", sources, targets: ["node"], targetOptions: { alwaysCheck: true } });
  const { status, diagnostics } = buildIn(folder);
  expect([status, diagnostics]).toMatchObject([
    1,
    [{ code: "missing-dependencies", message: expect.stringContaining(": B.") }],
  ]);
  expect(existsSync(join(folder, "P"))).toBe(false);
});

test("without an SDK, a project's mobile targets say what they need and the rest are built", () => {
  const folder = probeProject({ targets: ["PocketPC Windows Mobile 5", "node"] });
  const { status, diagnostics, outputs } = buildIn(folder);
  expect([status, diagnostics]).toMatchObject([0, [{ severity: "warning", hint: expect.stringContaining("--sdk") }]]);
  expect(outputs.map(({ target }) => target)).toEqual(["eve", "node"]);
  expect(buildIn(folder, ["-t", "smartphone-wm6"]).status).toBe(1);
});

test.each(["a/b", "..\\b", "</script>", "..", " "])("the program name %j is refused", (name) => {
  const folder = probeProject({ name, targets: ["applet"] });
  const before = filesUnder(join(folder, ".."));
  expect(codesOf(buildIn(folder))).toEqual(["bad-program-name"]);
  expect(filesUnder(join(folder, ".."))).toEqual(before);
});

test("splash screens are resources, and a missing picture is only a warning outside Windows", () => {
  const folder = probeProject({ targets: ["node", "applet"], splash: { screens: [{ image: "logo.bmp" }] } });
  expect(codesOf(buildWell(folder))).toEqual(["splash-left-out"]);
  writeFiles(folder, { "logo.bmp": readFileSync(join(repository, "templates/default.ico")) });
  expect(codesOf(buildWell(folder))).toEqual([]);
  expect(listed(folder, "P/Node/P.cjs")).toContain("META-INF/splash/1.png");
});

test("targets inside a source folder are not packed by the next build", () => {
  const folder = probeProject({ targets: ["node"], sources: [{ path: "." }] });
  buildWell(folder);
  buildWell(folder);
  expect(listed(folder, "P/Node/P.cjs").filter((name) => name.startsWith("P"))).toEqual([]);
});

test("a stand-alone VM runs archives and classes", () => {
  const folder = probeProject();
  buildWell(folder);
  mkdirSync(join(folder, "bin"));
  expect(execute(folder, [...command, "vm", "make", "--command-line", "-o", "bin/eve"]).status).toBe(0);
  expectProbeRuns(folder, ["bin/eve", "P.eve"], { env: {} });
  expectProbeRuns(folder, ["bin/eve", "-Dtitle=My App", "-cp", "classes", "Probe"]);
  expect(execute(folder, ["bin/eve"])).toMatchObject({ status: 2, stderr: expect.stringContaining("Usage: eve") });
  expect(listed(folder, "bin/eve")).toContain("java/lang/Object.class");
});
