import { spawn } from "node:child_process";
import { existsSync, readFileSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { AWKWARD, installedJdk, projectRunning, relabelledJdk, SWING_WINDOW } from "../support/apps.ts";
import { startDisplay } from "../support/places.ts";
import {
  argumentsIn,
  buildIn,
  buildWell,
  DRAWN,
  drawingProject,
  environment,
  execute,
  expectProbeRuns,
  probeProject,
} from "../support/targets.ts";
import {
  codesOf,
  filesUnder,
  hasTool,
  javac,
  repository,
  runsSlowTests,
  tool,
  workspace,
  writeFiles,
} from "../support/workspace.ts";

const appIn = (folder, ...args) => buildWell(folder, "-t", "linux-app", ...args).outputs.at(-1);

describe.runIf(process.platform === "linux")("linux-app", () => {
  test("hands on arguments, options and the exit status, wherever it is moved and however it is started", () => {
    const folder = probeProject({ command: { vmOptions: "-Dtitle=My App", arguments: `"it's $(id)" $APPDIR/x` } });
    const built = appIn(folder);
    const path = join(folder, "P/LinuxApp");
    expect(built).toMatchObject({ target: "linux-app", path, launcher: join(path, "P") });
    const moved = join(folder, "it's $moved");
    renameSync(path, moved);
    symlinkSync("it's $moved/P", join(folder, "link"));
    expectProbeRuns(folder, ["./link"], { endings: ["exit", "throw", "return"], env: { PATH: "/nowhere" } });
    const stored = execute(folder, ["./link"], { input: "return\n" }).stdout;
    expect(argumentsIn(stored)[0]).toBe("it's $(id)");
    expect(argumentsIn(stored)[1]).toMatch(/\/it's \$moved\/x$/);
    writeFiles(moved, { "P.vmoptions": "# Later than the stored ones\r\n-Dtitle=Mine\r\n" });
    const withFile = execute(folder, ["./link", "a b"], { input: "exit\n" });
    expect(withFile).toMatchObject({ status: 3, stdout: expect.stringContaining("argument [a b]\ntitle [Mine]\n") });
  });

  test("keeps jars as they are, and says which libraries of the system it needs", () => {
    const classes = javac({
      "A.java": "public class A { public static void main(String[] args) { System.out.print(B.text()); } }",
      "B.java": 'class B { static String text() { return "from the library"; } }',
    });
    const settings = { name: "app", startingClass: "A", sources: [{ path: "app.jar" }], files: [{ path: "manifest" }] };
    const folder = workspace({ "evemaker.json": settings, manifest: "Class-Path: lib/b.jar\n", "lib/note": "" });
    tool(folder, "jar", "cfm", "app.jar", "manifest", "-C", classes, "A.class");
    tool(folder, "jar", "cf", "lib/b.jar", "-C", classes, "B.class");
    writeFiles(folder, { "app/LinuxApp/runtime/lib/old.so": "", "app/LinuxApp/mine.txt": "" });
    const { outputs, diagnostics } = buildWell(folder, "-t", "linux-app");
    const { path, launcher, modules } = outputs.at(-1);
    expect(execute(folder, [launcher]).stdout).toBe("from the library");
    for (const name of ["app.jar", "lib/b.jar", "manifest"])
      expect(readFileSync(join(path, name))).toEqual(readFileSync(join(folder, name)));
    expect(modules).toEqual(["java.base"]);
    expect(filesUnder(path).filter((name) => /old|mine|LICENSE/.test(name))).toEqual([
      "mine.txt",
      "runtime/legal/java.base/LICENSE",
    ]);
    const libraries = filesUnder(path).filter((name) => name.endsWith(".so"));
    const asked = tool(path, "readelf", "-d", ...libraries).matchAll(/NEEDED.*\[(lib(?:z|stdc\+\+|gcc_s)\..*)\]/g);
    const { message } = diagnostics.find(({ code }) => code === "needs-system-libraries");
    expect(message.match(/lib\S+\.so\.\d/g) ?? []).toEqual([...new Set(Array.from(asked, ([, name]) => name))].sort());
  });

  test("has the modules that are found only as services, and describes them as the JDK does", () => {
    const folder = projectRunning(`
      System.out.println(String.format(java.util.Locale.GERMANY, "%,.2f", 1234.5));
      System.out.println("a".getBytes("IBM037")[0]);
      System.out.println(java.security.KeyPairGenerator.getInstance("EC").getProvider().getName());
      System.out.println(Class.forName("java.util.logging.Level").getModule().getDescriptor().packages().size());
      try { java.util.logging.Level.parse("?"); } catch (Exception e) { System.out.println(e.getStackTrace()[0].toString().split("[(]")[0]); }
      java.nio.file.Path zip = java.nio.file.Path.of(args[0]);
      System.out.println(java.nio.file.FileSystems.newFileSystem(zip, java.util.Map.of("create", "true")).provider().getScheme());
      try (var classes = java.nio.file.Files.list(java.nio.file.Path.of(java.net.URI.create("jrt:/java.base/java/util/zip")))) {
        System.out.println(classes.count());
      }`);
    const { path, launcher, modules } = appIn(folder);
    const [{ path: classes }] = JSON.parse(readFileSync(join(folder, "evemaker.json"), "utf8")).sources;
    const java = join(installedJdk.home, "bin/java");
    expect(execute(folder, [launcher, "a.zip"])).toEqual(execute(folder, [java, "-cp", classes, "A", "b.zip"]));
    expect(modules).not.toContain("java.xml");
    // With this option Java resolves the modules anew, and checks their hashes.
    expect(tool(path, "runtime/bin/java", "--limit-modules", "java.logging", "--list-modules")).toContain(
      "java.logging",
    );
    const described = (program, module) =>
      tool(folder, program, "--describe-module", module)
        .split("\n")
        .map((line) => line.split(" ").sort().join())
        .sort();
    for (const module of ["java.base", "java.logging"])
      expect(described(join(path, "runtime/bin/java"), module)).toEqual(described(java, module));
  });

  test("is offered for what our VM lacks, and has it", () => {
    const folder = projectRunning("System.out.print(new jdk.jfr.Recording().getState());");
    expect(buildWell(folder, "-t", "node").diagnostics[0].hint).toContain('"linux-app"');
    const settings = JSON.parse(readFileSync(join(folder, "evemaker.json"), "utf8"));
    writeFiles(folder, { "evemaker.json": { ...settings, targetOptions: { alwaysCheck: true } } });
    expect(execute(folder, [appIn(folder).launcher]).stdout).toBe("NEW");
  });

  test.runIf(runsSlowTests)("runs a program on Eve's library (needs SLOW_TESTS)", () => {
    const folder = drawingProject();
    expect(execute(folder, [appIn(folder).launcher])).toEqual(DRAWN);
  });

  test("names a module that the JDK lacks, and a JDK that is too old", () => {
    const folder = projectRunning("", { app: { modules: ["java.sqll"] } });
    const errorOf = (...args) => buildIn(folder, ["-t", "linux-app", ...args]).diagnostics.at(-1);
    expect(errorOf()).toMatchObject({ code: "unknown-module", hint: 'Did you mean "java.sql"?' });
    expect(errorOf("--jdk", relabelledJdk({ JAVA_VERSION: "11.0.2" }))).toMatchObject({ code: "jdk-too-old" });
    expect(existsSync(join(folder, "A"))).toBe(false);
  });

  test.runIf(runsSlowTests && hasTool("Xvfb") && hasTool("xdotool"))(
    "shows a Swing window (needs SLOW_TESTS)",
    async () => {
      const { launcher } = appIn(projectRunning(SWING_WINDOW));
      const env = { ...environment, DISPLAY: await startDisplay() };
      const child = spawn(launcher, { env, stdio: "ignore" });
      onTestFinished(() => void child.kill());
      const search = ["timeout", "60", "xdotool", "search", "--sync", "--onlyvisible", "--name", "Swing here"];
      expect(execute(".", search, { env }).status).toBe(0);
    },
  );

  const jdk25 = process.env.JDK25 ?? join(repository, ".cache/jdk25");
  test.runIf(runsSlowTests && existsSync(jdk25))("starts Java 25's short main (needs SLOW_TESTS and JDK25)", () => {
    const folder = workspace({
      "S.java": 'void main() { IO.print(System.getProperty("x")); }',
      "evemaker.json": { name: "S", startingClass: "S", sources: [{ path: "classes" }] },
    });
    tool(folder, join(jdk25, "bin/javac"), "-d", "classes", "S.java");
    const { path, launcher } = appIn(folder, "--jdk", jdk25);
    expect(execute(folder, [launcher]).stdout).toBe("null");
    writeFiles(path, { "S.vmoptions": "-Dx=1" });
    expect(execute(folder, [launcher]).stdout).toBe("1");
  });

  test("for macOS, is a bundle whose property list Python reads, and whose script starts the runtime", () => {
    const settings = { version: "v2.0.1-rc.3", copyright: AWKWARD, install: { title: AWKWARD } };
    const folder = projectRunning("System.out.print(args[0]);", settings);
    const jdks = ["x86_64", "aarch64"].flatMap((OS_ARCH) => ["--jdk", relabelledJdk({ OS_NAME: "Darwin", OS_ARCH })]);
    const result = buildWell(folder, "-t", "macos-app-arm64", ...jdks);
    expect(codesOf(result)).toEqual(["untested-on-macos"]);
    const { path, launcher } = result.outputs.at(-1);
    const contents = join(path, "A.app/Contents");
    const read = "import json, plistlib; print(json.dumps(plistlib.load(open('Info.plist', 'rb'))))";
    const list = JSON.parse(tool(contents, "python3", "-c", read));
    expect(list).toMatchObject({
      CFBundleDisplayName: AWKWARD,
      CFBundleShortVersionString: "2.0.1",
      LSArchitecturePriority: ["arm64"],
      NSHumanReadableCopyright: AWKWARD,
    });
    expect(launcher).toBe(join(contents, "MacOS", list.CFBundleExecutable));
    expect(execute(folder, [launcher, "here"]).stdout).toBe("here");
    expect(tool(contents, "file", "-b", join("Resources", list.CFBundleIconFile))).toMatch(/^Mac OS X icon/);
    if (hasTool("icns2png")) expect(tool(contents, "icns2png", "-l", "Resources/A.icns")).toContain("256x256");
  });
});
