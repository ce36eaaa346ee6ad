import { existsSync, readFileSync, realpathSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { EveMakerError } from "../diagnostics/error.ts";

/** The releases whose modules our library is written for. They ask different things of it. */
export const SUPPORTED_RELEASES: readonly number[] = [17, 21];

/** Where the home lies in an unpacked JDK, a macOS bundle, and a conda prefix for Unix or Windows. */
const HOMES = [".", "Contents/Home", "lib/jvm", "Library/lib/jvm", "Library"];

export interface Jdk {
  home: string;
  /** Such as `17.0.15`. */
  version: string;
  /** Such as 17. */
  release: number;
  maker: string;
}

export function jdkIn(folder: string): Jdk {
  const jdk = findJdkIn(folder);
  if (jdk) return jdk;
  throw new EveMakerError("bad-jdk", {
    file: resolve(folder),
    message: existsSync(folder) ? 'This is not a JDK: it holds no file "release".' : "There is no such folder.",
    hint: "Name an unpacked JDK, or a conda prefix that holds one.",
  });
}

/** That of `JAVA_HOME`, then that of each `javac` on the path. */
export function installedJdks({ JAVA_HOME, PATH = "" }: NodeJS.ProcessEnv = process.env): Jdk[] {
  const compilers = PATH.split(delimiter).map((folder) =>
    join(folder, process.platform === "win32" ? "javac.exe" : "javac"),
  );
  const homes = compilers.filter((path) => existsSync(path)).map((path) => dirname(dirname(realpathSync(path))));
  return [...new Set([...(JAVA_HOME ? [JAVA_HOME] : []), ...homes])].flatMap((folder) => findJdkIn(folder) ?? []);
}

/** What a JDK's file `release` says, by name. Empty for what it does not say. */
export function releaseFacts(home: string): (name: string) => string {
  const facts = readFileSync(join(home, "release"), "utf8");
  return (name) => new RegExp(`^${name}="?([^"\\r\\n]*)`, "m").exec(facts)?.[1] ?? "";
}

function findJdkIn(folder: string): Jdk | undefined {
  const home = HOMES.map((path) => resolve(folder, path)).find((path) => existsSync(join(path, "release")));
  if (home === undefined) return undefined;
  const fact = releaseFacts(home);
  const version = fact("JAVA_VERSION");
  const release = Number.parseInt(version.replace(/^1\./, ""), 10);
  return release > 0 ? { home, version, release, maker: fact("IMPLEMENTOR") } : undefined;
}
