import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { command, execute } from "../support/targets.ts";
import { repository, tool, workspace } from "../support/workspace.ts";

const fixture = join(repository, "test/fixtures/sequenced/Sequenced");

test("Java 21's collections work whichever JDK the modules are from", () => {
  // JDK 17 lacks these classes, so the program is compiled against ours.
  const library = [".cache/classlib/base", ".cache/jdk/classes.jar"].map((path) => join(repository, path));
  const folder = workspace();
  const options = ["-nowarn", "-source", "8", "-target", "8", "-bootclasspath", library.join(delimiter)];
  tool(folder, "javac", ...options, "-d", ".", `${fixture}.java`);
  const stdout = readFileSync(`${fixture}.out`, "utf8");
  expect(execute(folder, [...command, "run", "-cp", ".", "Sequenced"])).toEqual({ status: 0, stdout, stderr: "" });
});
