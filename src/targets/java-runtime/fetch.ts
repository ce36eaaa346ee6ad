import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { EveMakerError } from "../../diagnostics/error.ts";
import type { TaskOptions } from "../../diagnostics/progress.ts";
import { cachePath } from "../../files/cache-folder.ts";
import { writing } from "../../files/system-error.ts";
import { type Jdk, jdkIn } from "../../jdk/installation.ts";
import { installFromConda } from "../conda.ts";
import { hostPlatform, type Platform, platformName } from "../platform.ts";
import { withScratchFolder } from "../tools.ts";

/** Fills the folder, and says where from. Undefined if the means are not installed. */
export type JdkSource = (folder: string) => Promise<string | undefined>;

const CONDA_PLATFORMS: Record<string, string | undefined> = {
  "linux-arm64": "linux-aarch64",
  "linux-x64": "linux-64",
  "macos-arm64": "osx-arm64",
  "macos-x64": "osx-64",
  "windows-x64": "win-64",
};

/** From the cache, or else from the first source that has it. */
export async function fetchedJdk(
  version: string,
  platform: Platform,
  sources: readonly JdkSource[],
): Promise<{ jdk: Jdk; origin: string }> {
  const folder = cachePath("jdks", `${version}-${platform.system}-${platform.architecture}`);
  // A conda prefix cannot be moved into place, so a mark says that it is whole.
  const mark = join(folder, "origin.txt");
  const failures: string[] = [];
  for (const source of sources) {
    if (existsSync(mark)) break;
    try {
      writing(folder, () => {
        rmSync(folder, { recursive: true, force: true });
        mkdirSync(dirname(folder), { recursive: true });
      });
      const origin = await source(folder);
      if (origin) writing(mark, () => writeFileSync(mark, origin));
    } catch (error) {
      if (!(error instanceof EveMakerError) || error.code !== "fetch-failed") throw error;
      failures.push(error.message);
    }
  }
  if (existsSync(mark)) return { jdk: jdkIn(folder), origin: readFileSync(mark, "utf8") };
  throw new EveMakerError("jdk-not-found", {
    message: [`No JDK for ${platformName(platform)} could be had.`, ...failures].join("\n"),
    hint: "Pass --jdk with an unpacked one, install micromamba, or set EVEMAKER_JDK_MIRROR to a mirror that you can reach.",
  });
}

export function fromConda(version: string, { system, architecture }: Platform, task: TaskOptions): JdkSource {
  const platform = CONDA_PLATFORMS[`${system}-${architecture}`];
  const host = hostPlatform();
  const isForHost = host?.system === system && host.architecture === architecture;
  return async (prefix) => {
    if (platform === undefined) return undefined;
    const request = { spec: `openjdk=${version}`, prefix, platform: isForHost ? undefined : platform };
    const client = await withScratchFolder((scratch) => installFromConda({ ...request, scratch }, task));
    return client && `from conda-forge, by ${client}`;
  };
}
