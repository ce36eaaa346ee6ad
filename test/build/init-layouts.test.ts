import { mkdirSync, readFileSync, utimesSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { memoryFile } from "../../src/files/packed-file.ts";
import { initProject, list, loadProject, saveProject } from "../../src/index.ts";
import { zipChunks } from "../../src/zip/writer.ts";
import { codesOf, evemaker, javac, workspace, writeFiles } from "../support/workspace.ts";

let APP = {};
let LIB = {};
let OTHER_LIB = {};
beforeAll(() => {
  const library = (word) => ({
    "Words.java": `package words; public class Words { public static String get() { return "${word}"; } }`,
  });
  const program = (name) =>
    `package shop; public class ${name} { public static void main(String[] a) { System.out.print("${name} " + words.Words.get()); } }`;
  const read = (folder, ...names) => Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name))]));
  const classes = javac({ "Main.java": program("Main"), "Server.java": program("Server"), ...library("ran") });
  APP = read(classes, "shop/Main.class", "shop/Server.class");
  LIB = read(classes, "words/Words.class");
  OTHER_LIB = read(javac(library("other")), "words/Words.class");
}, 60_000);

async function jar(files, ...attributes) {
  const all = { "META-INF/MANIFEST.MF": ["Manifest-Version: 1.0", ...attributes, ""].join("\r\n"), ...files };
  const entries = Object.entries(all).map(([name, content]) => memoryFile(name, Buffer.from(content)));
  const chunks = [];
  for await (const chunk of zipChunks(entries, {})) chunks.push(chunk);
  return Buffer.concat(chunks);
}

const below = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));

async function init(files, from = ".") {
  const folder = workspace(files);
  const project = await initProject(join(folder, from), { output: join(folder, "evemaker.json") });
  const { sources, command, ...settings } = project.settings;
  const run = () => evemaker(folder, ["run", "evemaker.json"]).stdout;
  return { ...settings, ...command, sources: sources.map(({ path }) => path), codes: codesOf(project), run };
}

const pom = (inner = "") => `<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <!-- <version>0.0</version> -->
  <dependencies><dependency><artifactId>words</artifactId><version>9</version></dependency></dependencies>
  <artifactId>shop</artifactId>
  <version>1.2</version>
  ${inner}
</project>`;

