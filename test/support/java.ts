import { execFile } from "node:child_process";
import { expect } from "vitest";
import { bin, workspace } from "./workspace.ts";

function capture(program, args, cwd) {
  return new Promise((resolve) => {
    const child = execFile(program, args, { cwd, timeout: 100_000, maxBuffer: 1 << 26 }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
    child.stdin.end();
  });
}

export function onOurVm(cwd, classPath, ...words) {
  return capture(process.execPath, [bin, "run", "-cp", classPath, ...words], cwd);
}

export function onJava(cwd, classPath, ...words) {
  const options = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8"];
  return capture("java", [...options, "-cp", classPath, ...words], cwd);
}

/** As in a page whose policy forbids `eval`. */
export function onOurVmWithoutEval(cwd, classPath, ...words) {
  return capture(
    process.execPath,
    ["--disallow-code-generation-from-strings", bin, "run", "-cp", classPath, ...words],
    cwd,
  );
}

/** Compiled from the first call; soon, so that calls and saved frames pass between the tiers; and as usual. */
export const EVERY_TIER = [["-Devemaker.compileAfter=0"], ["-Devemaker.compileAfter=13"], []];

/** Runs a class on `java`, and on our VM once for each list of switches, each time in an empty folder. */
export async function expectSameAsJava(classPath, name, switchLists = [[]], run = onOurVm) {
  const [theirs, ...ourRuns] = await Promise.all([
    onJava(workspace(), classPath, name),
    ...switchLists.map((switches) => run(workspace(), classPath, ...switches, name)),
  ]);
  expect(theirs.status, theirs.stderr).toBe(0);
  expect(theirs.stdout).not.toBe("");
  for (const [index, ours] of ourRuns.entries()) {
    const context = `${switchLists[index]} ${ours.stderr}`;
    expect(ours.stdout, context).toBe(theirs.stdout);
    expect(ours.status, context).toBe(0);
  }
}
