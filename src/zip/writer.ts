import { pipeline } from "node:stream";
import { promisify } from "node:util";
import { crc32, createDeflateRaw, deflateRaw } from "node:zlib";
import { EveMakerError } from "../diagnostics/error.ts";
import { Stage, type TaskOptions } from "../diagnostics/progress.ts";
import { chunksOf, memoryFile, type PackedFile } from "../files/packed-file.ts";
import { withFolders } from "../jars/folders.ts";
import {
  DEFLATED,
  dataDescriptor,
  directoryEnd,
  directoryHeader,
  localHeader,
  STORED,
  type ZipRecord,
} from "../jars/zip-records.ts";

// Small files are deflated side by side, which is quicker than a chain of streams for each.
const BATCH_FILES = 8;
const SMALL_FILE_BYTES = 256 * 1024;
// Below this size deflating saves next to nothing, and setting it up is most of the time that a file takes.
const SMALLEST_DEFLATED_BYTES = 64;
// Each chunk may cost the reader a system call, so smaller ones are joined.
const JOINED_BYTES = 64 * 1024;

const LARGEST_STORED_FILE = 0x3fffffff;
const LONGEST_NAME = 0xffff;

export interface ZipOptions extends TaskOptions {
  /** Compresses nothing, unless a file is larger than 1 GiB. Each file is then held whole in its turn. */
  store?: boolean;
  /**
   * Gives each folder an entry, which makes it a resource, and stores jars, as launchers of nested jars require. A file from
   * a jar keeps its time, by which Clojure and its like choose between a class and its source.
   */
  asJar?: boolean;
  /** The names of the files that get the run bits. */
  executables?: ReadonlySet<string>;
}

/** The checksum and sizes of a streamed entry are known once its data has been read. */
interface Entry {
  record: ZipRecord;
  data: Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
}

/** A zip of the files in the given order. No clock or time zone reaches it, and little of it is in memory at once. */
export async function* zipChunks(given: readonly PackedFile[], options: ZipOptions = {}): AsyncGenerator<Uint8Array> {
  for (const file of given) checkName(file);
  const files = options.asJar ? withFolderEntries(given) : given;
  const isKeptWhole = ({ name, size }: PackedFile): boolean =>
    options.asJar === true && /(\/|\.[jw]ar)$/i.test(name) && size <= LARGEST_STORED_FILE;
  const stage = new Stage(options, "Zipping", files.length);
  const canStore = options.store && files.every(({ size }) => size <= LARGEST_STORED_FILE);
  const output = new Output();
  const records: ZipRecord[] = [];
  for await (const { record, data } of canStore ? storedEntries(files) : deflatedEntries(files, stage, isKeptWhole)) {
    record.headerOffset = output.length;
    record.isExecutable = options.executables?.has(files[records.length].name);
    if (options.asJar) record.time = files[records.length].zipTime;
    records.push(record);
    output.add(localHeader(record));
    for await (const chunk of data) {
      if (chunk.length < JOINED_BYTES) output.add(chunk);
      else yield* output.passOn(chunk);
      if (output.isFull) yield output.take();
    }
    if (record.isStreamed) output.add(dataDescriptor(record));
    await stage.advance();
  }
  const directoryOffset = output.length;
  for (const record of records) {
    output.add(directoryHeader(record));
    if (output.isFull) yield output.take();
  }
  output.add(directoryEnd(records.length, directoryOffset, output.length - directoryOffset));
  yield output.take();
}

function withFolderEntries(files: readonly PackedFile[]): PackedFile[] {
  const byName = new Map(files.map((file) => [file.name, file]));
  return Array.from(withFolders(byName.keys()), (name) => byName.get(name) ?? memoryFile(name, new Uint8Array(0)));
}

class Output {
  length = 0;
  private taken = 0;
  private readonly pending: Uint8Array[] = [];

  get isFull(): boolean {
    return this.length - this.taken >= JOINED_BYTES;
  }

  add(chunk: Uint8Array): void {
    this.pending.push(chunk);
    this.length += chunk.length;
  }

  take(): Uint8Array {
    this.taken = this.length;
    return Buffer.concat(this.pending.splice(0));
  }

  /** What is pending, then the chunk without a copy. */
  passOn(chunk: Uint8Array): Uint8Array[] {
    this.length += chunk.length;
    return [this.take(), chunk];
  }
}

/** None is streamed: Java's ZipInputStream refuses a stored file whose size follows its data. */
async function* storedEntries(files: readonly PackedFile[]): AsyncGenerator<Entry> {
  for (const file of files) yield await wholeEntry(file, STORED);
}

/** Each batch is a few small files, then one of any size that is streamed. */
async function* deflatedEntries(
  files: readonly PackedFile[],
  stage: Stage,
  isKeptWhole: (file: PackedFile) => boolean,
): AsyncGenerator<Entry> {
  for (let next = 0; next < files.length; ) {
    const batch: Promise<Entry>[] = [];
    while (batch.length < BATCH_FILES && next < files.length - 1 && files[next].size < SMALL_FILE_BYTES) {
      const file = files[next++];
      batch.push(wholeEntry(file, file.size < SMALLEST_DEFLATED_BYTES || isKeptWhole(file) ? STORED : DEFLATED));
    }
    yield* await Promise.all(batch);
    const last = files[next++];
    yield isKeptWhole(last) ? await wholeEntry(last, STORED) : streamedEntry(last, stage);
  }
}

async function wholeEntry(file: PackedFile, method: ZipRecord["method"]): Promise<Entry> {
  const bytes = file.read();
  const stored = method === STORED ? bytes : await promisify(deflateRaw)(bytes);
  const sizes = { checksum: crc32(bytes), storedSize: stored.length, size: bytes.length };
  return { record: { name: nameOf(file), method, isStreamed: false, ...sizes, headerOffset: 0 }, data: [stored] };
}

function streamedEntry(file: PackedFile, stage: Stage): Entry {
  const sizes = { checksum: 0, storedSize: 0, size: 0 };
  const record: ZipRecord = { name: nameOf(file), method: DEFLATED, isStreamed: true, ...sizes, headerOffset: 0 };
  async function* content(): AsyncGenerator<Uint8Array> {
    for await (const chunk of stage.track(chunksOf(file), 0)) {
      record.checksum = crc32(chunk, record.checksum);
      record.size += chunk.length;
      yield chunk;
    }
  }
  async function* deflated(): AsyncGenerator<Uint8Array> {
    // A failure also ends the last stream, so the loop throws it.
    for await (const chunk of pipeline(content(), createDeflateRaw(), () => {})) {
      record.storedSize += chunk.length;
      yield chunk;
    }
  }
  return { record, data: deflated() };
}

function nameOf({ name }: PackedFile): Buffer {
  return Buffer.from(name.replaceAll("\\", "/"));
}

function checkName({ name, origin }: PackedFile): void {
  if (Buffer.byteLength(name) > LONGEST_NAME) {
    const message = "A zip cannot hold a name of more than 65,535 bytes.";
    throw new EveMakerError("bad-zip-name", { file: origin, message, hint: "Shorten the prefix of this source." });
  }
  if (!/^([a-zA-Z]:|[\\/]|$)|(^|[\\/])\.\.([\\/]|$)|[\\/]$/.test(name)) return;
  throw new EveMakerError("bad-zip-name", {
    file: origin,
    message: `A zip cannot hold the name "${name}", which points outside it.`,
    hint: 'Remove the leading slash, the drive or the ".." from the prefix of this source.',
  });
}
