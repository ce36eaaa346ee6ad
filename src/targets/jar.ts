import type { PackedFile } from "../files/packed-file.ts";
import { invocationOf } from "../vm/invocation.ts";
import { zipChunks } from "../zip/writer.ts";
import { applicationFiles } from "./application-files.ts";
import { withManifest } from "./jar-manifest.ts";
import { JAR_MAIN_CLASS, javaLibraryFiles } from "./library/select.ts";
import { mergingDiagnostics } from "./merge.ts";
import { overlay, textFile } from "./program.ts";
import type { TargetFile, TargetJob } from "./target.ts";

const LAUNCH_ENTRY = "META-INF/EveLaunch.properties";
const LIBRARY_FILE = "eve-library.jar";

export async function buildJar(job: TargetJob): Promise<TargetFile[]> {
  const { program, packing, task } = job;
  const library = await javaLibraryFiles(job);
  const isBeside = packing.library === "none";
  // Java looks for native libraries only where it was told to at its start.
  const options = program.nativeLibraries.length > 0 ? ["-Djava.library.path=$APPDIR"] : [];
  // As on our VM, the library's classes come before the application's.
  const files = overlay(await filesForJava(job, program.files, { options }), isBeside ? [] : library);
  job.diagnostics.push(...mergingDiagnostics(program.merging, "The jar"));
  const jar = withManifest(files, program, {
    "Main-Class": JAR_MAIN_CLASS.replaceAll("/", "."),
    "Class-Path": [...(isBeside ? [LIBRARY_FILE] : []), ...(program.searchesItsFolder ? ["."] : [])].join(" "),
    "Implementation-Version": program.project.settings.version,
  });
  return [
    { name: jarName(job), content: zipChunks(jar, { ...task, store: packing.compress === "never", asJar: true }) },
    ...(isBeside ? [{ name: LIBRARY_FILE, content: zipChunks(library, task) }] : []),
  ];
}

export function jarName({ program, packing }: TargetJob): string {
  return `${program.name}.${packing.externalZip ? "zip" : "jar"}`;
}

/** The application, with its command line already sorted for `evemaker.launch.JarMain`. */
export async function filesForJava(
  job: TargetJob,
  files = job.program.own,
  { options = [], facts = {} }: { options?: readonly string[]; facts?: Record<string, string> } = {},
): Promise<PackedFile[]> {
  const { command } = job.program;
  const { switches, args, vmOptions } = invocationOf({ ...command, startingClass: "" });
  const pairs = [
    ...(command.startingClass ? [["class", command.startingClass]] : []),
    ...switches.map((word, index) => [`switch.${index}`, word]),
    ...args.map((word, index) => [`argument.${index}`, word]),
    ...Object.entries(facts),
    ...[...options, ...vmOptions].map((word, index) => [`option.${index}`, word]),
  ];
  const escaped = (text: string): string =>
    text.replace(/[^\w./-]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const launch = textFile(LAUNCH_ENTRY, pairs.map((pair) => `${pair.map(escaped).join("=")}\n`).join(""));
  return overlay(await applicationFiles(job, files), [launch]);
}
