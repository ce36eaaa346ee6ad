import { byName, type Chunks } from "../files/packed-file.ts";
import { MANIFEST_ENTRY, manifestOptions } from "../jars/manifest.ts";
import type { Project } from "../project/project.ts";
import { zipChunks } from "../zip/writer.ts";
import { carriedAddons } from "./addons/carried.ts";
import { applicationFiles } from "./application-files.ts";
import { filesForJava } from "./jar.ts";
import { withManifest } from "./jar-manifest.ts";
import { javaLibraryFiles, vmLibrary } from "./library/select.ts";
import {
  applicationParts,
  besideFiles,
  jdkLicenceParts,
  launcherCode,
  libraryParts,
  licenceParts,
  seedCacheParts,
} from "./parts.ts";
import { JAVA_LIBRARY_PART } from "./payload/format.ts";
import { concatChunks, type NewPart, payloadChunks } from "./payload/writer.ts";
import { allFilesOf, launchFactsOf, newestClassVersion } from "./program.ts";
import { endOfLifeWarning, type Runtime } from "./runtime/runtime.ts";
import { prepareSea } from "./sea/blob.ts";
import { withElfNote } from "./sea/elf.ts";
import { checkZipFits, RESOURCE_LIMIT } from "./size-limits.ts";
import type { BuildContext, ExecutableShape, TargetFile, TargetJob } from "./target.ts";

/** A Windows or Linux program on our VM: a Node runtime, our launcher and the payload. */
export async function buildExecutable(job: TargetJob, shape: ExecutableShape): Promise<TargetFile[]> {
  const { program, packing } = job;
  if (shape.system === "windows" && !shape.alwaysAppend) await checkZipFits(job, allFilesOf(program), RESOURCE_LIMIT);
  const runtime = await job.runtimes.find(shape);
  const facts = launchFactsOf(job);
  const library = await vmLibrary(job, { isRoomy: true });
  // Beside the runtime the library is small, and inflating it delays every start.
  const parts: NewPart[] = libraryParts(job, library, packing.compress === "always");
  if (shape.javaHybrid) {
    facts.classVersion = newestClassVersion(program.files);
    facts.isWindowed = shape.subsystem === "window";
    facts.manifestOptions = manifestOptions(byName(program.own).read(MANIFEST_ENTRY));
    // In the manifest, since hundreds of jars would not fit on a command line.
    const classPath = program.libraries.map((jar) => jar.name).join(" ");
    const files = withManifest(await filesForJava(job), program, { "Class-Path": classPath });
    parts.push(...applicationParts(job, files));
    parts.push({ name: JAVA_LIBRARY_PART, content: zipChunks(await javaLibraryFiles(job), job.task) });
  } else {
    parts.push(...applicationParts(job, await applicationFiles(job)));
  }
  parts.push(...(await carriedAddons(job, library, runtime)), ...licenceParts(runtime), ...seedCacheParts(runtime));
  parts.push(...jdkLicenceParts(library.jdk?.licence));
  const name = executableName(program.name, shape);
  const payload = payloadChunks(facts, parts);
  const content = await assemble(job, {
    runtime,
    shape,
    launcher: "executable.cjs",
    payload,
    name,
    project: program.project,
  });
  const platform = { system: runtime.system, architecture: runtime.architecture };
  return [{ name, content, isExecutable: true, runtime: runtime.description, platform }, ...besideFiles(parts)];
}

export function executableName(programName: string, { system }: Pick<ExecutableShape, "system">): string {
  return system === "windows" ? `${programName}.exe` : programName;
}

export interface Assembly {
  runtime: Runtime;
  shape: ExecutableShape;
  launcher: "executable.cjs" | "vm.cjs";
  payload: Chunks;
  /** Of the output. */
  name: string;
  /** Gives the icon and the version. A stand-alone VM has none. */
  project?: Project;
}

export async function assemble(context: BuildContext, assembly: Assembly): Promise<Chunks> {
  const { runtime, launcher, payload } = assembly;
  const warning = endOfLifeWarning(runtime);
  const isSaid = context.diagnostics.some(({ code, file }) => code === warning?.code && file === warning.file);
  if (warning && !isSaid) context.diagnostics.push(warning);
  const { stub, blob } = prepareSea(runtime, launcherCode(launcher));
  if (runtime.system === "linux") return concatChunks(withElfNote(stub, blob, runtime.path), payload);
  const { assembleWindows } = await import("./windows/assemble.ts");
  return await assembleWindows(context, assembly, stub, blob);
}
