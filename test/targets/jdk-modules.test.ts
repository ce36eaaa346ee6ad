import { chmodSync, existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { buildIn, buildWell, command, environment, execute } from "../support/targets.ts";
import { codesOf, javac, repository, tool, workspace } from "../support/workspace.ts";

const jdk21 = process.env.JDK21 ?? join(repository, ".cache/jdk21");
const classes = javac({
  "X.java": `public class X { public static void main(String[] a) throws Exception {
    System.out.print(javax.xml.parsers.DocumentBuilderFactory.newInstance().newDocumentBuilder()
      .parse(new java.io.ByteArrayInputStream("<a b='c'/>".getBytes())).getDocumentElement().getAttribute("b")); } }`,
});
const byName = javac({
  "X.java": `public class X { public static void main(String[] a) throws Exception { System.out.print(Class.forName(a[0])); } }`,
});
const project = (path, settings = {}) =>
  workspace({ "evemaker.json": { name: "X", startingClass: "X", sources: [{ path }], ...settings } });
const withoutJava = { env: { ...environment, PATH: "", JAVA_HOME: "" } };
const script = [process.execPath, "X/Node/X.cjs"];

test("a target carries the module that it uses, with its licence, and less of it when trimmed", () => {
  const sizes = ["all", "referenced"].map((library) => {
    const folder = project(classes, { targetOptions: { library } });
    buildWell(folder, "-t", "node");
    expect(execute(folder, script, withoutJava)).toEqual({ status: 0, stdout: "c", stderr: "" });
    expect(readFileSync(join(folder, script[1]), "latin1")).toMatch(/Classpath/i);
    return statSync(join(folder, script[1])).size;
  });
  expect(sizes[1]).toBeLessThan(sizes[0]);
});

test("a module that is loaded only by name is carried if the project names it", () => {
  const run = (modules) => {
    const folder = project(byName, { modules });
    buildWell(folder, "-t", "node");
    return execute(folder, [...script, "javax.script.ScriptEngine"]);
  };
  expect(run([]).stderr).toContain("ClassNotFoundException");
  expect(run(["java.scripting"]).stdout).toBe(tool(byName, "java", "X", "javax.script.ScriptEngine"));
  expect(codesOf(buildIn(project(byName, { modules: ["java.sq"] }), ["-t", "node"]))).toEqual(["unknown-module"]);
});

test("--jdk passes over another version with a note, and refuses what is no JDK", () => {
  const old = workspace({ release: 'JAVA_VERSION="11.0.2"\n' });
  expect(codesOf(buildWell(project(byName), "-t", "node", "--jdk", old))).toEqual(["jdk-passed-over"]);
  expect(codesOf(buildIn(project(byName), ["-t", "node", "--jdk", workspace()]))).toEqual(["bad-jdk"]);
});

test.skipIf(process.platform === "win32")("with no JDK, evemaker's own build fetches the pinned one, once", () => {
  const { home } = JSON.parse(readFileSync(join(repository, ".cache/jdk/taken.json"), "utf8"));
  const folder = workspace({
    "bin/micromamba": `#!/bin/sh\necho "$@" >> "$ASKED"\n/bin/mkdir -p "$5/lib" && /bin/ln -s "$HOME_OF_JDK" "$5/lib/jvm"\n`,
  });
  chmodSync(join(folder, "bin/micromamba"), 0o755);
  const choose = `import(${JSON.stringify(join(repository, "scripts/steps/jdk.js"))}).then((step) => step.chooseJdk()).then((jdk) => console.log(jdk.home))`;
  const env = {
    PATH: join(folder, "bin"),
    EVEMAKER_CACHE: join(folder, "cache"),
    ASKED: join(folder, "asked"),
    HOME_OF_JDK: home,
  };
  const runs = [1, 2].map(() => execute(folder, [process.execPath, "-e", choose], { env }));
  expect(runs.map(({ stdout }) => stdout)).toEqual(
    Array(2).fill(expect.stringMatching(/cache.jdks.17[\w.-]+.lib.jvm\n$/)),
  );
  expect(readFileSync(env.ASKED, "utf8")).toMatch(
    /^create .* --override-channels -c conda-forge openjdk=17\.\d+\.\d+\n$/,
  );
});

describe.runIf(existsSync(join(jdk21, "bin/javac")))("with JDK 21 (needs JDK21)", () => {
  test("a target runs on its modules", () => {
    const folder = project(classes);
    buildWell(folder, "-t", "node", "--jdk", jdk21);
    expect(execute(folder, script, withoutJava).stdout).toBe("c");
  });

  test.each(["programs-21/Additions", "programs/modules/Internals"])("%s prints what it prints there", (program) => {
    const folder = workspace();
    const name = program.split("/").at(-1);
    tool(folder, join(jdk21, "bin/javac"), "-encoding", "UTF-8", "-d", ".", join(repository, `test/${program}.java`));
    const expected = execute(folder, [join(jdk21, "bin/java"), name]).stdout;
    expect(execute(folder, [...command, "run", "--jdk", jdk21, name])).toEqual({
      status: 0,
      stdout: expected,
      stderr: "",
    });
  });
});
