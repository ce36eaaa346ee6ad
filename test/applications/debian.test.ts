// Small jobs for programs and libraries that others wrote, each packed as a user would and compared with `java -jar`.
// A folder of test/real-programs/ holds the job's files, and `job.json` names its Debian packages.

import { cpSync, existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { canGoOffline, WITH_LOOPBACK_ONLY } from "../support/applications.ts";
import { buildWell, command, environment, executeAsync } from "../support/targets.ts";
import { filesUnder, repository, tool, workspace, writeFiles } from "../support/workspace.ts";

const TARGET = process.env.PROGRAMS_TARGET ?? "linux";
const home = join(repository, "test/real-programs");
const jobs = readdirSync(home)
  .map((name) => ({ name, ...JSON.parse(readFileSync(join(home, name, "job.json"), "utf8")) }))
  .filter(({ isQuick }) => isQuick || process.env.ALL_PROGRAMS);

for (const { name, packages, jars, main, arguments: args } of jobs) {
  const paths = jars.map((jar) => join("/usr/share/java", jar));
  const canRun = canGoOffline && paths.every(existsSync);
  test.runIf(canRun)(`${name} (needs unshare and ${packages.join(", ")})`, { timeout: 240_000 }, async () => {
    const classPath = jars.map((jar) => `  lib/${jar}\n`).join("");
    const folder = workspace({ manifest: `Main-Class: ${main}\nClass-Path: \n${classPath}`, "classes/empty": "" });
    for (const [at, jar] of jars.entries())
      writeFiles(folder, { [`lib/${jar}`]: readFileSync(realpathSync(paths[at])) });
    const source = join(home, name, "Job.java");
    if (existsSync(source))
      tool(folder, "javac", "-encoding", "UTF-8", "-proc:none", "-cp", "lib/*", "-d", "classes", source);
    tool(folder, "jar", "cfm", "app.jar", "manifest", "-C", "classes", ".");
    tool(folder, ...command, "init", "app.jar");
    const { path, launcher = path } = buildWell(folder, "-t", TARGET).outputs.find(({ target }) => target === TARGET);
    const outcomeOf = async (launch) => {
      const place = workspace();
      cpSync(join(home, name), place, { recursive: true });
      const { status, stdout, stderr } = await executeAsync(place, [...WITH_LOOPBACK_ONLY, ...launch, ...args], {
        ...environment,
        TZ: "UTC",
      });
      expect(status, stderr).toBe(0);
      return { stdout, files: filesUnder(place).map((file) => [file, readFileSync(join(place, file), "latin1")]) };
    };
    const expected = await outcomeOf(["java", "-jar", join(folder, "app.jar")]);
    for (const start of ["first", "second"]) expect(await outcomeOf([launcher]), `${start} start`).toEqual(expected);
  });
}
