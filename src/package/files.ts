import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { EveMakerError } from "../diagnostics/error.ts";

/** The path of one of the package's own files, such as `packagePath("dist", "classlib.eve")`. */
export function packagePath(...parts: string[]): string {
  // This file and every bundle that holds it lie two folders below the root.
  return join(import.meta.dirname ?? dirname(fileURLToPath(import.meta.url)), "..", "..", ...parts);
}

/** The path of something in `dist/`, which a checkout may lack. */
export function builtFile(name: string): string {
  const path = packagePath("dist", name);
  if (statSync(path, { throwIfNoEntry: false })) return path;
  throw new EveMakerError("library-not-built", {
    file: path,
    message: "This part of evemaker has not been built.",
    hint: 'Install a JDK, and run "npm run build" in the checkout.',
  });
}
