// The script of a stand-alone VM, which takes the words of `evemaker run`.

import { writeSync } from "node:fs";
import { basename } from "node:path";
import type { Diagnostic } from "../src/diagnostics/diagnostic.ts";
import { prepareLaunch, surroundingsOf } from "../src/run/launch.ts";
import { sortRunWords } from "../src/run/words.ts";
import { useCarriedAddons } from "./node/carried-addons.ts";
import { ownPayload } from "./node/payload-file.ts";
import { exitAfter, runOnVm } from "./node/start.ts";

const USAGE = `Usage: ${basename(process.execPath)} [-cp path] [-Dname=value] [switch...] <file|class> [argument...]\n`;

void exitAfter(async () => {
  const { options, input, ...words } = sortRunWords(process.argv.slice(2));
  if (input === undefined || options.length > 0) {
    const wantsHelp = options.includes("--help") || options.includes("-h");
    writeSync(wantsHelp ? 1 : 2, USAGE);
    return wantsHelp ? 0 : 2;
  }
  const payload = ownPayload();
  useCarriedAddons(payload);
  const diagnostics: Diagnostic[] = [];
  const launch = await prepareLaunch(input, words, diagnostics);
  const { classPath, ...invocation } = launch;
  for (const { message } of diagnostics) writeSync(2, `${message}\n`);
  const sources = classPath.map(({ source }) => source);
  return await runOnVm(payload, sources, { ...invocation, ...surroundingsOf(launch) });
});
