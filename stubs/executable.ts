// The script of the Windows and Linux executables. It only opens the program's cache, so that V8 need not parse the rest.

import { runInThisContext } from "node:vm";
import { asBuffer } from "../src/bytes/as-buffer.ts";
import { cachePath } from "../src/files/cache-folder.ts";
import { CacheFile } from "../src/host/node/cache-file.ts";
import { NodeCodeCache } from "../src/host/node/code-cache.ts";
import { tuneForJava } from "../src/host/node/v8-tuning.ts";
import { SEED_CACHE_PART } from "../src/targets/payload/format.ts";
import type { KeptCode } from "../src/vm/host/code-cache.ts";
import { stableKey } from "../src/vm/model/stable-key.ts";
import { ownPayload } from "./node/payload-file.ts";

/** Holds `executable-main.ts` as a JSON string in a comment, which V8 passes over five times as fast as a literal. */
declare function carriedMain(): void;
declare const MAIN_HASH: string;

/** A function of `require` and `codeCache`. */
function mainSource(): string {
  const text = `${carriedMain}`;
  return JSON.parse(text.slice(text.indexOf('"'), text.lastIndexOf('"') + 1));
}

/** Undefined if nothing can be kept. */
function openCache(): { cache: NodeCodeCache; kept: KeptCode | undefined } | undefined {
  try {
    const payload = ownPayload();
    const { manifest } = payload;
    // The manifest has a hash of each part, but none of a file beside the program.
    if (Object.values(manifest.parts).some((part) => part && "file" in part)) return undefined;
    const { arch, platform, versions } = process;
    const path = cachePath("code", stableKey(JSON.stringify([MAIN_HASH, versions.v8, arch, platform, manifest])));
    const cache = new NodeCodeCache(path);
    const hasSeed = !cache.has(MAIN_HASH) && manifest.parts[SEED_CACHE_PART];
    const seed = hasSeed ? new CacheFile(path, asBuffer(payload.read(SEED_CACHE_PART))) : undefined;
    return { cache, kept: cache.findCode(MAIN_HASH, seed) };
  } catch {
    // What is wrong with the payload is said when it is opened again.
    return undefined;
  }
}

// Always, and first, since kept bytecode serves only under the flags that it was made with.
tuneForJava();
const { cache, kept } = openCache() ?? {};
const main = kept?.load() ?? cache?.compile(MAIN_HASH, mainSource(), []) ?? runInThisContext(mainSource());
main(require, cache);
