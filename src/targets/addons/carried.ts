import { toDiagnostic } from "../../diagnostics/diagnostic.ts";
import type { VmLibrary } from "../library/select.ts";
import type { NewPart } from "../payload/writer.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { TargetJob } from "../target.ts";
import { addonsNeeded, locksFiles, startsProcesses } from "./needs.ts";
import { addonParts } from "./packages.ts";

/** The native packages that an executable holds. */
export async function carriedAddons(job: TargetJob, library: VmLibrary, runtime: Runtime): Promise<NewPart[]> {
  const needed = await addonsNeeded(job, library);
  const forProcesses = runtime.system === "windows" && (await startsProcesses(job));
  if (needed.length > 0 || !(forProcesses || (await locksFiles(job))))
    return await addonParts(needed, runtime, job.task);
  // Processes start and files are locked without it too, so the build goes on.
  try {
    return await addonParts(["koffi"], runtime, job.task);
  } catch (error) {
    const { message, hint } = toDiagnostic(error);
    job.diagnostics.push({
      severity: "warning",
      code: forProcesses ? "processes-without-koffi" : "locks-without-koffi",
      message: `${message}\nWithout it, ${forProcesses ? "what the program's child processes start may open a console" : "file locks hold only within the program"}.`,
      hint,
    });
    return [];
  }
}
