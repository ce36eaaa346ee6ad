// Small jobs for programs and libraries that others wrote, each packed as a user would and compared with `java -jar`.
// A folder of test/real-programs/ holds the job's files, and `job.json` names its Debian packages.

import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { canGoOffline, WITH_LOOPBACK_ONLY } from "../support/applications.ts";
import { isInstalled, jobsIn, layOutJob } from "../support/jobs.js";
import { buildWell, command, environment, executeAsync } from "../support/targets.ts";
import { filesUnder, repository, tool, workspace } from "../support/workspace.ts";

const TARGET = process.env.PROGRAMS_TARGET ?? "linux";
const jobs = jobsIn(join(repository, "test/real-programs")).filter(
  ({ isQuick }) => isQuick || process.env.ALL_PROGRAMS,
);

for (const job of jobs) {
  const { name, packages, arguments: args } = job;
  const canRun = canGoOffline && isInstalled(job);
  test.runIf(canRun)(`${name} (needs unshare and ${packages.join(", ")})`, { timeout: 240_000 }, async () => {
    const folder = workspace();
    layOutJob(job, folder);
    tool(folder, ...command, "init", "app.jar");
    const { path, launcher = path } = buildWell(folder, "-t", TARGET).outputs.find(({ target }) => target === TARGET);
    const outcomeOf = async (launch) => {
      const place = workspace();
      cpSync(job.folder, place, { recursive: true });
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
