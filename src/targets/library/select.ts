import { readFileSync } from "node:fs";
import { EveArchive } from "../../eveformat/reader.ts";
import { writeEve } from "../../eveformat/writer.ts";
import { FileBytes } from "../../files/file-bytes.ts";
import { memoryFile, type PackedFile } from "../../files/packed-file.ts";
import { builtFile } from "../../package/files.ts";
import { isBuiltInBootstrap } from "../../vm/model/library-contract.ts";
import { readZip } from "../../zip/reader.ts";
import type { Packing, TargetJob } from "../target.ts";
import { type Trace, type TraceRequest, tracedFiles, traceLibrary } from "./trace.ts";
import { addLauncherIfUsed, addVmRoots } from "./vm-roots.ts";

export const JAR_MAIN_CLASS = "evemaker/launch/JarMain";
const JAVA_PROBE_CLASS = "evemaker/launch/JavaProbe";

export function isGuiClass(name: string): boolean {
  return /^eve\/(fx|ui)\//.test(name);
}

/** The class library for our VM, or as much of it as the target's options say, as an .eve archive. */
export async function vmLibrary(job: TargetJob): Promise<Uint8Array> {
  if (job.packing.library !== "referenced") return wholeVmLibrary(job.packing);
  const trace = await reachInVmLibrary(job, { withLauncher: true });
  return archiveOf(forPacking(tracedFiles(vmLibraryFiles(), trace), job.packing));
}

export function wholeVmLibrary(packing: Pick<Packing, "commandLineVersion">): Uint8Array {
  if (!packing.commandLineVersion) return readFileSync(builtFile("classlib.eve"));
  return archiveOf(forPacking(vmLibraryFiles(), packing));
}

export async function reachInVmLibrary(
  { program, task }: Pick<TargetJob, "program" | "task">,
  { withLauncher }: { withLauncher: boolean },
): Promise<Trace> {
  const addRoots: TraceRequest["addRoots"] = (reachability, classPath) => {
    addVmRoots(reachability, classPath);
    if (withLauncher) addLauncherIfUsed(reachability, classPath, program.command);
  };
  const request = {
    application: program.files,
    library: vmLibraryFiles(),
    byMethod: true,
    isBuiltInBootstrap,
    addRoots,
  };
  return await traceLibrary(request, task);
}

/** The files of `eve.*` for a standard JVM. */
export async function javaLibraryFiles({ program, packing, task }: TargetJob): Promise<PackedFile[]> {
  const library = await readZip(new FileBytes(builtFile("eve.jar")));
  if (packing.library !== "referenced") return forPacking(library, packing);
  const trace = await traceWholeClasses({ program, task }, library, [JAR_MAIN_CLASS, JAVA_PROBE_CLASS]);
  return forPacking(tracedFiles(library, trace), packing);
}

/** For a library that runs on another VM than ours. */
export function traceWholeClasses(
  { program, task }: Pick<TargetJob, "program" | "task">,
  library: readonly PackedFile[],
  roots: readonly string[],
): Promise<Trace> {
  return traceLibrary(
    {
      application: program.files,
      library,
      byMethod: false,
      addRoots(reachability) {
        for (const name of roots) reachability.keepClass(name, "used by the VM");
      },
    },
    task,
  );
}

function forPacking(files: PackedFile[], { commandLineVersion }: Pick<Packing, "commandLineVersion">): PackedFile[] {
  return commandLineVersion ? files.filter(({ name }) => !isGuiClass(name)) : files;
}

function vmLibraryFiles(): PackedFile[] {
  const path = builtFile("classlib.eve");
  const archive = new EveArchive(readFileSync(path), path);
  return archive.names().map((name, index) => memoryFile(name, archive.dataAt(index, name), `${path}!/${name}`));
}

function archiveOf(files: readonly PackedFile[]): Uint8Array {
  return writeEve(files.map((file) => ({ name: file.name, data: file.read() })));
}
