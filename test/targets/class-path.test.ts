// One application with a tangled class path and many options, started in every way, against `java -jar`.

import { cpSync, existsSync, readFileSync, renameSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { beforeAll, describe, expect, test } from "vitest";
import { buildIn, buildWell, command, execute, listed } from "../support/targets.ts";
import { codesOf, javac, repository, tool, workspace, writeFiles } from "../support/workspace.ts";

const OPTIONS =
  `-Dplain=stored -Duser.language=de -Duser.country=AT -Duser.timezone=Asia/Tokyo -Dfile.encoding=ISO-8859-1
  -ea:a... --add-opens java.base/java.util=ALL-UNNAMED`.split(/\s+/);
const CHROMIUM = process.env.CHROMIUM ?? "/usr/bin/chromium";
const PACKAGES = { own: ["own"], a: ["a"], c: ["c", "twice"], d: ["d", "twice"] };

function classesOf(jar) {
  const source = (name) => `package ${name}; public class K { public static String from() { return "${jar}"; } }`;
  return javac(Object.fromEntries(PACKAGES[jar].map((name) => [`${name}/K.java`, source(name)])));
}

function writeJar(folder, path, name, manifest, files = {}) {
  const content = workspace({ "which.txt": name, "META-INF/services/x.Y": `x.${name}`, ...files });
  writeFiles(folder, { [path]: "" });
  const manifestFile = join(workspace({ manifest: `${manifest.join("\n")}\n` }), "manifest");
  tool(folder, "jar", "cfm", path, manifestFile, "-C", classesOf(name), ".", "-C", content, ".");
}

function application() {
  const folder = workspace({ "conf/which.txt": "conf", "notes/note.txt": "a note\n" });
  const facts = javac({ "ClassPathFacts.java": readFileSync(join(repository, "test/fixtures/ClassPathFacts.java")) });
  const manifest = [
    "Main-Class: ClassPathFacts",
    "Class-Path: lib/a%20b.jar missing.jar conf/ lib/c.jar",
    "Implementation-Version: 1.0",
    "Add-Opens: java.base/java.lang",
    "Made-For: tests",
  ];
  writeJar(folder, "App.jar", "own", manifest, {
    "ClassPathFacts.class": readFileSync(join(facts, "ClassPathFacts.class")),
    "texts/one.txt": "1",
    "texts/more/two.txt": "22",
  });
  writeJar(folder, "lib/a b.jar", "a", ["Class-Path: deep/d.jar", "Implementation-Version: 2.0"]);
  writeJar(folder, "lib/c.jar", "c", ["Implementation-Version: 3.0"], { "shared.txt": "c" });
  writeJar(folder, "lib/deep/d.jar", "d", ["Class-Path: ../a%20b.jar", "", "Name: d/", "Implementation-Version: 4.0"], {
    "shared.txt": "d",
  });
  writeFiles(folder, {
    "evemaker.json": {
      name: "App",
      startingClass: "ClassPathFacts",
      sources: [{ path: "App.jar" }],
      files: [{ path: "notes", prefix: "notes/" }],
      command: { vmOptions: `${OPTIONS.join(" ")} -Xmx 150M -Ddata=$APPDIR` },
      advancedTargets: [{ name: "Hybrid", stub: "linux", javaHybrid: true }],
      targets: ["jar", "node", "linux", "applet"],
    },
  });
  return folder;
}

describe("as under java -jar", () => {
  let folder: string;
  let elsewhere: string;
  let expected: string;
  let built: ReturnType<typeof buildWell>;
  const given = () => [...OPTIONS, "-Xmx150M", `-Ddata=${folder}`];
  const outputOf = (words) => {
    const { status, stdout, stderr } = execute(workspace(), words);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    return stdout;
  };
  const launchers = {
    script: () => [process.execPath, join(elsewhere, "Node/App.cjs")],
    executable: () => [join(elsewhere, "Linux/App")],
    "launcher of an installed Java": () => [join(elsewhere, "Hybrid/App")],
    jar: () => ["java", "-jar", join(elsewhere, "Jar/App.jar")],
  };

  beforeAll(() => {
    folder = application();
    expected = outputOf(["java", ...given(), "-jar", join(folder, "App.jar")]);
    built = buildWell(folder);
    elsewhere = join(workspace(), "moved here");
    renameSync(join(folder, "App"), elsewhere);
  }, 120_000);

  test.each([
    ["the project", () => [join(folder, "evemaker.json")]],
    ["the archive", () => [join(folder, "App.eve")]],
    ["the jar", () => [...given(), join(folder, "App.jar")]],
    ["the class", () => [...given(), "-cp", join(folder, "App.jar"), "ClassPathFacts"]],
    ["a built script", () => [join(elsewhere, "Node/App.cjs")]],
    ["the project on the installed Java", () => ["--vm", "java", join(folder, "evemaker.json")]],
  ])("run of %s", (_, words) => expect(outputOf([...command, "run", ...words()])).toBe(expected));

  test.each(["script", "executable", "launcher of an installed Java"])("the %s", (name) => {
    expect(outputOf(launchers[name]())).toBe(expected);
  });

  test("the jar, but for the resource that the build warns of", () => {
    expect(outputOf(launchers.jar())).toBe(expected.replace(/^all .*/m, "all [own]"));
    const warnings = built.diagnostics.filter(({ severity }) => severity === "warning");
    expect(warnings.map(({ code }) => code)).toEqual(["missing-library", "resource-not-merged"]);
    expect(warnings[1].message).toMatch(/which\.txt/);
  });

  test.runIf(existsSync(CHROMIUM))("the page", async () => {
    const browser = await chromium.launch({ executablePath: CHROMIUM });
    try {
      const page = await browser.newPage();
      await page.goto(pathToFileURL(join(elsewhere, "Applet/App.html")).href);
      await page.locator("body[data-exit-status]").waitFor();
      expect(await page.locator("#output").textContent()).toBe(expected);
    } finally {
      await browser.close();
    }
  });

  test("list shows what the libraries of a target hold", () => {
    expect(listed(elsewhere, "Linux/App")).toEqual(expect.arrayContaining(["own/K.class", "d/K.class"]));
  });

  test("with externalZip the libraries stand beside the launcher", () => {
    const copy = workspace();
    cpSync(folder, copy, { recursive: true });
    const project = JSON.parse(readFileSync(join(copy, "evemaker.json"), "utf8"));
    writeFiles(copy, { "evemaker.json": { ...project, targetOptions: { externalZip: true } } });
    buildWell(copy, "-t", "node");
    expect(existsSync(join(copy, "App/Node/lib/deep/d.jar"))).toBe(true);
    expect(outputOf([process.execPath, join(copy, "App/Node/App.cjs")])).toBe(expected);
  });

  test.each(Object.keys(launchers))("the %s reads options from the file beside it", (name) => {
    const words = launchers[name]();
    const file = `${words.at(-1).replace(/\.(cjs|jar)$/, "")}.vmoptions`;
    const text = "\ufeff# Edited by hand\r\n\r\n-Dplain=two words\r\n -Duser.country=CH\r\n-Xss 2m\r\n/w 240\r\n";
    writeFiles("/", { [file]: Buffer.from(text, "utf16le") });
    expect(outputOf(words)).toContain("properties two words de_CH Asia/Tokyo\n");
    writeFiles("/", { [file]: "-Dplain=1\nheap=2\n" });
    expect(execute(folder, words)).toMatchObject({ status: 1, stderr: expect.stringContaining(`${file}: Line 2`) });
  });
});

describe("what a target cannot do is said", () => {
  const classes = javac({ "A.java": "public class A { public static void main(String[] a) {} }" });
  const project = (settings, files = {}) =>
    workspace({
      "evemaker.json": { name: "A", startingClass: "A", sources: [{ path: classes }], ...settings },
      ...files,
    });

  test("an option that our VM lacks stops only the targets that run on it", () => {
    const result = buildIn(project({ command: { vmOptions: "-verbose:gc" } }), ["-t", "node", "-t", "jar"]);
    expect(result.outputs.map(({ target }) => target)).toEqual(["eve", "jar"]);
    expect(result.diagnostics).toMatchObject([
      { code: "unsupported-option", message: expect.stringContaining('"-verbose:gc"') },
    ]);
  });

  test("an archive that is written away from its libraries gets a note", () => {
    const settings = { output: "dist/A.eve", command: { extraArchives: "lib" } };
    expect(codesOf(buildWell(project(settings, { "lib/a.txt": "" })))).toEqual(["library-not-beside"]);
    expect(codesOf(buildWell(project(settings, { "lib/a.txt": "", "dist/lib/a.txt": "" })))).toEqual([]);
  });

  test("options without effect are named", () => {
    const { diagnostics } = buildWell(project({ command: { vmOptions: "-XX:+UseG1GC /fast" } }), "-t", "node");
    expect(diagnostics.map(({ message }) => message.split(": ")[1])).toEqual(["-fast", "-XX:+UseG1GC"]);
  });

  test.each([
    [{ path: "absent" }, "source-not-found"],
    [{ path: "A.cjs" }, "bad-resource-name"],
    [{ path: "A.cjs", prefix: "../" }, "bad-resource-name"],
  ])("files of %j are refused", (entry, code) => {
    expect(codesOf(buildIn(project({ files: [entry] }, { "A.cjs": "" }), ["-t", "node"]))).toEqual([code]);
  });
});

test("a Class-Path of . is the launcher's folder, and nothing around the project is packed", () => {
  const source = `public class A { public static void main(String[] a) throws Exception {
    System.out.print(A.class.getResourceAsStream("/setting.txt").read()); } }`;
  const folder = workspace({ manifest: "Main-Class: A\nClass-Path: .\n", "setting.txt": "A", "private.txt": "" });
  tool(folder, "jar", "cfm", "A.jar", "manifest", "-C", javac({ "A.java": source }), ".");
  const settings = { name: "A", startingClass: "A", sources: [{ path: "A.jar" }], files: [{ path: "setting.txt" }] };
  writeFiles(folder, { "evemaker.json": settings });
  expect(codesOf(buildWell(folder, "-t", "node", "-t", "jar"))).toEqual(["folder-not-packed"]);
  expect(listed(folder, "A/Node/A.cjs")).not.toContain("private.txt");
  const expected = execute(folder, ["java", "-jar", "A.jar"]);
  expect(execute(folder, [process.execPath, "A/Node/A.cjs"])).toEqual(expected);
  expect(execute(folder, ["java", "-jar", "A/Jar/A.jar"])).toEqual(expected);
});

test("a jar joins the kinds of file that have a rule", () => {
  const folder = workspace({
    "evemaker.json": { name: "A", sources: [{ path: "own" }], command: { extraArchives: "lib" } },
    "own/reference.conf": "size = 1",
    "lib/reference.conf": "size = 2\n",
    "own/META-INF/spring.factories": "# comment\nkind=a.A,\\\n  a.B\n",
    "lib/META-INF/spring.factories": "kind = b.C\nother=b.D",
  });
  expect(codesOf(buildWell(folder, "-t", "jar"))).toContain("resource-merged");
  const out = workspace();
  tool(out, "jar", "xf", join(folder, "A/Jar/A.jar"), "reference.conf", "META-INF/spring.factories");
  expect(readFileSync(join(out, "reference.conf"), "utf8")).toBe("size = 2\nsize = 1\n");
  expect(readFileSync(join(out, "META-INF/spring.factories"), "utf8")).toBe("kind=a.A,a.B,b.C\nother=b.D\n");
});

test("a jar's files keep their times, by which Clojure chooses between a class and its source", () => {
  const classes = javac({
    "Times.java": `public class Times { public static void main(String[] args) throws Exception {
      for (String name : new String[] {"Times.class", "old.clj"}) {
        var connection = (java.net.JarURLConnection) Times.class.getResource(name).openConnection();
        System.out.println(connection.getJarFile().getEntry(name).getTimeLocal());
      } } }`,
  });
  const folder = workspace({ "old.clj": "" });
  utimesSync(join(folder, "old.clj"), 1e9, 1e9);
  tool(folder, "jar", "cfe", "app.jar", "Times", "old.clj", "-C", classes, ".");
  tool(folder, ...command, "init", "app.jar");
  const { outputs } = buildWell(folder, "-t", "node", "-t", "jar");
  const pathOf = (name) => outputs.find(({ target }) => target === name).path;
  const expected = tool(folder, "java", "-jar", "app.jar");
  expect(tool(folder, process.execPath, pathOf("node"))).toBe(expected);
  expect(tool(folder, "java", "-jar", pathOf("jar"))).toBe(expected);
});
