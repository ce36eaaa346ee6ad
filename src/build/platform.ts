import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { ClassSource, Platform } from "../deps/class-path.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { EveArchive } from "../eveformat/reader.ts";
import { FileBytes } from "../files/file-bytes.ts";
import { builtFile } from "../package/files.ts";
import { isBuiltInBootstrap } from "../vm/model/library-contract.ts";

/** The classes that a program finds at run time without packing them. */
export interface RuntimePlatform extends Platform {
  isBuiltInBootstrap(owner: string): boolean;
}

/** The library of the SDK at `sdk`, else our own. */
export function openPlatform(sdk: string | undefined): RuntimePlatform {
  if (sdk !== undefined) {
    const find = classesOf(join(findSdk(sdk), "resources", "eve.eve"));
    return { find, assumes: () => false, isBuiltInBootstrap: () => false };
  }
  return { find: classesOf(builtFile("classlib.eve")), assumes: () => false, isBuiltInBootstrap };
}

/** The SDK's `programs` folder, given that or its parent. */
export function findSdk(folder: string): string {
  const found = [resolve(folder), resolve(folder, "programs")].find((path) =>
    existsSync(join(path, "resources", "eve.eve")),
  );
  if (found) return found;
  throw new EveMakerError("bad-sdk", {
    file: folder,
    message: "This is not an Eve SDK: it holds no resources/eve.eve.",
    hint: 'Name the SDK\'s "programs" folder.',
  });
}

function classesOf(path: string): ClassSource {
  const source = new FileBytes(path);
  const archive = new EveArchive(source.subarray(0, source.length), path);
  return (name) => {
    const index = archive.indexOf(`${name}.class`);
    return index < 0 ? [] : [{ origin: `${path}!/${name}.class`, read: () => archive.dataAt(index) }];
  };
}
