import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readTarball } from "../../src/targets/tarball.ts";
import { tool, workspace } from "../support/workspace.ts";

function packed(files, format) {
  const folder = workspace(files);
  symlinkSync("short", join(folder, "top/link"));
  tool(folder, "tar", "czf", "all.tgz", `--format=${format}`, "top");
  return readFileSync(join(folder, "all.tgz"));
}

test.each(["gnu", "posix"])("long names that GNU tar wrote as %s stay whole", async (format) => {
  const long = `top/${"folder/".repeat(40)}${"größe".repeat(30)}`;
  const files = { "top/short": "a", "top/empty": "", [`${long}1`]: "first", [`${long}2`]: "second" };
  const read = await readTarball(packed(files, format), "all.tgz");
  expect(Object.fromEntries([...read].map(([name, bytes]) => [name, `${bytes}`]))).toEqual(files);
});

test("a tar that is cut short is refused by name", async () => {
  const cut = gzipSync(gunzipSync(packed({ "top/short": "a".repeat(9000) }, "gnu")).subarray(0, 4000));
  await expect(readTarball(cut, "all.tgz")).rejects.toThrow("all.tgz cannot be unpacked");
});
