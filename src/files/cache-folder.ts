import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";
import { writing } from "./system-error.ts";
import { homeFolder } from "./user-folders.ts";

let temporary: string | undefined;

/** A place in the user's cache, which builds and built programs share. Anything in it may be deleted. */
export function cachePath(...parts: string[]): string {
  const { EVEMAKER_CACHE } = process.env;
  if (EVEMAKER_CACHE) return resolve(EVEMAKER_CACHE, ...parts);
  const system = systemCacheFolder();
  return system ? join(system, "evemaker", ...parts) : temporaryCachePath(...parts);
}

/** A place in a private cache that ends with this process, for a user who has no other. */
export function temporaryCachePath(...parts: string[]): string {
  if (temporary === undefined) {
    const folder = writing(tmpdir(), () => mkdtempSync(join(tmpdir(), "evemaker-")));
    process.on("exit", () => removeIfPossible(folder));
    temporary = folder;
  }
  return join(temporary, ...parts);
}

export function removeIfPossible(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    // Windows keeps a file that is in use.
  }
}

function systemCacheFolder(): string | undefined {
  const { LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  const named = process.platform === "win32" ? LOCALAPPDATA : XDG_CACHE_HOME;
  if (named && isAbsolute(named)) return named;
  const home = homeFolder();
  const below = { win32: "AppData/Local", darwin: "Library/Caches" }[process.platform as string] ?? ".cache";
  return home && join(home, below);
}
