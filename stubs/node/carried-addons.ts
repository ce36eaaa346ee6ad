import { join } from "node:path";
import { EveMakerError } from "../../src/diagnostics/error.ts";
import { setAddonLoader } from "../../src/host/node/addons.ts";
import { type InnerPart, PACKAGE_PART_PREFIX, type Payload } from "../../src/targets/payload/format.ts";
import { ZipIndex } from "../../src/targets/payload/zip-index.ts";
import { type FolderContent, unpacked } from "./unpack.ts";

/** The system loads native code only from files, so the packages are unpacked when one is first asked for. */
export function useCarriedAddons(payload: Payload): void {
  let folder: string | undefined;
  setAddonLoader((name) => {
    if (!payload.manifest.parts[PACKAGE_PART_PREFIX + name]) {
      throw new EveMakerError("addon-missing", {
        message: `This program was built without ${name}, since nothing in it seemed to need that.`,
        hint: "Refer to a class of eve.ui, or call System.loadLibrary, somewhere in the application.",
      });
    }
    folder ??= unpackPackages(payload);
    return process.getBuiltinModule("node:module").createRequire(join(folder, "index.js"))(name);
  });
}

function unpackPackages(payload: Payload): string {
  const content: FolderContent = new Map();
  const parts = Object.entries(payload.manifest.parts).filter(([name]) => name.startsWith(PACKAGE_PART_PREFIX));
  for (const [part] of parts) {
    const zip = new ZipIndex(payload.open(part) ?? new Uint8Array(0), payload.access);
    const home = `node_modules/${part.slice(PACKAGE_PART_PREFIX.length)}`;
    for (const name of zip.names()) content.set(`${home}/${name}`, () => zip.read(name) as Uint8Array);
  }
  return unpacked(parts.map(([, part]) => (part as InnerPart).hash?.slice(0, 10)).join(""), content);
}
