// Files that others made. EVE_SDK names the SDK's programs folder, and EVE_APPS the folder that holds vdsl-tester.

import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { check, extract, list } from "../../src/index.ts";
import { evemaker, filesUnder, tool, workspace } from "../support/workspace.ts";

const { EVE_SDK: sdk, EVE_APPS: apps } = process.env;

test.skipIf(!apps)("VDSLTester's unedited project rebuilds its archive from anywhere (needs EVE_APPS)", async () => {
  const folder = workspace();
  const shipped = join(apps, "vdsl-tester/VDSLTester.eve");
  cpSync(join(apps, "vdsl-tester/VDSLTester.enf"), join(folder, "VDSLTester.enf"));
  await extract(shipped, join(folder, "build/classes"));
  expect(evemaker(workspace(), ["build", "-e", join(folder, "VDSLTester.enf")]).status).toBe(0);
  // The shipped archive is from EveMaker 1.38, and says so.
  const asVersion130 = Buffer.from(
    readFileSync(shipped, "latin1").replace("Version:\tv1.38", "Version:\tv1.30"),
    "latin1",
  );
  expect(readFileSync(join(folder, "VDSLTester.eve")).equals(asVersion130)).toBe(true);
});

test.skipIf(!sdk).each(["EveMaker.eve", "resources/eve.eve"])(
  "%s is listed, extracted and whole (needs EVE_SDK)",
  async (name) => {
    const out = workspace();
    await extract(join(sdk, name), out);
    expect(filesUnder(out)).toEqual((await list(join(sdk, name))).files.map((file) => file.name));
    const result = await check(join(sdk, name), { sdk });
    expect(result).toMatchObject({ missingClasses: [], missingMembers: [] });
    expect(result.reachedClasses).toBeGreaterThan(100);
  },
);

test.skipIf(!apps)("check agrees with jdeps on JUnit with every seventh class removed (needs EVE_APPS)", async () => {
  const folder = workspace();
  await extract(join(apps, "vdsl-tester/lib/junit-4.5.jar"), join(folder, "in"));
  const classes = filesUnder(join(folder, "in")).filter((name) => name.endsWith(".class"));
  for (const name of classes.filter((_, index) => index % 7 === 0)) rmSync(join(folder, "in", name));
  tool(folder, "jar", "cf", "cut.jar", "-C", "in", ".");
  const lines = tool(folder, "jdeps", "-verbose:class", "-filter:none", "cut.jar").matchAll(
    /^ .*-> (\S+) +not found/gm,
  );
  const ours = (await check(join(folder, "cut.jar"))).missingClasses.map(({ name }) => name);
  expect(ours.filter((name) => !name.startsWith("java."))).toEqual(
    [...new Set(Array.from(lines, (match) => match[1]))].sort(),
  );
});
