import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { execute, windowsJavaHome } from "../support/targets.ts";
import { bin, hasTool, repository, runsSlowTests, tool, workspace } from "../support/workspace.ts";

function installedExample() {
  const folder = workspace();
  const filter = (path) => !/npm-app\/(node_modules|build)/.test(path);
  cpSync(join(repository, "examples/npm-app"), folder, { recursive: true, filter });
  mkdirSync(join(folder, "node_modules/.bin"), { recursive: true });
  symlinkSync(bin, join(folder, "node_modules/.bin/evemaker"));
  return folder;
}

test("examples/npm-app builds and runs through its npm scripts", () => {
  const folder = installedExample();
  expect(execute(folder, ["npm", "run", "--silent", "dist", "--", "-t", "node"])).toMatchObject({
    status: 0,
    stderr: "",
  });
  for (const launch of [["build/Node/WordCount.cjs"], ["npm", "start", "--silent"]]) {
    expect(execute(folder, launch, { input: "one two\nthree\n" }).stdout).toBe("2 lines, 3 words\n");
  }
});

test.runIf(runsSlowTests && windowsJavaHome && hasTool("makensis"))(
  "examples/npm-app builds a release with one script (needs SLOW_TESTS, makensis and a JDK for Windows)",
  () => {
    const folder = installedExample();
    expect(execute(folder, ["npm", "run", "--silent", "release", "--", "--jdk", windowsJavaHome]).status).toBe(0);
    const checked = tool(join(folder, "build/Packages"), "sha256sum", "-c", "SHA256SUMS");
    expect(checked.match(/[\w.]+(?=: OK)/g)).toEqual([
      "x64.deb",
      "x64.tar.gz",
      "x64.zip",
      "setup.exe",
      "x64.tar.gz",
      "x64.zip",
    ]);
  },
);
