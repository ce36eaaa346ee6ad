import { asBuffer } from "../../bytes/as-buffer.ts";
import { parseClassFile } from "../../classfile/class-file.ts";
import { Tag } from "../../classfile/constant-pool.ts";
import { type Facility, facilityOf } from "../../deps/facilities.ts";
import { EveMakerError } from "../../diagnostics/error.ts";
import { isGuiClass, reachInVmLibrary, type VmLibrary } from "../library/select.ts";
import { isClassFile, type Program } from "../program.ts";
import type { TargetJob } from "../target.ts";
import type { AddonName } from "./packages.ts";

const SCREEN_PLATFORM = "evemaker/screen/Platform";

interface Needs {
  windows: boolean;
  locksFiles: boolean;
  facilities: Set<Facility | undefined>;
}

const needs = new WeakMap<Program, Promise<Needs>>();

/** The native packages that the program may not be able to do without. */
export async function addonsNeeded(job: TargetJob, { hasToolkit, reached }: VmLibrary): Promise<AddonName[]> {
  const { windows, facilities } = await needsOf(job);
  const toolkitDraws = hasToolkit && reached.has(`${SCREEN_PLATFORM}.class`);
  if (toolkitDraws || (windows && !job.packing.commandLineVersion)) return ["koffi", "@napi-rs/canvas"];
  return facilities.has("native libraries") ? ["koffi"] : [];
}

export async function locksFiles(job: TargetJob): Promise<boolean> {
  return (await needsOf(job)).locksFiles;
}

export async function startsProcesses(job: TargetJob): Promise<boolean> {
  return (await needsOf(job)).facilities.has("processes");
}

function needsOf(job: TargetJob): Promise<Needs> {
  const pending = needs.get(job.program) ?? findNeeds(job);
  needs.set(job.program, pending);
  return pending;
}

async function findNeeds({ program, task }: TargetJob): Promise<Needs> {
  let mayUseEve = false;
  let locksFiles = false;
  const facilities: Needs["facilities"] = new Set();
  for (const file of program.files.filter(isClassFile)) {
    // A search of the bytes spares most classes the parsing, and most programs the analysis.
    const bytes = asBuffer(file.read());
    const holds = (...texts: string[]): boolean => texts.some((text) => bytes.includes(text));
    mayUseEve ||= holds("eve/", "eve.", "evemaker/");
    locksFiles ||= holds(")Ljava/nio/channels/FileLock;") || (holds("AsynchronousFileChannel") && holds("\0\x04lock"));
    if (holds("loadLibrary", "\0\x04load", "java/lang/Process", "execCommandLine")) {
      for (const facility of facilitiesUsedBy(bytes)) facilities.add(facility);
    }
  }
  if (!mayUseEve) return { windows: false, locksFiles, facilities };
  const { classes } = await reachInVmLibrary({ program, task });
  const windows = [...classes].some(
    ([name, { liveMethods }]) => (isGuiClass(name) || name === SCREEN_PLATFORM) && liveMethods.size > 0,
  );
  return { windows, locksFiles, facilities };
}

/** By a call, or by `loadLibrary` in a string. The class library loads no native library of its own accord. */
function* facilitiesUsedBy(bytes: Uint8Array): Generator<Facility | undefined> {
  try {
    const { pool } = parseClassFile(bytes, "");
    for (let index = 1; index < pool.count; index++) {
      if (pool.tag(index) === Tag.Methodref) yield facilityOf(pool.memberRef(index));
      if (pool.tag(index) === Tag.String && pool.string(index) === "loadLibrary") yield "native libraries";
    }
  } catch (error) {
    // A damaged class cannot run.
    if (!(error instanceof EveMakerError)) throw error;
  }
}
