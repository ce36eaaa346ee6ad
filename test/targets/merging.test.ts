import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeEve } from "../../src/index.ts";
import { buildWell, execute, expectProbeRuns, probeProject } from "../support/targets.ts";
import { javac, tool, workspace, writeFiles } from "../support/workspace.ts";

const entriesOf = (folder, jar) => execute(folder, ["jar", "tf", jar]).stdout.trim().split("\n");
const versionClass = (number) =>
  javac({ "p/A.java": `package p; public class A { public static int version() { return ${number}; } }` });

test("a signed, modular, multi-release library is merged so that it still runs", () => {
  const [base, eleven] = [versionClass(8), versionClass(11)];
  const main = "public class M { public static void main(String[] a) { System.out.print(p.A.version()); } }";
  const classes = javac({ "M.java": main }, "-cp", base);
  const descriptor = readFileSync(join(javac({ "module-info.java": "module m {}" }), "module-info.class"));
  const folder = workspace({
    "manifest.txt": `Multi-Release: true\nImplementation-Title: ${"lib ".repeat(12)}\n ${"é".repeat(30)}\n`,
    "lib/p/A.class": readFileSync(join(base, "p/A.class")),
    "lib/META-INF/versions/11/p/A.class": readFileSync(join(eleven, "p/A.class")),
    "lib/META-INF/versions/9/module-info.class": descriptor,
    "lib/module-info.class": descriptor,
    "lib/META-INF/NOTICE": "stays",
    "evemaker.json": { name: "M", startingClass: "M", sources: [{ path: classes }, { path: "lib.jar" }] },
  });
  tool(folder, "jar", "cfm", "lib.jar", "manifest.txt", "-C", "lib", ".");
  const store = ["-keystore", "keys", "-storepass", "secret"];
  tool(folder, "keytool", "-genkeypair", "-alias", "lib", "-keyalg", "EC", "-dname", "CN=Test", ...store);
  tool(folder, "jarsigner", ...store, "lib.jar", "lib");
  expect(entriesOf(folder, "lib.jar")).toEqual(expect.arrayContaining(["META-INF/LIB.SF", "META-INF/LIB.EC"]));

  buildWell(folder, "-t", "jar", "-t", "node");
  const entries = entriesOf(folder, "M/Jar/M.jar");
  expect(entries.filter((name) => /LIB\.|module-info/.test(name))).toEqual([]);
  expect(entries).toEqual(expect.arrayContaining(["META-INF/NOTICE", "META-INF/versions/11/p/A.class"]));
  for (const launch of [
    ["java", "-jar", "M/Jar/M.jar"],
    [process.execPath, "M/Node/M.cjs"],
  ]) {
    expect(execute(folder, launch)).toEqual({ status: 0, stdout: "11", stderr: "" });
  }
  tool(folder, "jar", "xf", "M/Jar/M.jar", "META-INF/MANIFEST.MF");
  const manifest = readFileSync(join(folder, "META-INF/MANIFEST.MF"), "utf8").replaceAll("\r\n ", "");
  expect(manifest).toContain(`Implementation-Title: ${"lib ".repeat(12)}${"é".repeat(30)}\r\n`);
  expect(manifest).not.toContain("Digest");
});

test("70,000 files run as a jar and behind a stub", { timeout: 120_000 }, () => {
  const folder = probeProject({ sources: [{ path: "many.eve" }, { path: "classes" }], archive: { skip: true } });
  // They sort before the class and its resource, which so lie past the 65,535 entries of a plain zip.
  const files = Array.from({ length: 70_000 }, (_, at) => ({ name: `A/${at}`, data: Buffer.from(`${at}`) }));
  writeFiles(folder, { "many.eve": writeEve(files) });
  buildWell(folder, "-t", "jar", "-t", "linux");
  expectProbeRuns(folder, ["java", "-jar", "P/Jar/P.jar"]);
  expectProbeRuns(folder, ["P/Linux/P"]);
});
