import { readFileSync } from "node:fs";
import type { PackedFile } from "../files/packed-file.ts";
import { builtFile } from "../package/files.ts";
import { zipChunks } from "../zip/writer.ts";
import { vmLibrary } from "./library/select.ts";
import { APPLICATION_PART, EXTERNAL_ZIP, LIBRARY_PART, RUNTIME_LICENCE_PART } from "./payload/format.ts";
import type { NewPart } from "./payload/writer.ts";
import { licenceNear } from "./runtime/licence.ts";
import type { Runtime } from "./runtime/runtime.ts";
import type { TargetFile, TargetJob } from "./target.ts";

const EXTERNAL_LIBRARY = "eve-library.eve";

/** The code of one of the launchers in `stubs/`. */
export function launcherCode(name: "executable.cjs" | "node.cjs" | "vm.cjs" | "page.js"): Buffer {
  return readFileSync(builtFile(`stubs/${name}`));
}

export function applicationPart({ packing, task }: TargetJob, files: readonly PackedFile[]): NewPart {
  const content = zipChunks(files, { ...task, store: packing.compress === "never" });
  return { name: APPLICATION_PART, content, file: packing.externalZip ? EXTERNAL_ZIP : undefined };
}

export async function libraryPart(job: TargetJob, deflate: boolean): Promise<NewPart> {
  const file = job.packing.library === "none" ? EXTERNAL_LIBRARY : undefined;
  return { name: LIBRARY_PART, content: [await vmLibrary(job)], deflate, file };
}

export function licenceParts(runtime: Runtime): NewPart[] {
  const licence = licenceNear(runtime.path);
  return licence ? [{ name: RUNTIME_LICENCE_PART, content: [licence] }] : [];
}

/** The parts that stand beside their launcher. */
export function besideFiles(parts: readonly NewPart[]): TargetFile[] {
  return parts.flatMap(({ file, content }) => (file === undefined ? [] : [{ name: file, content }]));
}
