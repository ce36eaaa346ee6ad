import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { Stage, type TaskOptions } from "../diagnostics/progress.ts";
import { someOf } from "../diagnostics/wording.ts";
import { POOL_ENTRY } from "../eveformat/container.ts";
import { commandLineEntries, infoEntry, installEntry } from "../eveformat/generated.ts";
import { isPooledName, StringPoolWriter } from "../eveformat/string-pool.ts";
import { type EveLayout, layOutEve, sortByName } from "../eveformat/writer.ts";
import { chunksOf, lastOfEachName, memoryFile, type PackedFile } from "../files/packed-file.ts";
import { withStaging } from "../files/staging.ts";
import { changedWhileRead } from "../files/system-error.ts";
import type { PackageKind } from "../project/target-names.ts";
import type { App } from "./app.ts";

export interface BuildOutput {
  /** `eve`, `zip`, `checksums`, or the name of a target. */
  target: string;
  /** Absolute. For a target with a Java runtime it is the folder. */
  path: string;
  bytes: number;
  /** Of an executable: the runtime or stub inside it, and where that came from. */
  runtime?: string;
  /** Marks one of the project's `files`, or a library, beside a launcher. */
  isCopy?: true;
  /** Of a folder with a Java runtime: the file that starts it, and the runtime's modules. */
  launcher?: string;
  modules?: string[];
  /** Marks a package of the target. The file of their checksums has the target `checksums`. */
  package?: PackageKind;
}

const BATCH_BYTES = 256 * 1024;
// Pooled classes past this many bytes are pooled a second time when written, and not held.
const POOLED_BYTES_HELD = 32 * 1024 * 1024;

/** The application's files and the generated entries, before pooling. */
export function archiveFiles(app: App, diagnostics: Diagnostic[]): PackedFile[] {
  const { name, startingClass, archive, install } = app.project.settings;
  const generated = [
    infoEntry(),
    ...(archive.commandLine ? commandLineEntries(app.outputs.archive, app.commandLine, startingClass) : []),
    ...(archive.installFile ? [installEntry(name, startingClass, install)] : []),
  ].map((entry) => memoryFile(entry.name, entry.data));
  const reserved = new Set([...generated.map((file) => file.name), ...(archive.stringPool ? [POOL_ENTRY] : [])]);
  for (const file of app.files.filter((candidate) => reserved.has(candidate.name))) {
    diagnostics.push({
      severity: "warning",
      code: "reserved-name",
      file: file.origin,
      message: `The build generates an entry named ${file.name} too. The archive holds both, and a VM may read either.`,
      hint: "Remove the file, or narrow the mask.",
    });
  }
  return [...app.files, ...generated];
}

/** Writes the archive and its zip, both or neither. */
export async function writeArchives(app: App, options: TaskOptions, diagnostics: Diagnostic[]): Promise<BuildOutput[]> {
  const { archive, zip } = app.outputs;
  const files = archiveFiles(app, diagnostics);
  const layout = layOutEve(app.project.settings.archive.stringPool ? await pooled(files, options) : files, archive);
  diagnostics.push(...shadowedNameWarnings(layout, archive));
  return await withStaging(async (staging) => {
    const outputs = [{ target: "eve", path: archive, bytes: await staging.write(archive, eveChunks(layout, options)) }];
    if (zip) {
      const { zipChunks } = await import("../zip/writer.ts");
      // Java refuses a zip that holds one name twice, so a generated entry replaces its namesake.
      const unique = sortByName(lastOfEachName(files));
      outputs.push({ target: "zip", path: zip, bytes: await staging.write(zip, zipChunks(unique, options)) });
    }
    options.signal?.throwIfAborted();
    return outputs;
  });
}

/** Small files go out in batches, since a step of an async generator costs more than reading one of them. */
async function* eveChunks(layout: EveLayout<PackedFile>, options: TaskOptions): AsyncGenerator<Uint8Array> {
  const stage = new Stage(options, "Packing", layout.size);
  let batch = [layout.index];
  let batchBytes = layout.index.length;
  for (const { header, file } of layout.entries) {
    const isSmall = file.size < BATCH_BYTES;
    batch.push(header);
    if (isSmall) batch.push(file.read());
    batchBytes += header.length + file.size;
    if (batchBytes < BATCH_BYTES) continue;
    yield* stage.track([Buffer.concat(batch)]);
    if (!isSmall) yield* stage.track(chunksOf(file));
    batch = [];
    batchBytes = 0;
  }
  yield* stage.track([Buffer.concat(batch)]);
}

async function pooled(files: PackedFile[], options: TaskOptions): Promise<PackedFile[]> {
  const stage = new Stage(options, "Pooling", files.length);
  const strings = new StringPoolWriter();
  const result: PackedFile[] = [];
  let held = 0;
  for (const file of files) {
    await stage.advance();
    if (!isPooledName(file.name)) {
      result.push(file);
      continue;
    }
    const read = (): Uint8Array => strings.pool(file.read(), file.origin);
    const bytes = read();
    held += file.size;
    const { name, origin } = file;
    const size = bytes.length;
    const readAgain = (): Uint8Array => {
      const again = read();
      if (again.length !== size) throw changedWhileRead(origin);
      return again;
    };
    result.push(held < POOLED_BYTES_HELD ? memoryFile(name, bytes, origin) : { name, origin, size, read: readAgain });
  }
  return [...result, memoryFile(POOL_ENTRY, strings.toBytes())];
}

/** The 2008 native VM's search can turn the wrong way at a name that, with its padding, covers the wanted one. */
function shadowedNameWarnings({ entries }: EveLayout<PackedFile>, archive: string): Diagnostic[] {
  const pairs: string[] = [];
  entries.forEach(({ header, file: { name } }, index) => {
    const next = entries[index + 1]?.file.name;
    if (next?.startsWith(name) && next !== name && Buffer.byteLength(next) <= header.length - 2) {
      pairs.push(`${next} (after ${name})`);
    }
  });
  if (pairs.length === 0) return [];
  return [
    {
      severity: "note",
      code: "shadowed-name",
      file: archive,
      message: `The original native VM may not find ${someOf(pairs)}, because one name starts with the other.`,
      hint: "Rename one of each pair if the archive must run there.",
    },
  ];
}
