// The script of a stand-alone VM, which takes the words of `evemaker run`. With no file or class it opens the Launcher.

import { writeSync } from "node:fs";
import { basename } from "node:path";
import type { Diagnostic } from "../src/diagnostics/diagnostic.ts";
import { LAUNCHER_CLASS, prepareLaunch, surroundingsOf, toolLaunch } from "../src/run/launch.ts";
import { sortRunWords } from "../src/run/words.ts";
import { libraryOf } from "../src/targets/payload/launch.ts";
import { useCarriedAddons } from "./node/carried-addons.ts";
import { ownPayload } from "./node/payload-file.ts";
import { exitAfter, runOnVm } from "./node/start.ts";

const USAGE = `Usage: ${basename(process.execPath)} [-cp path] [-Dname=value] [switch...] <file|class> [argument...]\n`;

void exitAfter(async () => {
  const { options, input, ...words } = sortRunWords(process.argv.slice(2));
  if (options.length > 0 || (input === undefined && !canShowLauncher())) {
    const wantsHelp = options.includes("--help") || options.includes("-h");
    writeSync(wantsHelp ? 1 : 2, USAGE);
    return wantsHelp ? 0 : 2;
  }
  const payload = ownPayload();
  useCarriedAddons(payload);
  const diagnostics: Diagnostic[] = [];
  const launch =
    input === undefined
      ? toolLaunch(LAUNCHER_CLASS, [], words.switches)
      : await prepareLaunch(input, words, diagnostics);
  const { classPath, ...invocation } = launch;
  for (const { message } of diagnostics) writeSync(2, `${message}\n`);
  const sources = classPath.map(({ source }) => source);
  return await runOnVm(payload, sources, { ...invocation, ...surroundingsOf(launch, [process.execPath]) });
});

function canShowLauncher(): boolean {
  const hasDisplay = process.platform === "win32" || Boolean(process.env.DISPLAY);
  const name = `${LAUNCHER_CLASS.replaceAll(".", "/")}.class`;
  return hasDisplay && libraryOf(ownPayload()).library.some((source) => source.read(name));
}
