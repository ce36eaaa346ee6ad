import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";

/** A place in the user's cache, which builds and built programs share. Anything in it may be deleted. */
export function cachePath(...parts: string[]): string {
  const { EVEMAKER_CACHE } = process.env;
  return join(EVEMAKER_CACHE ? resolve(EVEMAKER_CACHE) : join(systemCacheFolder(), "evemaker"), ...parts);
}

function systemCacheFolder(): string {
  const { LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (process.platform === "win32") return LOCALAPPDATA || join(homedir(), "AppData", "Local");
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  return process.platform === "darwin" ? join(homedir(), "Library", "Caches") : join(homedir(), ".cache");
}
