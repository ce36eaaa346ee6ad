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

/** Runs a class on both VMs, each in an empty folder. */
export async function expectSameAsJava(classPath, name) {
  const [ours, theirs] = await Promise.all([
    onOurVm(workspace(), classPath, name),
    onJava(workspace(), classPath, name),
  ]);
  expect(theirs.status, theirs.stderr).toBe(0);
  expect(theirs.stdout).not.toBe("");
  expect(ours.stdout, ours.stderr).toBe(theirs.stdout);
  expect(ours.status, ours.stderr).toBe(0);
}
