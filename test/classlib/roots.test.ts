import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Access, parseClassFile } from "../../src/classfile/class-file.ts";
import { EveArchive } from "../../src/eveformat/reader.ts";
import { expectSameAsJava } from "../support/java.ts";
import { filesUnder, javac, repository, tool, workspace } from "../support/workspace.ts";

const sourcesIn = (...roots) =>
  roots.flatMap((root) => filesUnder(join(repository, "classlib", root))).filter((name) => name.endsWith(".java"));
const stemsOf = (names) => new Set(names.map((name) => name.replace(/(\$.*)?\.(class|java)$/, "")));
const isClass = (name) => name.endsWith(".class");

test("eve.jar holds portable and on-jvm, and nothing that only our VM uses", () => {
  const folder = workspace();
  tool(folder, "jar", "xf", join(repository, "dist/eve.jar"));
  const classes = filesUnder(folder).filter(isClass);
  expect(stemsOf(classes)).toEqual(stemsOf(sourcesIn("portable", "on-jvm")));
  expect(classes.filter((name) => /^(javax?\/|evemaker\/(internal\/|screen\/Vm))/.test(name))).toEqual([]);
  const methodsOf = (name) => parseClassFile(readFileSync(join(folder, name)), name).methods;
  expect(classes.filter((name) => methodsOf(name).some(({ accessFlags }) => accessFlags & Access.native))).toEqual([]);
});

test("classlib.eve holds every root but on-jvm", () => {
  const names = new EveArchive(readFileSync(join(repository, "dist/classlib.eve")), "classlib.eve").names();
  expect(stemsOf(names.filter(isClass))).toEqual(
    stemsOf(sourcesIn("base", "jdk-support", "portable", "on-vm", "desktop")),
  );
  expect(names.filter((name) => name.startsWith("evemaker/awt/"))).toEqual([]);
});

test("a loader's default assertion status, which a jar's main class sets, works as on java", async () => {
  const source = `public class Asserts {
    static class Early { static void check() { assert false; } }
    static class Late { static void check() { assert false : "late"; } }
    public static void main(String[] args) {
      Early.check();
      ClassLoader.getSystemClassLoader().setDefaultAssertionStatus(true);
      Early.check();
      try { Late.check(); } catch (AssertionError e) { System.out.println(e); }
    }
  }`;
  await expectSameAsJava(javac({ "Asserts.java": source }), "Asserts");
});
