import { asBuffer } from "../../bytes/as-buffer.ts";
import { parseClassFile } from "../../classfile/class-file.ts";
import { Tag } from "../../classfile/constant-pool.ts";
import { facilityOf } from "../../deps/facilities.ts";
import { EveMakerError } from "../../diagnostics/error.ts";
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
  let mayUseEve = false;
  let nativeMethods = false;
  for (const file of program.files.filter(isClassFile)) {
    // A search of the bytes spares most classes the parsing, and most programs the analysis.
    const bytes = asBuffer(file.read());
    const holds = (...texts: string[]): boolean => texts.some((text) => bytes.includes(text));
    mayUseEve ||= holds("eve/", "eve.", "evemaker/");
    nativeMethods ||= holds("loadLibrary", "\0\x04load") && loadsNativeLibrary(bytes);
  }
  if (!mayUseEve) return { windows: false, nativeMethods };
  const { classes } = await reachInVmLibrary({ program, task });
  const windows = [...classes].some(
    ([name, { liveMethods }]) => (isGuiClass(name) || name === SCREEN_PLATFORM) && liveMethods.size > 0,
  );
  return { windows, nativeMethods };
}

/** By a call, or by the method's name in a string. The class library loads none of its own accord. */
function loadsNativeLibrary(bytes: Uint8Array): boolean {
  try {
    const { pool } = parseClassFile(bytes, "");
    for (let index = 1; index < pool.count; index++) {
      if (pool.tag(index) === Tag.Methodref && facilityOf(pool.memberRef(index)) === "native libraries") return true;
      if (pool.tag(index) === Tag.String && pool.string(index) === "loadLibrary") return true;
    }
  } catch (error) {
    // A damaged class cannot run.
    if (!(error instanceof EveMakerError)) throw error;
  }
  return false;
}