describe("Maven", () => {
  test.each([
    ["lib", "."],
    ["dependency", "target"],
    ["dependency", "target/shop-1.2.jar"],
  ])("the jar is taken with target/%s, from %s", async (libraries, from) => {
    const result = await init(
      {
        "pom.xml": pom("<name>Shop: Till</name><organization><name>Smith &amp; Co</name></organization>"),
        ...below("target/classes", APP),
        "target/shop-1.2.jar": await jar(APP, "Main-Class: shop.Server"),
        "target/shop-1.2-sources.jar": await jar({ "big.java": APP["shop/Main.class"], ...below("x", APP) }),
        "target/shop-1.2-javadoc.jar": await jar({ ...below("x", APP), ...below("y", APP) }),
        "target/shop-1.2-tests.jar": await jar({ ...APP, ...LIB }),
        "target/shop-1.1.jar": await jar({ ...APP, ...LIB }, "Main-Class: shop.Main"),
        [`target/${libraries}/words-9.jar`]: await jar(LIB),
      },
      from,
    );
    expect(result).toMatchObject({
      name: "Shop Till",
      version: "1.2",
      company: "Smith & Co",
      sources: ["target/shop-1.2.jar"],
      extraArchives: `target/${libraries}/*`,
      codes: [],
    });
    expect(result.run()).toBe("Server ran");
  });

  test.each([
    ["shop-1.2.jar", "original-shop-1.2.jar"],
    ["shop-1.2-jar-with-dependencies.jar", "shop-1.2.jar"],
    ["shop-1.2-everything.jar", "shop-1.2.jar"],
    ["shop.jar", "shop-1.2.jar"],
  ])("%s, which holds its libraries, is taken alone over %s", async (full, thin) => {
    const result = await init({
      "pom.xml": pom(),
      [`target/${full}`]: await jar({ ...APP, ...LIB }, "Main-Class: shop.Main"),
      [`target/${thin}`]: await jar(APP),
      "target/dependency/words-9.jar": await jar(LIB),
    });
    expect(result).toMatchObject({ name: "shop", sources: [`target/${full}`], extraArchives: "", codes: [] });
  });

  test("before packaging, the classes are taken, and their resources once", async () => {
    const result = await init({
      "pom.xml": pom(
        // biome-ignore lint/suspicious/noTemplateCurlyInString: Maven's own syntax
        "<properties><p>shop</p></properties><build><plugins><plugin><configuration><mainClass>${p}.Server</mainClass></configuration></plugin></plugins></build>",
      ),
      ...below("target/classes", { ...APP, "a.txt": "filtered" }),
      ...below("target/test-classes", APP),
      "src/main/resources/a.txt": "raw",
    });
    expect(result).toMatchObject({
      startingClass: "shop.Server",
      sources: ["target/classes"],
      codes: ["dependencies-not-copied"],
    });
  });

  test("of several modules the one that starts is taken, with what it inherits", async () => {
    // biome-ignore lint/suspicious/noTemplateCurlyInString: Maven's own syntax
    const parent = "<artifactId>all</artifactId><version>${revision}</version>";
    const module = (name) => `<project><parent>${parent}</parent><artifactId>${name}</artifactId></project>`;
    const result = await init({
      "pom.xml": `<project>${parent}<properties><revision>3.20240101</revision></properties><organization><name>Smith</name></organization></project>`,
      "core/pom.xml": module("core"),
      "core/target/core-3.20240101.jar": await jar(LIB),
      "till/pom.xml": module("till"),
      "till/target/till-3.20240101.jar": await jar(APP, "Main-Class: shop.Main"),
      "till/target/lib/core-3.20240101.jar": await jar(LIB),
      "till/target/lib/till-3.20240101.jar": await jar(APP, "Main-Class: shop.Main"),
    });
    expect(result).toMatchObject({
      name: "till",
      version: "3+20240101",
      company: "Smith",
      extraArchives: "till/target/lib/core-3.20240101.jar",
    });
  });

  test("a damaged POM costs only the name", async () => {
    const result = await init({
      "pom.xml": "<project><name>",
      "target/shop-1.2.jar": await jar(APP, "Main-Class: shop.Main"),
    });
    expect(result).toMatchObject({ name: "shop", version: "1.2", codes: ["bad-pom"] });
  });
});

test("a jar's manifest says more than the POM inside it", async () => {
  const files = {
    ...APP,
    "META-INF/maven/g/words/pom.xml": "<project><version>9</version></project>",
    "META-INF/maven/g/shop/pom.xml": pom(),
  };
  const attributes = ["Main-Class: shop.Main", "Implementation-Title: Ti", " ll", "Implementation-Vendor: Smith"];
  expect(await init({ "shop.jar": await jar(files, ...attributes) }, "shop.jar")).toMatchObject({
    name: "Till",
    version: "1.2",
    company: "Smith",
  });
});

