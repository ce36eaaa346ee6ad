import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";

const QUICK_START = ["-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC"];

export async function javac(cwd, args) {
  await jdkTool("javac", cwd, ["-proc:none", "-encoding", "UTF-8", ...args]);
}

/** Runs one of the JDK's programs, and returns what it printed. */
export async function jdkTool(name, cwd, args) {
  const command = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", name) : name;
  try {
    return (await promisify(execFile)(command, [...QUICK_START, ...args], { cwd, maxBuffer: 1 << 26 })).stdout;
  } catch (error) {
    if (error.code !== "ENOENT") throw new Error(error.stderr || error.message);
    throw new Error(`${command} was not found. Building from source needs a JDK, version 17 or later.`);
  }
}
