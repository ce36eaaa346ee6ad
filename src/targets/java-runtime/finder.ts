import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { EveMakerError } from "../../diagnostics/error.ts";
import type { TaskOptions } from "../../diagnostics/progress.ts";
import { licenceOf } from "../../jdk/extract.ts";
import { installedJdks, type Jdk, jdkIn, releaseFacts } from "../../jdk/installation.ts";
import type { JdkOptions } from "../../jdk/modules.ts";
import type { AppSystem } from "../../project/target-names.ts";
import { hostPlatform, type Platform, platformName } from "../platform.ts";

/** Earlier ones have no launcher for Windows, or one that reads its settings in another way. */
const OLDEST_RELEASE = 17;
const SYSTEMS: Record<string, AppSystem | undefined> = { Linux: "linux", Windows: "windows", Darwin: "macos" };
const ARCHITECTURES: Record<string, string | undefined> = { x86_64: "x64", amd64: "x64", aarch64: "arm64" };

export interface JdkWish {
  system: AppSystem;
  /** Undefined takes that of the JDK. */
  architecture: string | undefined;
  /** The releases that the starting class and the newest class were compiled for. */
  releases: { least: number; best: number };
}

export interface FoundJdk {
  jdk: Jdk;
  platform: Platform;
  origin: string;
}

/** The first that serves of those that the user names, else of those that are installed, else the pinned one. */
export async function findJdk(
  wish: JdkWish,
  options: JdkOptions & TaskOptions,
  diagnostics: Diagnostic[],
): Promise<FoundJdk> {
  const { system, architecture } = wish;
  const least = Math.max(wish.releases.least, OLDEST_RELEASE);
  const best = Math.max(wish.releases.best, least);
  const isForTarget = ({ platform }: FoundJdk): boolean =>
    platform.system === system && platform.architecture === (architecture ?? platform.architecture);
  const candidates = (jdks: Jdk[], how: string): FoundJdk[] =>
    jdks.flatMap((jdk) => described(jdk, `${how}${jdk.home}`) ?? []).filter(isForTarget);
  const firstFor = (release: number, all: FoundJdk[]): FoundJdk | undefined =>
    all.find(({ jdk }) => jdk.release >= release);

  const given = candidates((options.jdks ?? []).map(jdkIn), "");
  const installed = given.length > 0 ? [] : candidates(installedJdks().filter(mayBeShipped), "installed in ");
  const local = [...given, ...installed];
  const fallback = firstFor(least, local);
  const fetch = async (): Promise<FoundJdk | undefined> => {
    const { pinnedJdk } = await import("./pinned.ts");
    const platform = { system, architecture: architecture ?? usualArchitecture(system) };
    try {
      return (await pinnedJdk(platform, best, options)) ?? fallback ?? (await pinnedJdk(platform, least, options));
    } catch (error) {
      if (fallback && error instanceof EveMakerError) return fallback;
      throw error;
    }
  };
  const found = firstFor(best, local) ?? (given.length > 0 ? fallback : await fetch());
  const hint = `Pass --jdk with a JDK ${best} or later for ${platformName({ system, architecture })}.`;
  if (!found) {
    const { jdk } = given[0] ?? {};
    const need =
      least > OLDEST_RELEASE ? `the program is compiled for Java ${least}` : `a runtime is made from ${least} or later`;
    const message = `${jdk ? `This JDK is version ${jdk.version}` : "The JDKs that evemaker fetches are older"}, but ${need}.`;
    throw new EveMakerError("jdk-too-old", { file: jdk?.home, message, hint });
  }
  if (found.jdk.release < best) {
    const message = `Some packed classes are compiled for Java ${best}, and will not load on this JDK ${found.jdk.version}.`;
    diagnostics.push({ severity: "warning", code: "jdk-too-old", file: found.jdk.home, message, hint });
  }
  return found;
}

function described(jdk: Jdk, origin: string): FoundJdk | undefined {
  const fact = releaseFacts(jdk.home);
  const [system, machine] = [SYSTEMS[fact("OS_NAME")], fact("OS_ARCH")];
  return system && { jdk, origin, platform: { system, architecture: ARCHITECTURES[machine] ?? machine } };
}

function usualArchitecture(system: AppSystem): string {
  const host = hostPlatform();
  return host?.system === system ? host.architecture : system === "macos" ? "arm64" : "x64";
}

function mayBeShipped(jdk: Jdk): boolean {
  try {
    licenceOf(jdk);
  } catch (error) {
    if (error instanceof EveMakerError) return false;
    throw error;
  }
  return existsSync(join(jdk.home, "lib", "modules")) && releaseFacts(jdk.home)("LIBC") !== "musl";
}
