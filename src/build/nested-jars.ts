// Spring Boot's layout: a launcher at the root of the jar loads the application from folders below it.

import { EveMakerError } from "../diagnostics/error.ts";
import { namedBytes } from "../files/file-bytes.ts";
import { type PackedFile, renamed } from "../files/packed-file.ts";
import { readZip } from "../zip/reader.ts";
import { manifestAttribute } from "./manifest-attribute.ts";

const CLASSES = "BOOT-INF/classes/";
const LIBRARY = /^BOOT-INF\/lib\/[^/]+\.jar$/;

export interface NestedApplication {
  archives: PackedFile[][];
  /** The one that the manifest names for the launcher, if it does. Dotted. */
  startingClasses: string[];
}

export function isNestedClass(name: string): boolean {
  return name.startsWith(CLASSES);
}

export async function nestedApplication(files: readonly PackedFile[]): Promise<NestedApplication> {
  const classes = files.filter(({ name }) => isNestedClass(name));
  if (classes.length === 0) return { archives: [], startingClasses: [] };
  const archives = [classes.map((file) => renamed(file, file.name.slice(CLASSES.length)))];
  for (const file of files.filter(({ name }) => LIBRARY.test(name))) {
    try {
      archives.push(await readZip(namedBytes(file.read(), file.origin)));
    } catch (error) {
      // The classes of a damaged jar count as missing.
      if (!(error instanceof EveMakerError)) throw error;
    }
  }
  return { archives, startingClasses: [manifestAttribute(files, "Start-Class") ?? []].flat() };
}
