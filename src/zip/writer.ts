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

export interface ZipOptions extends TaskOptions {
  /** Compresses nothing. */
  store?: boolean;
}

/** A zip of the files in the given order. No clock or time zone reaches it, and little of it is in memory at once. */
export async function* zipChunks(files: readonly PackedFile[], options: ZipOptions = {}): AsyncGenerator<Uint8Array> {
  for (const file of files) checkName(file);
  const stage = new Stage(options, "Zipping", files.length);
  const zip = new yazl.ZipFile() as yazl.ZipFile & { entries: unknown[] };
  const output = zip.outputStream as PassThrough;
  const fail = (error: Error): void => void output.destroy(error);
  zip.on("error", fail);
  // yazl writes a date's local fields, so this is the same in every zone.
  const mtime = new Date(1980, 1, 1, 12);
  const optionsFor = ({ size }: PackedFile) => ({
    mtime,
    forceDosTimestamp: true,
    compress: !options.store && size >= SMALLEST_DEFLATED_BYTES,
  });

  // A streamed file is the only kind that yazl asks for when it is ready. So one ends each batch, and starts the next.
  const addBatch = (start: number): void => {
    let last = start;
    for (; last < Math.min(start + BATCH_FILES, files.length - 1) && files[last].size < SMALL_FILE_BYTES; last++) {
      zip.addBuffer(Buffer.from(files[last].read()), files[last].name, optionsFor(files[last]));
    }
    // Java's ZipInputStream refuses a streamed file that is not deflated. Its launcher and ZipFile do not mind.
    zip.addReadStreamLazy(files[last].name, { ...optionsFor(files[last]), compress: !options.store }, (deliver) => {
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
  if (!/^([a-zA-Z]:|[\\/]|$)|(^|[\\/])\.\.([\\/]|$)|[\\/]$/.test(name)) return;
  throw new EveMakerError("bad-zip-name", {
    file: origin,
    message: `A zip cannot hold the name "${name}", which points outside it.`,
    hint: 'Remove the leading slash, the drive or the ".." from the prefix of this source.',
  });
}
