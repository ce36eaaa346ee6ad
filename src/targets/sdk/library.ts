import { join } from "node:path";
import { FileBytes } from "../../files/file-bytes.ts";
import type { PackedFile } from "../../files/packed-file.ts";
import { readZip } from "../../zip/reader.ts";
import { traceWholeClasses } from "../library/select.ts";
import { isClassFile } from "../program.ts";
import type { TargetJob } from "../target.ts";

export interface SdkJob extends TargetJob {
  /** The `programs` folder. */
  sdk: string;
}

export async function sdkFiles(sdk: string, ...path: string[]): Promise<PackedFile[]> {
  return await readZip(new FileBytes(join(sdk, ...path)));
}

/** As much of an SDK's library as the options say. `roots` are the classes that its VM loads by name. */
export async function selectSdkLibrary(
  job: SdkJob,
  library: PackedFile[],
  roots: () => string[],
): Promise<PackedFile[]> {
  if (job.packing.library === "all") return library;
  if (job.packing.library === "none") return [];
  const { classes } = await traceWholeClasses(job, library, roots());
  return library.filter((file) => !isClassFile(file) || classes.has(file.name.slice(0, -".class".length)));
}

/** A native VM can load only the classes that its own bytes name, in full or after a package that they name too. */
export function classesNamedIn(stub: Buffer, library: readonly PackedFile[]): string[] {
  const words = new Set(stub.toString("latin1").match(/[A-Za-z][\w/$]{3,}/g));
  const isNamed = (name: string): boolean =>
    words.has(name) || words.has(`L${name}`) || (name.startsWith("java/lang/") && words.has(name.slice(10)));
  return library
    .filter(isClassFile)
    .map(({ name }) => name.slice(0, -".class".length))
    .filter(isNamed);
}
