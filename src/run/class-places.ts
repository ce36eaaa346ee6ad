import type { Library } from "../build/libraries.ts";
import { byName, type PackedFile } from "../files/packed-file.ts";
import { jarSource, releasesIn } from "../jars/jar-source.ts";
import type { ClassSource } from "../vm/model/loader.ts";
import { folderSource } from "./folder-source.ts";

/** One place on the class path. */
export interface ClassPlace {
  path: string;
  source: ClassSource;
  /** Of a place that a standard JVM cannot read as it is. */
  files?: readonly PackedFile[];
}

export function folderPlace(path: string): ClassPlace {
  return { path, source: folderSource(path) };
}

/** What is no jar on the disk appears to the program as one, at `shownAt`. */
export function packedPlace(
  path: string,
  files: readonly PackedFile[],
  shownAt = /\.(jar|zip)$/i.test(path) ? undefined : `${path}.jar`,
): ClassPlace {
  const jar = byName(files);
  const source = jarSource(jar, { path: shownAt ?? path, isVirtual: shownAt !== undefined, releases: releasesIn(jar) });
  return { path, source, files: shownAt === undefined ? undefined : files };
}

export function libraryPlace({ path, files }: Library): ClassPlace {
  return files ? packedPlace(path, files) : folderPlace(path);
}
