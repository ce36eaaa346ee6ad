import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { toDiagnostic } from "../../diagnostics/diagnostic.ts";
import type { TaskOptions } from "../../diagnostics/progress.ts";
import { namedBytes } from "../../files/file-bytes.ts";
import { memoryFile, type PackedFile } from "../../files/packed-file.ts";
import { writing } from "../../files/system-error.ts";
import { readZip } from "../../zip/reader.ts";
import { hashOf } from "../cache.ts";
import { download } from "../download.ts";
import { fetchFailed } from "../fetching.ts";
import type { Platform } from "../platform.ts";
import { readTarball } from "../tarball.ts";
import { fetchedJdk, fromConda, type JdkSource } from "./fetch.ts";
import type { FoundJdk } from "./finder.ts";
import { CONDA_JDK, TEMURIN_RELEASES, type TemurinRelease } from "./pins.ts";

const NOT_FOR_A_RUNTIME = /\/(include|man|demo)\/|\/jmods\/|\/src\.zip$|\.jsa$/;

/** The oldest that is of `release` or later. Undefined if none is. */
export async function pinnedJdk(platform: Platform, release: number, task: TaskOptions): Promise<FoundJdk | undefined> {
  if (platform.system === "windows" && release <= CONDA_JDK.release) {
    const sources = [fromConda(CONDA_JDK.version, platform, task)];
    const fetched = await fetchedJdk(CONDA_JDK.version, platform, sources).catch(toDiagnostic);
    if ("jdk" in fetched) return { platform, ...fetched };
  }
  const pin = TEMURIN_RELEASES.find((each) => each.release >= release);
  if (!pin) return undefined;
  // conda-forge's Linux builds take much from other packages, while Temurin's hold all but the most common libraries.
  const sources = [fromTemurin(pin, platform, task), fromConda(pin.version, platform, task)];
  if (platform.system === "windows") sources.reverse();
  return { platform, ...(await fetchedJdk(pin.version, platform, sources)) };
}

function fromTemurin(
  { release, version, build, hashes }: TemurinRelease,
  { system, architecture }: Platform,
  task: TaskOptions,
): JdkSource {
  const mirror =
    process.env.EVEMAKER_JDK_MIRROR || `https://github.com/adoptium/temurin${release}-binaries/releases/download`;
  const platform = `${architecture === "arm64" ? "aarch64" : architecture}_${system === "macos" ? "mac" : system}`;
  const name = `OpenJDK${release}U-jdk_${platform}_hotspot_${version}_${build}.${system === "windows" ? "zip" : "tar.gz"}`;
  const url = `${mirror.replace(/\/+$/, "")}/jdk-${version}%2B${build}/${name}`;
  return async (folder) => {
    if (!hashes[platform]) return undefined;
    const archive = await download(url, task).finally(() => task.signal?.throwIfAborted());
    if (!archive) throw fetchFailed(`${url} could not be downloaded: the server answered 404.`);
    if (hashOf(archive) !== hashes[platform]) {
      throw fetchFailed(`${url} does not match its checksum: it is not the file that Temurin ${version} released.`);
    }
    for (const file of await runtimeFilesIn(archive, url)) {
      // All lies in one folder, whose name holds the version.
      const path = join(folder, file.name.slice(file.name.indexOf("/")));
      writing(path, () => {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, file.read());
      });
    }
    return `from ${url}`;
  };
}

async function runtimeFilesIn(archive: Buffer, url: string): Promise<PackedFile[]> {
  const isWanted = (name: string): boolean => name.includes("/") && !NOT_FOR_A_RUNTIME.test(name);
  if (url.endsWith(".zip")) return (await readZip(namedBytes(archive, url))).filter(({ name }) => isWanted(name));
  return Array.from(await readTarball(archive, url, isWanted), ([name, bytes]) => memoryFile(name, bytes));
}
