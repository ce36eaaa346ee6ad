// The script of the Windows and Linux executables. It only opens the program's cache, so that V8 need not parse the rest.

import { runInThisContext } from "node:vm";
import { cachePath } from "../src/files/cache-folder.ts";
import { NodeCodeCache } from "../src/host/node/code-cache.ts";
import { tuneForManyMethods } from "../src/host/node/v8-tuning.ts";
import { stableKey } from "../src/vm/model/stable-key.ts";
import { ownPayload } from "./node/payload-file.ts";

/** Holds `executable-main.ts` as a JSON string in a comment, which V8 passes over five times as fast as a literal. */
declare function carriedMain(): void;
declare const MAIN_HASH: string;

const MAIN_KEY = "main";

/** A function of `require` and `codeCache`. */
function mainSource(): string {
  const text = `${carriedMain}`;
  return JSON.parse(text.slice(text.indexOf('"'), text.lastIndexOf('"') + 1));
}

function openCache(): NodeCodeCache | undefined {
  try {
    // The manifest has a hash of each part, but none of a file beside the program.
    const { manifest } = ownPayload();
    if (Object.values(manifest.parts).some((part) => part && "file" in part)) return undefined;
    const { arch, platform, versions } = process;
    const identity = JSON.stringify([MAIN_HASH, versions.v8, arch, platform, manifest]);
    return new NodeCodeCache(cachePath("code", stableKey(identity)));
  } catch {
    // What is wrong with the payload is said when it is opened again.
    return undefined;
  }
}

// Always, and first, since kept bytecode serves only under the flags that it was made with.
tuneForManyMethods();
const cache = openCache();
const main = cache
  ? (cache.findCode(MAIN_KEY)?.load() ?? cache.compile(MAIN_KEY, mainSource(), []))
  : runInThisContext(mainSource());
main(require, cache);
