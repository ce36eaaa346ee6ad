// Reads the application back out of a built target: one of ours, or one in the original's layout.

import { basename, dirname, join } from "node:path";
import { inflateRawSync } from "node:zlib";
import { asBuffer } from "../bytes/as-buffer.ts";
import { readU4 } from "../bytes/big-endian.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { hasEveMagic } from "../eveformat/container.ts";
import { staysInFolder } from "../eveformat/entry-name.ts";
import { type ByteSource, EveArchive } from "../eveformat/reader.ts";
import { openEve } from "../files/eve-files.ts";
import { FileBytes, namedBytes } from "../files/file-bytes.ts";
import { memoryFile, type PackedFile } from "../files/packed-file.ts";
import { readZip } from "../zip/reader.ts";
import { mergeJars } from "./merge.ts";
import { APPLICATION_PART, damagedProgram, EXTERNAL_ZIP, LIBRARY_PART, Payload, rangeOf } from "./payload/format.ts";
import { executableFormat, findResource, locatePayload } from "./payload/locate.ts";
import { type PageSettings, RESOURCES_SCRIPT } from "./payload/page-settings.ts";
import { type CarriedJar, COMMAND_LINE_ENTRY, overlay } from "./program.ts";
import { APPLICATION_ARCHIVE, CLASSES_ZIP, COMMAND_LINE, EXTERNAL_ARCHIVE } from "./sdk/layout.ts";

const MAX_INFLATED_BYTES = 2 ** 28;
const MAX_TEXT_BYTES = 500 * 1024 * 1024;

export interface TargetContents {
  files: PackedFile[];
  /** If it has libraries: its own files and then those, of which `files` is the sum. */
  jars?: CarriedJar[];
}

export async function openTarget(source: FileBytes): Promise<TargetContents> {
  if (executableFormat(source)) {
    const payload = locatePayload(source);
    return payload ? await payloadFiles(payload, source.path) : { files: await nativeFiles(source) };
  }
  if (textOf(source, "latin1", 1) !== "<") return await payloadFiles(scriptData(source), source.path);
  const settings = /<script id="evemaker-settings"[^>]*>([^<]*)</.exec(textOf(source, "utf8"))?.[1];
  if (settings === undefined) throw noApplication(source.path);
  return await pageFiles(settings, source.path);
}

async function payloadFiles(source: ByteSource, file: string, resources: PackedFile[] = []): Promise<TargetContents> {
  const inflate = (bytes: Uint8Array): Uint8Array => inflateRawSync(bytes, { maxOutputLength: MAX_INFLATED_BYTES });
  const payload = new Payload(source, { file, inflate, openBeside: (name) => beside(file, name) });
  const application = payload.open(APPLICATION_PART);
  // A stand-alone VM holds only the library.
  if (!application) return { files: openEve(namedBytes(payload.read(LIBRARY_PART), file)).files };
  const own = overlay(await readZip(namedBytes(application, file)), resources);
  const libraries: CarriedJar[] = [];
  for (const { name } of payload.manifest.libraries ?? []) {
    libraries.push({ name, files: await readZip(namedBytes(payload.openJar(name), file)) });
  }
  if (libraries.length === 0) return { files: own };
  return {
    files: mergeJars(own, libraries).files,
    jars: [{ name: `${basename(file)}.jar`, files: own }, ...libraries],
  };
}

async function pageFiles(json: string, file: string): Promise<TargetContents> {
  let settings: PageSettings;
  try {
    settings = JSON.parse(json);
  } catch (error) {
    throw damagedProgram(file, error);
  }
  const classes = scriptData(beside(file, settings?.payload));
  const resources = settings.hasResources
    ? await readZip(namedBytes(scriptData(beside(file, RESOURCES_SCRIPT)), file))
    : [];
  return await payloadFiles(classes, file, resources);
}

function beside(file: string, name: unknown): FileBytes {
  if (typeof name !== "string" || !staysInFolder(name)) throw damagedProgram(file);
  return new FileBytes(join(dirname(file), name));
}

function textOf(source: FileBytes, encoding: BufferEncoding, length = MAX_TEXT_BYTES): string {
  return asBuffer(source.subarray(0, length)).toString(encoding);
}

function scriptData(source: FileBytes): Uint8Array {
  const text = textOf(source, "latin1");
  const opening = /globalThis\.evemaker\w+="/.exec(text.slice(0, 200));
  if (!opening) throw noApplication(source.path);
  const start = opening.index + opening[0].length;
  return Buffer.from(text.slice(start, text.indexOf('"', start)), "base64");
}

async function nativeFiles(source: FileBytes): Promise<PackedFile[]> {
  const archive = appendedArchive(source);
  const find = (name: string): ByteSource | undefined =>
    archive ? archive.read(name) : findResource(source, ...(name.split("/") as [string, string]));
  const line = find(COMMAND_LINE);
  const data = find(CLASSES_ZIP) ?? find(APPLICATION_ARCHIVE) ?? (line && externalData(source.path));
  if (!data) throw noApplication(source.path);
  const bytes = namedBytes(data, source.path);
  const files = hasEveMagic(bytes.subarray(0, 4)) ? openEve(bytes).files : await readZip(bytes);
  return line ? overlay(files, [memoryFile(COMMAND_LINE_ENTRY, line.subarray(0, line.length))]) : files;
}

function externalData(file: string): ByteSource {
  try {
    return beside(file, EXTERNAL_ARCHIVE);
  } catch {
    return beside(file, EXTERNAL_ZIP);
  }
}

function appendedArchive(source: FileBytes): EveArchive | undefined {
  if (source.length < 16) return undefined;
  const length = readU4(source.subarray(source.length - 4, source.length), 0);
  const stubEnd = source.length - length;
  if (length < 16 || stubEnd < 0) return undefined;
  const start = stubEnd + 4 + (-stubEnd & 3);
  if (!hasEveMagic(source.subarray(start, start + 4))) return undefined;
  return new EveArchive(rangeOf(source, start, source.length - 4 - start), source.path);
}

function noApplication(file: string): EveMakerError {
  return new EveMakerError("no-application", {
    file,
    message: "This holds no application: evemaker did not build it, or it has been cut short or stripped.",
    hint: "Name a built target, an .eve archive, a jar or a project.",
  });
}
