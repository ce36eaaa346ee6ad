import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { run } from "../../src/index.ts";
import { nativeProject } from "../support/targets.ts";

test("one process runs more programs with native methods than koffi has callbacks for at once", async () => {
  const cwd = nativeProject("g++", "libtwice.so");
  for (let count = 0; count < 40; count++) {
    const printed = [];
    const stdout = { write: (bytes) => printed.push(bytes) };
    const { status } = await run("evemaker.json", { cwd, stdout, stderr: stdout });
    expect([status, printed.join("")]).toEqual([0, "42"]);
    await setImmediate();
  }
});
