import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { cachePath } from "../files/cache-folder.ts";
import { withStaging } from "../files/staging.ts";
import { statIfThere } from "../files/system-error.ts";
import { INDEX_ENTRY } from "./archive.ts";
import { jdkArchiveOf, takeFiles } from "./extract.ts";
import { type Jdk, jdkIn, SUPPORTED_RELEASES } from "./installation.ts";
import { LEFT_OUT, TAKEN_MODULES } from "./taken.ts";

/** The archive of the first JDK that serves. Taking it is a few seconds' work, so it is kept in the cache. */
export async function modulesOfGiven(
  folders: readonly string[],
  diagnostics: Diagnostic[],
): Promise<{ path: string; release: number } | undefined> {
  const jdks = folders.map(jdkIn);
  const jdk = jdks.find(({ release }) => SUPPORTED_RELEASES.includes(release));
  if (!jdk) {
    diagnostics.push(...jdks.map(passedOver));
    return undefined;
  }
  const image = statIfThere(join(jdk.home, "lib", "modules"));
  const inputs = JSON.stringify([INDEX_ENTRY, jdk, image?.size, image?.mtimeMs, TAKEN_MODULES, LEFT_OUT]);
  const path = cachePath("jdk-modules", `${createHash("sha256").update(inputs).digest("hex").slice(0, 32)}.eve`);
  if (!existsSync(path)) await withStaging((staging) => staging.write(path, [jdkArchiveOf(jdk, takeFiles(jdk))]));
  return { path, release: jdk.release };
}

export function passedOver({ home, version }: Jdk): Diagnostic {
  return {
    severity: "note",
    code: "jdk-passed-over",
    file: home,
    message: `This JDK was passed over: it is version ${version}, and our VM runs the modules of ${SUPPORTED_RELEASES.join(" and ")}.`,
  };
}
