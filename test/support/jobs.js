// A job is a folder of input files, perhaps with a Job.java, and a job.json that names jars of Debian's, a main class
// and arguments. This is plain JavaScript because bench/ uses it too.

import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const DEBIAN_JARS = "/usr/share/java";

export function jobsIn(home) {
  return readdirSync(home).map((name) => {
    const folder = join(home, name);
    return { name, folder, ...JSON.parse(readFileSync(join(folder, "job.json"), "utf8")) };
  });
}

export const isInstalled = ({ jars }) => jars.every((jar) => existsSync(join(DEBIAN_JARS, jar)));

/** Writes app.jar in an empty folder, with its libraries in lib/ and on its Class-Path. */
export function layOutJob({ folder, jars, main }, cwd) {
  for (const name of ["lib", "classes"]) mkdirSync(join(cwd, name));
  for (const jar of jars) copyFileSync(join(DEBIAN_JARS, jar), join(cwd, "lib", jar));
  const classPath = jars.map((jar) => `  lib/${jar}\n`).join("");
  writeFileSync(join(cwd, "manifest"), `Main-Class: ${main}\nClass-Path: \n${classPath}`);
  const source = join(folder, "Job.java");
  const run = (program, ...args) => execFileSync(program, args, { cwd, stdio: "pipe" });
  if (existsSync(source)) run("javac", "-encoding", "UTF-8", "-proc:none", "-cp", "lib/*", "-d", "classes", source);
  run("jar", "cfm", "app.jar", "manifest", "-C", "classes", ".");
}
