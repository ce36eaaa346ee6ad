// The files taken from a JDK, as an .eve archive in which each is deflated. It is searched in place, so a program pays
// only for the classes that it loads.

import { type ByteSource, EveArchive } from "../eveformat/reader.ts";
import { JDK_FOLDER } from "../vm/model/library-contract.ts";
import type { ClassSource } from "../vm/model/loader.ts";

/** A `JdkIndex`, as JSON. */
export const INDEX_ENTRY = `${JDK_FOLDER}index.json`;
/** Followed by a service's name: a provider on each line, after its module's name. */
export const SERVICES_FOLDER = `${JDK_FOLDER}services/`;
/** Followed by a module's name, and `/LICENSE.txt`. */
export const MODULES_FOLDER = `${JDK_FOLDER}modules/`;
/** A line for each package: its dotted name, its module, and `exported` if it is. */
export const PACKAGES_ENTRY = `${JDK_FOLDER}packages.txt`;

export interface JdkIndex {
  version: string;
  maker: string;
  /** The module of each folder that holds files. */
  folders: Record<string, string>;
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
  let archive: EveArchive | undefined;
  return {
    read(name) {
      if (!mayBeInJdk(name)) return undefined;
      archive ??= new EveArchive(open(), file, { isSorted: true });
      const deflated = archive.read(name);
      return deflated && inflate(deflated);
    },
  };
}
