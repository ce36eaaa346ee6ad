import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyOfGolden, repository, tool, writeFiles } from "./support/workspace.ts";

test("a TypeScript program imports the built package, with types, and it prints nothing itself", () => {
  const folder = copyOfGolden("zip-also");
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(repository, join(folder, "node_modules/evemaker"));
  writeFiles(folder, {
    "tsconfig.json": { compilerOptions: { strict: true, module: "nodenext", types: [] }, files: ["use.mts"] },
    "use.mts": `
      import { build, EveMakerError, extractIcons, loadProject, makeIcon } from "evemaker";
      const { outputs } = await build(await loadProject("project.enf"));
      const { images } = await extractIcons(await makeIcon(${JSON.stringify(join(repository, "test/golden/splash/splash.png"))}));
      // @ts-expect-error: the types are real, so a number is no path.
      const misuse = () => loadProject(1);
      const code = await loadProject("absent.enf").catch((error) => error instanceof EveMakerError && error.code);
      console.log(outputs.map(({ target }) => target).join(), images.length, code);`,
  });
  tool(folder, process.execPath, join(repository, "node_modules/typescript/bin/tsc"));
  expect(tool(folder, process.execPath, "use.mjs")).toBe("eve,zip 4 file-not-found\n");
  expect(readFileSync(join(folder, "Zipped.eve"))).toEqual(readFileSync(join(folder, "expected.eve")));
});
