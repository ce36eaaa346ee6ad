// The files taken from a JDK, in the blocks of `src/eveformat/blocks.ts`.

import { BlockArchive } from "../eveformat/blocks.ts";
import { type ByteSource, EveArchive } from "../eveformat/reader.ts";
import { JDK_FOLDER } from "../vm/model/library-contract.ts";
import type { ClassSource } from "../vm/model/loader.ts";

/** A `JdkIndex`, as JSON. It comes after all other names, in a block of its own. */
export const INDEX_ENTRY = "~index.json";
/** Followed by a service's name: a provider on each line, after its module's name. */
export const SERVICES_FOLDER = `${JDK_FOLDER}services/`;
/** Followed by a module's name, a slash, and the file name of its licence or of a notice. */
export const MODULES_FOLDER = `${JDK_FOLDER}modules/`;
/** A line for each package: its dotted name, its module, and `exported` if it is. */
export const PACKAGES_ENTRY = `${JDK_FOLDER}packages.txt`;

export interface JdkIndex {
  version: string;
  maker: string;
  /** What each block holds. Files that only describe the modules are of none. */
  blocks: { module?: string; names: string[] }[];
}

// Every class of an application is looked for here first, and few get past this.
const NAME_STARTS = ["java", "jdk/", "sun/", "com/sun/", "org/w3c/", "org/xml/", "org/ietf/", "org/jcp/", JDK_FOLDER];

export function mayBeInJdk(name: string): boolean {
  return NAME_STARTS.some((start) => name.startsWith(start));
}

/** `open` is called when a name is first looked for. */
export function jdkSource(
  file: string,
  open: () => ByteSource,
  inflate: (bytes: Uint8Array) => Uint8Array,
): ClassSource {
  let archive: BlockArchive | undefined;
  return {
    read(name) {
      if (!mayBeInJdk(name)) return undefined;
      archive ??= new BlockArchive(new EveArchive(open(), file, { isSorted: true }), inflate);
      return archive.read(name);
    },
  };
}
