import { existsSync, readFileSync } from "node:fs";
import type { TaskOptions } from "../diagnostics/progress.ts";
import { cutIntoBlocks } from "../eveformat/blocks.ts";
import type { EveFile } from "../eveformat/container.ts";
import { sortByName, writeEve } from "../eveformat/writer.ts";
import { deflatedBlock } from "../files/deflated-blocks.ts";
import type { PackedFile } from "../files/packed-file.ts";
import { MANIFEST_ENTRY } from "../jars/manifest.ts";
import { builtFile, packagePath } from "../package/files.ts";
import { zipChunks } from "../zip/writer.ts";
import type { VmLibrary } from "./library/select.ts";
import {
  APPLICATION_PART,
  EXTERNAL_ZIP,
  HOME_PART,
  JAR_PART_PREFIX,
  JDK_LICENCE_PART,
  JDK_PART,
  LIBRARY_BLOCKS_PART,
  LIBRARY_PART,
  RUNTIME_LICENCE_PART,
  SEED_CACHE_PART,
} from "./payload/format.ts";
import type { NewPart } from "./payload/writer.ts";
import { overlay } from "./program.ts";
import { licenceNear } from "./runtime/licence.ts";
import type { Runtime } from "./runtime/runtime.ts";
import type { TargetFile, TargetJob } from "./target.ts";

const EXTERNAL_LIBRARY = "eve-library.eve";
const EXTERNAL_JDK = "eve-jdk.eve";
/** A program loads most of so small a library, and that is quicker from one piece than from blocks. */
const SMALL_LIBRARY_BYTES = 600_000;
/** Beyond this, deflating the unreached part of our library is worth the build's time. */
const LARGE_JDK_BYTES = 4_000_000;

/** The code of one of the launchers in `stubs/`. */
export function launcherCode(name: "executable.cjs" | "node.cjs" | "vm.cjs" | "page.js"): Buffer {
  return readFileSync(builtFile(`stubs/${name}`));
}

/** The same, but without the code for devices and for deflating if the library has no class that asks for it. */
export function launcherCodeFor({ ours, hasToolkit }: VmLibrary, name: "node.cjs" | "page.js"): Buffer {
  const isLean =
    !hasToolkit &&
    !ours.some((file) => /^(evemaker\/(screen|sound|print)\/|java\/util\/zip\/ZlibStream)/.test(file.name));
  return isLean ? readFileSync(builtFile(`stubs/${name.replace(".", "-lean.")}`)) : launcherCode(name);
}

/** The build of evemaker leaves one for the Node that ran it. A user's own runtime gives the same bytes everywhere. */
export function seedCacheParts({ path, isUsersOwn }: Runtime): NewPart[] {
  const seed = packagePath(`dist/stubs/seed-${process.version}-${process.platform}-${process.arch}.bin`);
  const serves = path === process.execPath && !isUsersOwn && existsSync(seed);
  return serves ? [{ name: SEED_CACHE_PART, content: [readFileSync(seed)] }] : [];
}

/** `files` as the application, and then each of its libraries. */
export function applicationParts({ program, packing, task }: TargetJob, files: readonly PackedFile[]): NewPart[] {
  const part = (name: string, file: string, content: readonly PackedFile[]): NewPart => ({
    name,
    content: zipChunks(content, { ...task, store: packing.compress === "never", asJar: true }),
    file: packing.externalZip ? file : undefined,
  });
  const libraries = program.libraries.map((jar) =>
    part(JAR_PART_PREFIX + jar.name, jar.name, manifestFirst(jar.files)),
  );
  return [part(APPLICATION_PART, EXTERNAL_ZIP, manifestFirst(files)), ...libraries];
}

/** Each name once. `JarInputStream` looks for the manifest and the signatures only at the start. */
export function manifestFirst(files: readonly PackedFile[]): PackedFile[] {
  const rank = ({ name }: PackedFile): number => (name === MANIFEST_ENTRY ? 0 : /^META-INF\/[^/]*$/.test(name) ? 1 : 2);
  return overlay(files).sort((a, b) => rank(a) - rank(b));
}

export function homeParts(files: readonly PackedFile[], task: TaskOptions): NewPart[] {
  return files.length > 0 ? [{ name: HOME_PART, content: zipChunks(files, task) }] : [];
}

/** With `deflate`, all of our library is deflated. Otherwise a program must not start later for it. */
export function libraryParts({ packing }: TargetJob, { ours, reached, jdk }: VmLibrary, deflate: boolean): NewPart[] {
  const isBeside = packing.library === "none";
  const isLarge = ours.reduce((total, { data }) => total + data.length, 0) > SMALL_LIBRARY_BYTES;
  const savesRoom = packing.compress !== "never" && (jdk?.archive.length ?? 0) > LARGE_JDK_BYTES;
  const goesInBlocks = ({ name }: EveFile): boolean =>
    !isBeside && (deflate ? isLarge : savesRoom && !reached.has(name));
  const blocks = cutIntoBlocks(sortByName(ours.filter(goesInBlocks))).map(deflatedBlock);
  const rest = writeEve(ours.filter((file) => !goesInBlocks(file)));
  return [
    { name: LIBRARY_PART, content: [rest], deflate, file: isBeside ? EXTERNAL_LIBRARY : undefined },
    ...(blocks.length > 0 ? [{ name: LIBRARY_BLOCKS_PART, content: [writeEve(blocks)] }] : []),
    ...(jdk ? [{ name: JDK_PART, content: [jdk.archive], file: isBeside ? EXTERNAL_JDK : undefined }] : []),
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
  return parts.flatMap(({ name, file, content }) =>
    file === undefined ? [] : [{ name: file, content, ...(name.startsWith(JAR_PART_PREFIX) && { isCopy: true }) }],
  );
}
