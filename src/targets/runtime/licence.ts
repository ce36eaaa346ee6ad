import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";

export const LICENCE_NAME = "LICENSE";

// Beside node.exe, above a release's bin/node, and where a system's package puts it.
const FOLDERS = [".", "..", "../share/doc/nodejs"];

/** Node's licence, where an installation keeps it near the runtime. */
export function licenceNear(runtime: string): Buffer | undefined {
  return FOLDERS.map((folder) => readLicence(join(dirname(runtime), folder, LICENCE_NAME))).find(Boolean);
}

/** Undefined for any other file of that name, such as the user's own licence. */
export function readLicence(path: string): Buffer | undefined {
  try {
    const text = readFileSync(path);
    return text.subarray(0, 100).includes("Node.js is licensed") ? text : undefined;
  } catch {
    return undefined;
  }
}
