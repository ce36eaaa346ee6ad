import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";

const OPTIONS = ["-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-nowarn", "-proc:none", "-encoding", "UTF-8"];

export async function javac(cwd, args) {
  const command = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", "javac") : "javac";
  try {
    await promisify(execFile)(command, [...OPTIONS, ...args], { cwd, maxBuffer: 1 << 26 });
  } catch (error) {
    if (error.code !== "ENOENT") throw new Error(error.stderr || error.message);
    throw new Error(`${command} was not found. Building from source needs a JDK, version 17 or later.`);
  }
}
