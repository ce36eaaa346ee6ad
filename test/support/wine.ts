import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { environment } from "./targets.ts";
import { hasTool, repository, tool, workspace } from "./workspace.ts";

export const MINGW = "x86_64-w64-mingw32-g++";

// Skia imports this function, which Wine 8 lacks.
const RANDOM_LIBRARY = `
  extern "C" unsigned char SystemFunction036(void*, unsigned long);
  extern "C" __declspec(dllexport) int ProcessPrng(void* bytes, unsigned long long count) {
    return SystemFunction036(bytes, count);
  }`;

/** A Windows 10 without Java, kept between runs. Test files that may run side by side each need their own `name`. */
export function winePrefix(name, wrapper = []) {
  const WINEPREFIX = join(repository, ".cache", name);
  const env = { ...environment, JAVA_HOME: "", WINEPREFIX, WINEDEBUG: "-all", WINEDLLOVERRIDES: "mscoree,mshtml=" };
  // Wine's services would hold on to a pipe, and its reader would wait for ever.
  function quietly(...words) {
    const [program, ...args] = [...wrapper, ...words];
    return spawnSync(program, args, { env, stdio: "ignore" });
  }
  function start() {
    mkdirSync(WINEPREFIX, { recursive: true });
    quietly("wineserver", "-p60");
    quietly("wineboot");
    quietly("winecfg", "-v", "win10");
    const library = join(WINEPREFIX, "drive_c/windows/system32/bcryptprimitives.dll");
    if (existsSync(library) || !hasTool(MINGW)) return;
    tool(workspace({ "random.cpp": RANDOM_LIBRARY }), MINGW, "-shared", "-o", library, "random.cpp", "-ladvapi32");
  }
  return { env, start, stop: () => quietly("wineserver", "-k") };
}
