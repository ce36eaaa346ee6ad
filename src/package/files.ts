import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The path of one of the package's own files, such as `packagePath("dist", "classlib.eve")`. */
export function packagePath(...parts: string[]): string {
  // This file and every bundle that holds it lie two folders below the root.
  return join(import.meta.dirname ?? dirname(fileURLToPath(import.meta.url)), "..", "..", ...parts);
}
