import { rmSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { compileFolders } from "../../scripts/incremental-javac.js";
import { filesUnder, tool, workspace, writeFiles } from "../support/workspace.ts";

const low = (constant, result) =>
  `public class Low { static final int N = ${constant}; static int f() { return ${result}; } }`;

test("an edit compiles what it must, and leaves no stale class", async () => {
  const folder = workspace({
    "low/Low.java": low(1, 10),
    "low/Beside.java": "class Beside { static int n() { return Low.N; } }",
    "low/Spare.java": "class Spare {}",
    "high/High.java": `class High {
      public static void main(String[] a) { System.out.print(Low.N + " " + Beside.n() + " " + Low.f()); }
    }`,
  });
  const [lowOut, highOut] = [join(folder, "out/low"), join(folder, "out/high")];
  const build = async (files) => {
    writeFiles(folder, files);
    const against = await compileFolders({ folders: [join(folder, "low")], out: lowOut, options: [] });
    const options = [`-Xbootclasspath/a:${lowOut}`, "-source", "8", "-target", "8"];
    await compileFolders({ folders: [join(folder, "high")], out: highOut, options, against });
    return tool(folder, "java", "-cp", lowOut + delimiter + highOut, "High");
  };
  const times = () => [join(lowOut, "Beside.class"), join(highOut, "High.class")].map((path) => statSync(path).mtimeMs);

  expect(await build({})).toBe("1 1 10");
  const before = times();
  expect(await build({ "low/Low.java": low(1, 20) })).toBe("1 1 20");
  expect(times()).toEqual(before);
  expect(await build({ "low/Low.java": low(2, 20) })).toBe("2 2 20");
  await expect(build({ "low/Low.java": "public class Low {}" })).rejects.toThrow("cannot find symbol");
  await expect(build({})).rejects.toThrow("cannot find symbol");
  rmSync(join(folder, "low/Spare.java"));
  expect(await build({ "low/Low.java": low(3, 30) })).toBe("3 3 30");
  expect(filesUnder(lowOut)).toEqual(["Beside.class", "Low.class"]);
});
