// Other people's applications, which are kept outside the repository and may connect to other hosts.

import { spawnSync } from "node:child_process";
import { expect } from "vitest";
import { command, executeAsync } from "./targets.ts";

/** Runs a command with no network. */
export const OFFLINE = ["unshare", "-n"];

/** The same, for a program that talks to itself. */
export const WITH_LOOPBACK_ONLY = [...OFFLINE, "sh", "-c", 'ip link set lo up; exec "$@"', "sh"];

export const canGoOffline = spawnSync(OFFLINE[0], [...OFFLINE.slice(1), "true"]).status === 0;
export const sdk = canGoOffline ? process.env.EVE_SDK : undefined;
export const applications = canGoOffline ? process.env.EVE_APPS : undefined;

/** Gives `words` to `evemaker run`, expects it to end well, and returns its output. */
export async function runOffline(folder, ...words) {
  const { status, stdout, stderr } = await executeAsync(folder, [...OFFLINE, ...command, "run", ...words]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
}

/** What each `texts` step saw. */
export async function playOffline(folder, archive, steps) {
  const lines = (await runOffline(folder, "--input", steps.join(";"), archive)).split("\n");
  return lines.filter((line) => line.startsWith('["')).map((line) => JSON.parse(line));
}
