import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { playOffline, runOffline, sdk } from "../support/applications.ts";
import { copyOfGolden, goldenFolder, tool } from "../support/workspace.ts";

const cases = readdirSync(goldenFolder).filter((name) => !name.includes("."));

/** The program's file chooser starts in the folder that holds the program. */
function caseWithProgram(name) {
  const folder = copyOfGolden(name);
  copyFileSync(join(sdk, "EveMaker.eve"), join(folder, "EveMaker.eve"));
  return folder;
}

function expectGolden(folder, archive) {
  expect(readFileSync(join(folder, archive))).toEqual(readFileSync(join(folder, "expected.eve")));
}

describe.skipIf(!sdk)("the original EveMaker on our VM (needs EVE_SDK and unshare)", () => {
  test.each(cases)("writes the archive of %s byte for byte", async (name) => {
    const folder = caseWithProgram(name);
    const output = await runOffline(folder, "EveMaker.eve", "-c", "-e", "project.enf");
    expectGolden(folder, output.match(/^project\.enf=>(.*)$/m)[1]);
    if (name !== "zip-also") return;
    expect(tool(folder, "jar", "tf", "Zipped.zip")).toBe(tool(folder, "jar", "tf", "expected.zip"));
  });

  test("opens a project, previews its files and creates the archive by mouse", async () => {
    const folder = caseWithProgram("pooled");
    const [opened, preview] = await playOffline(folder, "EveMaker.eve", [
      'click "File"; click "Open"; doubleclick "project.enf"; wait "shapes.Main"; texts',
      'click "Preview Files"; wait "shapes"; doubleclick "shapes"; wait "Square.class"; texts; close',
      'click "Create Eve File"; wait 2000',
    ]);
    expect(opened).toEqual(expect.arrayContaining(["Shapes", "classes/*.class", "res/*.txt", "Shapes.eve"]));
    expect(preview).toEqual(expect.arrayContaining(readdirSync(join(folder, "classes/shapes"))));
    expectGolden(folder, "Shapes.eve");
  });
});
