// What the Windows and Linux executables run. `executable.ts` carries it as text.

import { JAVA_LIBRARY_PART } from "../src/targets/payload/format.ts";
import type { CodeCache } from "../src/vm/host/code-cache.ts";
import { useCarriedAddons } from "./node/carried-addons.ts";
import { ownPayload } from "./node/payload-file.ts";
import { exitAfter, runApplication } from "./node/start.ts";

declare const codeCache: CodeCache | undefined;

void exitAfter(async () => {
  const payload = ownPayload();
  const args = process.argv.slice(2);
  if (payload.manifest.parts[JAVA_LIBRARY_PART]) {
    const status = await (await import("./node/installed-java.ts")).runOnInstalledJava(payload, args);
    if (status !== undefined) return status;
  }
  useCarriedAddons(payload);
  return await runApplication(payload, args, codeCache);
});
