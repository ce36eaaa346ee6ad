// Executables on the original's native stubs, laid out as those expect.

import { join } from "node:path";
import { encodeModifiedUtf8 } from "../../bytes/modified-utf8.ts";
import { INFO_ENTRY } from "../../eveformat/container.ts";
import { writeEve } from "../../eveformat/writer.ts";
import { type Chunks, type PackedFile, renamed } from "../../files/packed-file.ts";
import type { Project } from "../../project/project.ts";
import { zipChunks } from "../../zip/writer.ts";
import { executableName } from "../executable.ts";
import { withManifest } from "../jar-manifest.ts";
import { survivesMerging } from "../merge.ts";
import { EXTERNAL_ZIP } from "../payload/format.ts";
import { joinChunks } from "../payload/writer.ts";
import { overlay } from "../program.ts";
import { readStub } from "../runtime/runtime.ts";
import type { BuildContext, ExecutableShape, TargetFile } from "../target.ts";
import { iconPathOf } from "../window-identity.ts";
import { editExecutable, type ResourceEntry, resource, signatureWarnings } from "../windows/pe.ts";
import { iconResources, splashResources } from "../windows/resources.ts";
import { commandLineFile, SDK_MAIN_CLASS } from "./java.ts";
import { APPLICATION_ARCHIVE, CLASSES_ZIP, COMMAND_LINE, EXTERNAL_ARCHIVE } from "./layout.ts";
import { classesNamedIn, type SdkJob, sdkFiles, selectSdkLibrary } from "./library.ts";

const ICON_GROUP = 50;
// In a target the original leaves out the "v" that it writes in an archive.
const INFO = { name: INFO_ENTRY, data: Buffer.from("Version:\t1.30\n") };

export interface NativeShape extends ExecutableShape {
  stub: string;
  /** A mobile stub loads the device's VM and library, so it carries only the application. */
  isMobile?: boolean;
}

/** Named `TYPE/NAME`. */
interface Attachment {
  name: string;
  data: Uint8Array;
}

export function libraryZipName(commandLineVersion: boolean, prefix = ""): string {
  return `${prefix}eve${commandLineVersion ? "-cl" : ""}-classes.zip`;
}

export async function buildSdkExecutable(job: SdkJob, shape: NativeShape): Promise<TargetFile[]> {
  const { program, packing } = job;
  const stub = readStub(shape.stub);
  const data = shape.isMobile
    ? applicationArchive(job)
    : await joinChunks(zipChunks(await classesOf(job, shape, stub), job.task));
  const isAppended = shape.system === "linux" || shape.alwaysAppend;
  const attachments = [
    { name: COMMAND_LINE, data: encodeModifiedUtf8(isAppended ? program.commandLine : program.commandLine.trimEnd()) },
    ...(packing.externalZip ? [] : [{ name: shape.isMobile ? APPLICATION_ARCHIVE : CLASSES_ZIP, data }]),
  ];
  const content = await attach(job, { sdk: job.sdk, shape, stub, project: program.project }, attachments);
  const platform = shape.isMobile ? undefined : { system: shape.system, architecture: "x86" };
  return [
    { name: executableName(program.name, shape), content, isExecutable: true, runtime: shape.stub, platform },
    ...(packing.externalZip ? [{ name: shape.isMobile ? EXTERNAL_ARCHIVE : EXTERNAL_ZIP, content: [data] }] : []),
  ];
}

function applicationArchive({ program }: SdkJob): Uint8Array {
  const files = program.files.filter(({ name }) => name !== INFO.name);
  return writeEve([...files.map((file) => ({ name: file.name, data: file.read() })), INFO]);
}

async function classesOf(job: SdkJob, shape: NativeShape, stub: Buffer): Promise<PackedFile[]> {
  const { sdk, program, packing } = job;
  const native = await sdkFiles(sdk, "resources", libraryZipName(packing.commandLineVersion));
  if (!shape.javaHybrid) {
    return overlay(await selectSdkLibrary(job, native, () => classesNamedIn(stub, native)), program.files);
  }
  const forJava = await sdkFiles(sdk, "resources", libraryZipName(packing.commandLineVersion, "java"));
  // Java's half is kept whole, so whatever it names is needed too.
  const namedByJava = (): string[] => classesNamedIn(Buffer.concat(forJava.map((file) => file.read())), native);
  const files = overlay(
    await selectSdkLibrary(job, native, () => [...classesNamedIn(stub, native), ...namedByJava()]),
    forJava.map((file) => renamed(file, `_J_/${file.name}`)),
    forJava.filter(({ name }) => name === `${SDK_MAIN_CLASS}.class`),
    program.files.filter(survivesMerging),
    [commandLineFile(program)],
  );
  return overlay(withManifest(files, program, { "Main-Class": SDK_MAIN_CLASS }));
}

export async function attach(
  { diagnostics }: BuildContext,
  { sdk, shape, stub, project }: { sdk: string; shape: NativeShape; stub: Buffer; project?: Project },
  attachments: Attachment[],
): Promise<Chunks> {
  const warnings = signatureWarnings(stub, shape.stub);
  diagnostics.push(...warnings);
  if (shape.system === "linux" || shape.alwaysAppend) {
    const unsigned = warnings.length > 0 ? editExecutable(stub, shape.stub, { resources: [] }) : stub;
    return appended(unsigned, writeEve([...attachments, INFO]));
  }
  const resources = [
    ...attachments.map(({ name, data }) => resource(...(name.split("/") as [string, string]), data)),
    ...(await iconResources(iconPathOf(project) ?? join(sdk, "resources", "eve.ico"), ICON_GROUP)),
    ...(project ? splashResources(project).map(withOriginalSizeField) : []),
  ];
  return [editExecutable(stub, shape.stub, { resources })];
}

// The original says of every bitmap that it has 1,024 bytes.
function withOriginalSizeField(entry: ResourceEntry): ResourceEntry {
  if (entry.type === "SPLASHSCREEN") new DataView(entry.bin).setUint32(2, 1024, true);
  return entry;
}

/** stub | u32be L | padding to a multiple of four | archive | u32be L, where L counts all that follows the stub. */
function appended(stub: Uint8Array, archive: Uint8Array): Uint8Array[] {
  const padding = Buffer.alloc(-stub.length & 3);
  const length = Buffer.alloc(4);
  length.writeUInt32BE(8 + padding.length + archive.length);
  return [stub, length, padding, archive, length];
}
