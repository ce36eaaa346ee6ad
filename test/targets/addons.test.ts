import { readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { buildWell, DRAWN, drawingProject, environment, execute, nativeProject } from "../support/targets.ts";
import { codesOf, filesUnder, hasTool, javac, repository, workspace } from "../support/workspace.ts";

function projectCalling(statement) {
  const source = `public class A { public static void main(String[] a) throws Exception { ${statement} } }`;
  const classes = javac({ "A.java": source }, "-cp", join(repository, "dist/eve.jar"));
  return workspace({ "evemaker.json": { name: "A", startingClass: "A", sources: [{ path: classes }] } });
}

test.runIf(hasTool("g++"))("only a program that can load a native library carries koffi (needs g++)", () => {
  const plain = projectCalling('new java.util.Properties().load(System.in); eve.sys.Convert.toInt("1");');
  expect(codesOf(buildWell(plain, "-t", "node", "-t", "linux"))).toEqual([]);
  const native = nativeProject("g++", "A/Linux/libtwice.so");
  expect(codesOf(buildWell(native, "-t", "node", "-t", "linux"))).toEqual(["node-needs-packages"]);
  expect(execute(native, ["A/Linux/A"])).toEqual({ status: 0, stdout: "42", stderr: "" });
  const { dependencies } = JSON.parse(readFileSync(join(native, "A/Node/package.json"), "utf8"));
  expect(Object.keys(dependencies)).toEqual(["koffi"]);
  const added = statSync(join(native, "A/Linux/A")).size - statSync(join(plain, "A/Linux/A")).size;
  expect(added).toBeGreaterThan(100_000);
  expect(added).toBeLessThan(5_000_000);
});

test("a program that draws carries the canvas package, which is unpacked once", () => {
  const folder = drawingProject();
  buildWell(folder, "-t", "linux", "-t", "jar", "-t", "node");
  const cache = workspace();
  const runWith = (EVEMAKER_CACHE) => execute(folder, ["D/Linux/D"], { env: { EVEMAKER_CACHE } });
  const written = () => filesUnder(cache).map((name) => statSync(join(cache, name)).mtimeMs);
  expect(runWith(cache)).toEqual(DRAWN);
  const first = written();
  expect(runWith(cache)).toEqual(DRAWN);
  expect(written()).toEqual(first);
  expect(filesUnder(cache).filter((name) => /LICENSE/.test(name))).toHaveLength(2);
  // A cache that cannot be made is no obstacle.
  expect(runWith(join(folder, "evemaker.json/cache"))).toEqual(DRAWN);

  expect(execute(folder, ["java", "-Djava.awt.headless=true", "-jar", "D/Jar/D.jar"])).toEqual(DRAWN);

  const script = [process.execPath, "D/Node/D.cjs"];
  const alone = { env: { ...environment, NODE_PATH: "" } };
  expect(execute(folder, script, alone)).toMatchObject({ status: 1, stderr: expect.stringContaining("npm install") });
  symlinkSync(join(repository, "node_modules"), join(folder, "D/Node/node_modules"));
  expect(execute(folder, script, alone)).toEqual(DRAWN);
});
