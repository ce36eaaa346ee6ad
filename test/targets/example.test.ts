import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { execute } from "../support/targets.ts";
import { bin, repository, workspace } from "../support/workspace.ts";

test("examples/npm-app builds and runs through its npm scripts", () => {
  const folder = workspace();
  const filter = (path) => !/npm-app\/(node_modules|build)/.test(path);
  cpSync(join(repository, "examples/npm-app"), folder, { recursive: true, filter });
  mkdirSync(join(folder, "node_modules/.bin"), { recursive: true });
  symlinkSync(bin, join(folder, "node_modules/.bin/evemaker"));
  expect(execute(folder, ["npm", "run", "--silent", "dist", "--", "-t", "node"])).toMatchObject({
    status: 0,
    stderr: "",
  });
  for (const launch of [["build/Node/WordCount.cjs"], ["npm", "start", "--silent"]]) {
    expect(execute(folder, launch, { input: "one two\nthree\n" }).stdout).toBe("2 lines, 3 words\n");
  }
});
