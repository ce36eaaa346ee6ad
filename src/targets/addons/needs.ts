import { asBuffer } from "../../bytes/as-buffer.ts";
import { isGuiClass, reachInVmLibrary } from "../library/select.ts";
import { isClassFile, type Program } from "../program.ts";
import type { TargetJob } from "../target.ts";
import type { AddonName } from "./packages.ts";

const SCREEN_PLATFORM = "evemaker/screen/Platform";

const needs = new WeakMap<Program, Promise<{ windows: boolean; nativeMethods: boolean }>>();

/** The native packages that the program can come to use. */
export async function addonsNeeded({ program, packing, task }: TargetJob): Promise<AddonName[]> {
  const pending = needs.get(program) ?? findNeeds({ program, task });
  needs.set(program, pending);
  const { windows, nativeMethods } = await pending;
  if (windows && !packing.commandLineVersion) return ["koffi", "@napi-rs/canvas"];
  return nativeMethods ? ["koffi"] : [];
}

async function findNeeds({ program, task }: Pick<TargetJob, "program" | "task">) {
  // A search of the bytes spares most programs the analysis.
  const mayNeed = (bytes: Buffer): boolean =>
    ["eve/", "eve.", "evemaker/", "loadLibrary", "\0\x04load"].some((text) => bytes.includes(text));
  if (!program.files.some((file) => isClassFile(file) && mayNeed(asBuffer(file.read())))) {
    return { windows: false, nativeMethods: false };
  }
  const { classes } = await reachInVmLibrary({ program, task }, { withLauncher: false });
  const runtimeMethods = [...(classes.get("java/lang/Runtime")?.liveMethods ?? [])];
  return {
    windows: [...classes].some(
      ([name, { liveMethods }]) => (isGuiClass(name) || name === SCREEN_PLATFORM) && liveMethods.size > 0,
    ),
    nativeMethods: runtimeMethods.some(({ name }) => name === "load" || name === "loadLibrary"),
  };
}
