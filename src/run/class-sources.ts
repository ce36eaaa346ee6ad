import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { EveArchive } from "../eveformat/reader.ts";
import { builtFile } from "../package/files.ts";
import type { ClassSource } from "../vm/model/loader.ts";

/** Our class library. */
export function openClassLibrary(): ClassSource {
  const path = builtFile("classlib.eve");
  return new EveArchive(readFileSync(path), path, { isSorted: true });
}

/** The jar of `eve.*`, to compile against and to run on a standard JVM. */
export function libraryJarPath(): string {
  return builtFile("eve.jar");
}

/** As for Java, `lib/*` is every jar in that folder, and an entry that does not exist is left out. */
export function expandClassPathEntry(path: string): string[] {
  const folder = basename(path) === "*" ? dirname(path) : undefined;
  if (!statSync(folder ?? path, { throwIfNoEntry: false })) return [];
  if (folder === undefined) return [path];
  const names = readdirSync(folder).filter((name) => /\.(jar|eve)$/i.test(name));
  return names.sort().map((name) => join(folder, name));
}
