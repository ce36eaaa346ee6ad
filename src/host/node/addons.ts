import { EveMakerError } from "../../diagnostics/error.ts";
import { packagePath } from "../../package/files.ts";

/** The native packages that only windows and native methods need. */
export interface Addons {
  koffi: typeof import("koffi");
  "@napi-rs/canvas": typeof import("@napi-rs/canvas");
}

export type AddonLoader = (name: keyof Addons) => unknown;

let load: AddonLoader = (name) =>
  process.getBuiltinModule("node:module").createRequire(packagePath("package.json"))(name);

/** For a launcher that carries its own copies. */
export function setAddonLoader(loader: AddonLoader): void {
  load = loader;
}

export function loadAddon<Name extends keyof Addons>(name: Name): Addons[Name] {
  try {
    return load(name) as Addons[Name];
  } catch (cause) {
    if (cause instanceof EveMakerError) throw cause;
    throw new EveMakerError("addon-missing", {
      message: `This program needs the package ${name}, which could not be loaded: ${`${cause}`.split("\n")[0]}`,
      hint: `Install it with "npm install ${name}".`,
      cause,
    });
  }
}
