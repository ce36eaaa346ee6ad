import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { EVERY_TIER, onOurVm } from "../support/java.ts";
import { repository, tool, workspace } from "../support/workspace.ts";

const jdk = process.env.JDK25 ?? join(repository, ".cache/jdk25");
const folder = join(repository, "test/programs-25");

test.runIf(existsSync(jdk)).each([
  ["RecordPatterns", []],
  ["PrimitivePatterns", ["--enable-preview"]],
])("%s from javac 25 prints what it prints on java (needs JDK25)", async (name, options) => {
  const classes = workspace();
  tool(folder, join(jdk, "bin/javac"), "--release", "25", ...options, "-d", classes, `${name}.java`);
  const stdout = tool(classes, join(jdk, "bin/java"), ...options, name);
  for (const switches of EVERY_TIER) {
    expect(await onOurVm(classes, classes, ...switches, name)).toEqual({ status: 0, stdout, stderr: "" });
  }
});