describe("Gradle", () => {
  const CLASS_PATH = "$APP_HOME/lib/shop-1.2.jar:$APP_HOME/lib/z.jar:$APP_HOME/lib/a.jar";
  const OPTIONS = `DEFAULT_JVM_OPTS='"-Dtitle=My Shop" "-XX:+UseZGC"'`;

  test.each(
    Object.entries({
      "up to 7.1": `CLASSPATH=${CLASS_PATH}\neval set -- $DEFAULT_JVM_OPTS $JAVA_OPTS -classpath "\\"$CLASSPATH\\"" shop.Server "$APP_ARGS"`,
      "since 7.2": `CLASSPATH=${CLASS_PATH}\n#   * -classpath\nset -- \\\n  -classpath "$CLASSPATH" \\\n  shop.Server \\\n  "$@"`,
      "for a module": `CLASSPATH="\\\\\\"\\\\\\""\nMODULE_PATH=${CLASS_PATH}\nset -- \\\n  -classpath "$CLASSPATH" \\\n  --module-path "$MODULE_PATH" \\\n  --module shop/shop.Server \\\n  "$@"`,
    }),
  )("installDist's script gives the main class and the order of the jars: %s", async (_, script) => {
    const home = "app/build/install/till";
    const result = await init({
      "settings.gradle.kts": "",
      "app/build.gradle.kts": "",
      "app/build/libs/shop-1.2.jar": await jar(APP),
      ...below(home, {
        "bin/till": `#!/bin/sh\n${OPTIONS}\n${script}\n`,
        "bin/till.bat": "@echo off",
        "lib/shop-1.2.jar": await jar(APP),
        "lib/z.jar": await jar(LIB),
        "lib/a.jar": await jar(OTHER_LIB),
      }),
    });
    expect(result).toMatchObject({
      name: "till",
      version: "1.2",
      sources: [`${home}/lib/shop-1.2.jar`],
      vmOptions: '"-Dtitle=My Shop"',
      codes: ["options-left-out"],
    });
    expect(result.run()).toBe("Server ran");
  });

  test.each([
    ["shop-1.2-all.jar", "shop-1.2.jar"],
    ["shop-1.2.jar", "shop-1.2-plain.jar"],
  ])("in build/libs, %s is taken over %s and an older version", async (full, thin) => {
    const folder = workspace({
      "build.gradle": "application { mainClass = 'shop.Server' }",
      [`build/libs/${full}`]: await jar({ ...APP, ...LIB }),
      [`build/libs/${thin}`]: await jar(APP),
      "build/libs/shop-1.1-all.jar": await jar({ ...APP, ...LIB, ...below("old", APP) }),
    });
    utimesSync(join(folder, "build/libs/shop-1.1-all.jar"), 1, 1);
    const { settings } = await initProject(folder, { output: join(folder, "evemaker.json") });
    expect(settings).toMatchObject({
      name: "shop",
      version: "1.2",
      startingClass: "shop.Server",
      sources: [{ path: `build/libs/${full}` }],
    });
  });

  test("without a jar, each language's classes and the resources are taken", async () => {
    const result = await init({
      "build.gradle.kts": 'dependencies { implementation("g:words:9") }\napplication { mainClass.set("shop.Server") }',
      ...below("build/classes/java/main", LIB),
      ...below("build/classes/java/test", APP),
      ...below("build/classes/kotlin/main", APP),
      "build/resources/main/a.txt": "",
    });
    expect(result).toMatchObject({
      sources: ["build/classes/java/main", "build/classes/kotlin/main", "build/resources/main"],
      codes: ["dependencies-not-copied"],
    });
  });
});

describe("lib/*", () => {
  test.each([
    { sources: [{ path: "classes" }, { path: "my lib/*", mask: "*.class" }] },
    { sources: [{ path: "classes" }], command: { extraArchives: '"my lib/*.jar"' } },
  ])("stands for the folder's jars in %j", async (settings) => {
    const folder = workspace({
      "evemaker.json": { startingClass: "shop.Main", ...settings },
      ...below("classes", APP),
      "my lib/words.JAR": await jar(LIB),
      "my lib/notes.txt": "",
      "my lib/old/words.jar": await jar(OTHER_LIB),
    });
    expect(evemaker(folder, ["build", "-t", "node"])).toMatchObject({ status: 0, stderr: "" });
    expect(evemaker(workspace(), ["run", join(folder, "Program/Node/Program.cjs")]).stdout).toBe("Main ran");
    expect(evemaker(folder, ["check"]).status).toBe(0);
  });

  test("is kept when the project moves, and a missing folder is named", async () => {
    const folder = workspace({
      "p.json": { sources: [{ path: "lib/*" }] },
      "q.json": { sources: [{ path: "gone/*" }] },
      "lib/a.jar": await jar(LIB),
    });
    const moved = join(folder, "sub/p.json");
    mkdirSync(dirname(moved));
    await saveProject(await loadProject(join(folder, "p.json")), moved);
    expect((await loadProject(moved)).settings.sources[0].path).toBe("../lib/*");
    await expect(list(join(folder, "q.json"))).rejects.toThrow('The source "gone/*" does not exist');
  });

  test("with many jars, a repeated warning is folded for people and whole in JSON", async () => {
    const folder = workspace({ "evemaker.json": { sources: [{ path: "lib/*" }], archive: { commandLine: false } } });
    for (let index = 0; index < 40; index++)
      writeFiles(folder, { [`lib/${index}.jar`]: await jar({ "a.txt": `${index}` }) });
    const lines = evemaker(folder, ["build"]).stderr.trimEnd().split("\n");
    expect([lines.length, lines.at(-1)]).toEqual([
      5,
      "warning: 37 more warnings of this kind (duplicate-file) are not shown.",
    ]);
    expect(JSON.parse(evemaker(folder, ["build", "--json"]).stdout).diagnostics).toHaveLength(39);
  });
});
