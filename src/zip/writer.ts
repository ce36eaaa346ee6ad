import { type PassThrough, Readable } from "node:stream";
import yazl from "yazl";
import { EveMakerError } from "../diagnostics/error.ts";
import { Stage, type TaskOptions } from "../diagnostics/progress.ts";
import { chunksOf, type PackedFile } from "../files/packed-file.ts";

// Small files are deflated side by side, which is quicker than a chain of streams for each.
const BATCH_FILES = 8;
const SMALL_FILE_BYTES = 256 * 1024;
// Below this size deflating saves next to nothing, and setting it up is most of the time that a file takes.
const SMALLEST_DEFLATED_BYTES = 64;

const LARGEST_BUFFER = 0x3fffffff;
const LONGEST_NAME = 0xffff;

// The list is private, so package.json holds yazl to the version whose source this was written against.
type ZipFile = yazl.ZipFile & { entries: unknown[] };

export interface ZipOptions extends TaskOptions {
  /** Compresses nothing, unless a file is larger than 1 GiB. Each file is then held whole in its turn. */
  store?: boolean;
}

/** A zip of the files in the given order. No clock or time zone reaches it, and little of it is in memory at once. */
export async function* zipChunks(files: readonly PackedFile[], options: ZipOptions = {}): AsyncGenerator<Uint8Array> {
  for (const file of files) checkName(file);
  const stage = new Stage(options, "Zipping", files.length);
  const canStore = options.store && files.every(({ size }) => size <= LARGEST_BUFFER);
  yield* (canStore ? storedChunks : deflatedChunks)(new yazl.ZipFile() as ZipFile, files, stage);
}

/** yazl writes a stored buffer at once. A streamed file would have its size after its data, which Java refuses. */
async function* storedChunks(zip: ZipFile, files: readonly PackedFile[], stage: Stage): AsyncGenerator<Uint8Array> {
  const output = zip.outputStream as PassThrough;
  const written: unknown[] = [];
  for (const file of files) {
    const { buffer, byteOffset, length } = file.read();
    zip.addBuffer(Buffer.from(buffer, byteOffset, length), file.name, { ...fixedTime(), compress: false });
    written.push(...zip.entries.splice(0));
    for (let chunk = output.read(); chunk !== null; chunk = output.read()) yield chunk;
    await stage.advance();
  }
  // yazl has put off a search of its list for each file, and those must meet the empty list.
  await new Promise(setImmediate);
  zip.entries = written;
  zip.end();
  yield* output;
}

// yazl writes a date's local fields, so this is the same in every zone.
function fixedTime(): { mtime: Date; forceDosTimestamp: true } {
  return { mtime: new Date(1980, 1, 1, 12), forceDosTimestamp: true };
}

async function* deflatedChunks(zip: ZipFile, files: readonly PackedFile[], stage: Stage): AsyncGenerator<Uint8Array> {
  const output = zip.outputStream as PassThrough;
  const fail = (error: Error): void => void output.destroy(error);
  zip.on("error", fail);
  const optionsFor = ({ size }: PackedFile) => ({ ...fixedTime(), compress: size >= SMALLEST_DEFLATED_BYTES });

  // A streamed file is the only kind that yazl asks for when it is ready. So one ends each batch, and starts the next.
  const addBatch = (start: number): void => {
    let last = start;
    for (; last < Math.min(start + BATCH_FILES, files.length - 1) && files[last].size < SMALL_FILE_BYTES; last++) {
      zip.addBuffer(Buffer.from(files[last].read()), files[last].name, optionsFor(files[last]));
    }
    // Java's ZipInputStream refuses a streamed file that is not deflated.
    zip.addReadStreamLazy(files[last].name, { ...optionsFor(files[last]), compress: true }, (deliver) => {
      try {
        continueAfter(last);
        deliver(null, Readable.from(contentOf(files[last], last + 1 - start), { objectMode: false }).on("error", fail));
      } catch (error) {
        fail(error as Error);
      }
    });
  };

  // After each file yazl searches its list from the start, which is quadratic. So the list is kept short, and is
  // made whole again just before yazl writes the directory from it.
  const written: unknown[] = [];
  const continueAfter = (current: number): void => {
    written.push(...zip.entries.splice(0, zip.entries.length - 1));
    if (current + 1 < files.length) {
      addBatch(current + 1);
    } else {
      zip.entries = written.concat(zip.entries);
      zip.end();
    }
  };

  async function* contentOf(file: PackedFile, batchSize: number): AsyncGenerator<Uint8Array> {
    yield* stage.track(chunksOf(file), 0);
    await stage.advance(batchSize);
  }

  if (files.length > 0) addBatch(0);
  else zip.end();
  yield* output;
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
