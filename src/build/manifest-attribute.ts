import type { PackedFile } from "../files/packed-file.ts";
import { MANIFEST_ENTRY, mainAttribute } from "../jars/manifest.ts";

/** From the main section of the manifest among `files`. Undefined if it is absent or empty. */
export function manifestAttribute(files: readonly PackedFile[], name: string): string | undefined {
  return mainAttribute(files.findLast((file) => file.name === MANIFEST_ENTRY)?.read(), name);
}
