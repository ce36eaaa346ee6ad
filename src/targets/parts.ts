import { readFileSync } from "node:fs";
import type { PackedFile } from "../files/packed-file.ts";
import { builtFile } from "../package/files.ts";
import { zipChunks } from "../zip/writer.ts";
import type { VmLibrary } from "./library/select.ts";
import {
  APPLICATION_PART,
  EXTERNAL_ZIP,
  JDK_LICENCE_PART,
  JDK_PART,
  LIBRARY_PART,
  RUNTIME_LICENCE_PART,
} from "./payload/format.ts";
import type { NewPart } from "./payload/writer.ts";
import { licenceNear } from "./runtime/licence.ts";
import type { Runtime } from "./runtime/runtime.ts";
import type { TargetFile, TargetJob } from "./target.ts";

const EXTERNAL_LIBRARY = "eve-library.eve";
const EXTERNAL_JDK = "eve-jdk.eve";

/** The code of one of the launchers in `stubs/`. */
export function launcherCode(name: "executable.cjs" | "node.cjs" | "vm.cjs" | "page.js"): Buffer {
  return readFileSync(builtFile(`stubs/${name}`));
}

export function applicationPart({ packing, task }: TargetJob, files: readonly PackedFile[]): NewPart {
  const content = zipChunks(files, { ...task, store: packing.compress === "never" });
  return { name: APPLICATION_PART, content, file: packing.externalZip ? EXTERNAL_ZIP : undefined };
}

export function libraryParts({ packing }: TargetJob, { ours, jdk }: VmLibrary, deflate: boolean): NewPart[] {
  const beside = (file: string): string | undefined => (packing.library === "none" ? file : undefined);
  return [
    { name: LIBRARY_PART, content: [ours], deflate, file: beside(EXTERNAL_LIBRARY) },
    ...(jdk ? [{ name: JDK_PART, content: [jdk.archive], file: beside(EXTERNAL_JDK) }] : []),
  ];
}

export function jdkLicenceParts(licence: string | undefined): NewPart[] {
  return licence ? [{ name: JDK_LICENCE_PART, content: [Buffer.from(licence)] }] : [];
}

/** For a script, in whose payload nobody could read it. In ASCII, since V8 holds any other script at twice the size. */
export function jdkLicenceComment({ jdk }: VmLibrary): Buffer {
  return Buffer.from(jdk ? `/*!\n${jdk.licence.replaceAll("*/", "* /").replace(/[^\n -~]/g, " ")}*/\n` : "");
}

export function licenceParts(runtime: Runtime): NewPart[] {
  const licence = licenceNear(runtime.path);
  return licence ? [{ name: RUNTIME_LICENCE_PART, content: [licence] }] : [];
}

/** The parts that stand beside their launcher. */
export function besideFiles(parts: readonly NewPart[]): TargetFile[] {
  return parts.flatMap(({ file, content }) => (file === undefined ? [] : [{ name: file, content }]));
}
