import { readFileSync } from "node:fs";
import { EveMakerError } from "../../diagnostics/error.ts";
import { didYouMean } from "../../diagnostics/wording.ts";
import type { EveFile } from "../../eveformat/container.ts";
import { EveArchive } from "../../eveformat/reader.ts";
import { writeEve } from "../../eveformat/writer.ts";
import { FileBytes } from "../../files/file-bytes.ts";
import { memoryFile, type PackedFile } from "../../files/packed-file.ts";
import { JdkContents } from "../../jdk/contents.ts";
import { isOfToolkit } from "../../jdk/desktop.ts";
import { TAKEN_MODULES } from "../../jdk/taken.ts";
import { builtFile } from "../../package/files.ts";
import type { Project } from "../../project/project.ts";
import { invocationOf } from "../../vm/invocation.ts";
import { isBuiltInBootstrap } from "../../vm/model/library-contract.ts";
import { readZip } from "../../zip/reader.ts";
import type { Packing, TargetJob } from "../target.ts";
import { JdkNeeds, type JdkWishes } from "./jdk-needs.ts";
import { type CarriedJdk, carriedJdk } from "./jdk-part.ts";
import { usesToolkit } from "./toolkit-use.ts";
import { type Trace, type TraceRequest, tracedFiles, traceLibrary } from "./trace.ts";
import { addLauncherIfUsed, addVmRoots } from "./vm-roots.ts";

export const JAR_MAIN_CLASS = "evemaker/launch/JarMain";
/** Our classes there serve only the JDK's. */
const JDK_SUPPORT = /^(jdk|sun|com\/sun)\//;
const OF_EVE = /^(eve|evemaker\/(database|remote|ui))\//;
const JAVA_PROBE_CLASS = "evemaker/launch/JavaProbe";

export function isGuiClass(name: string): boolean {
  return /^eve\/(fx|ui)\//.test(name);
}

/** The class library for our VM, or as much of it as the target's options say. */
export interface VmLibrary {
  ours: EveFile[];
  /** The names of those that the application is known to reach. */
  reached: ReadonlySet<string>;
  jdk: CarriedJdk | undefined;
  /** Whether the application names anything of AWT, Swing or their kin. */
  hasToolkit: boolean;
}

export async function vmLibrary(job: TargetJob, { isRoomy }: Pick<JdkWishes, "isRoomy">): Promise<VmLibrary> {
  const { program, packing, task } = job;
  const isTrimmed = packing.library === "referenced";
  const contents = new JdkContents(job.jdk.path);
  const named = namedModules(program.project);
  const hasToolkit = !packing.commandLineVersion && usesToolkit(program);
  const isOffered = ({ name }: { name: string }): boolean => hasToolkit || !isOfToolkit(name);
  const ours = vmLibraryFiles().filter(isOffered);
  const ourNames = new Set(ours.map(({ name }) => name));
  const theirs = contents.files.filter((file) => !ourNames.has(file.name) && isOffered(file));
  const library = [...ours, ...theirs.filter(({ module }) => module !== undefined)];
  const classes = library.flatMap(({ name }) => (name.endsWith(".class") ? name.slice(0, -6) : []));
  const needs = new JdkNeeds(contents, theirs, { named, takesWholeModules: !isTrimmed, isRoomy }, classes);
  const propertyNames = Object.keys(invocationOf({ ...program.command, startingClass: "" }).properties);
  const addRoots: TraceRequest["addRoots"] = (reachability, classPath, findings) => {
    addVmRoots(reachability, classPath);
    addLauncherIfUsed(reachability, classPath, program.command);
    needs.addRoots(reachability, { ...findings, ownTexts: new Set([...findings.ownTexts, ...propertyNames]) });
  };
  const request: TraceRequest = {
    application: program.files,
    library,
    byMethod: true,
    isBuiltInBootstrap,
    addRoots,
    tooDearToGuess: (reachability, computesNames) => needs.tooDearToGuess(reachability, computesNames),
  };
  const trace = await traceLibrary(request, task);
  // java.base keeps large tables, some beside classes that every program uses. They are too dear to take on a guess.
  const isOfBase = (file: (typeof library)[number]): boolean => "module" in file && file.module === "java.base";
  const traced = new Set(tracedFiles(library, trace, isOfBase));
  const hasSupport = trace.computesNames || named.length > 0;
  // Beside the toolkit, a second user interface that the program never names would only make its page larger.
  const lacksEve = hasToolkit && !trace.classes.has("eve/ui/Control") && !trace.computesNames;
  const isOnlyTraced = (name: string): boolean => isOfToolkit(name) || (lacksEve && OF_EVE.test(name));
  const isOfWhole = ({ name }: PackedFile): boolean =>
    !needs.mustLack(name) && !isOnlyTraced(name) && (hasSupport || !JDK_SUPPORT.test(name));
  const kept = ours.filter((file) => traced.has(file) || (!isTrimmed && isOfWhole(file)));
  return {
    ours: contentsOf(forPacking(kept, packing)),
    hasToolkit,
    reached: new Set([...traced].map(({ name }) => name)),
    jdk: carriedJdk(
      contents,
      theirs.filter((file) => traced.has(file) || needs.keeps(file)),
      ours.filter((file) => traced.has(file)),
    ),
  };
}

function namedModules({ settings, file }: Project): string[] {
  const known = Object.keys(TAKEN_MODULES);
  const unknown = settings.modules.find((name) => !known.includes(name));
  if (unknown === undefined) return settings.modules;
  throw new EveMakerError("unknown-module", {
    file,
    message: `Our VM does not have the module "${unknown}".`,
    hint: didYouMean(unknown, known) ?? `It has ${known.join(", ")}.`,
  });
}

export function wholeVmLibrary(packing: Pick<Packing, "commandLineVersion">): Uint8Array {
  if (!packing.commandLineVersion) return readFileSync(builtFile("classlib.eve"));
  return writeEve(contentsOf(forPacking(vmLibraryFiles(), packing)));
}

/** What the program reaches in our own library, leaving aside the launcher. */
export function reachInVmLibrary({ program, task }: Pick<TargetJob, "program" | "task">): Promise<Trace> {
  const library = vmLibraryFiles().filter(({ name }) => !isOfToolkit(name));
  return traceLibrary(
    { application: program.files, library, byMethod: true, isBuiltInBootstrap, addRoots: addVmRoots },
    task,
  );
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

function contentsOf(files: readonly PackedFile[]): EveFile[] {
  return files.map((file) => ({ name: file.name, data: file.read() }));
}
