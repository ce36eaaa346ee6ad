import { type PassThrough, Readable } from "node:stream";
import yazl from "yazl";
import { EveMakerError } from "../diagnostics/error.ts";
import { Stage, type TaskOptions } from "../diagnostics/progress.ts";
import { chunksOf, type PackedFile } from "../files/packed-file.ts";

/** A zip of the files in the given order. No clock or time zone reaches it, and one file is in memory at a time. */
export async function* zipChunks(files: readonly PackedFile[], options: TaskOptions = {}): AsyncGenerator<Uint8Array> {
  for (const file of files) checkName(file);
  const stage = new Stage(options, "Zipping", files.length);
  const zip = new yazl.ZipFile() as yazl.ZipFile & { entries: unknown[] };
  const output = zip.outputStream as PassThrough;
  const fail = (error: Error): void => void output.destroy(error);
  zip.on("error", fail);
  // yazl writes a date's local fields, so this is the same in every zone.
  const entryOptions = { mtime: new Date(1980, 1, 1, 12), forceDosTimestamp: true };

  // After each file yazl searches its list from the start, which is quadratic. So the list is kept short, and is
  // made whole again just before yazl writes the directory from it.
  const started: unknown[] = [];
  const add = (index: number): void => {
    zip.addReadStreamLazy(files[index].name, entryOptions, (deliver) => {
      if (index > 0) started.push(zip.entries.shift());
      if (index + 1 < files.length) {
        add(index + 1);
      } else {
        zip.entries = started.concat(zip.entries);
        zip.end();
      }
      deliver(null, Readable.from(contentOf(files[index], stage), { objectMode: false }).on("error", fail));
    });
  };
  if (files.length > 0) add(0);
  else zip.end();
  yield* output;
}

async function* contentOf(file: PackedFile, stage: Stage): AsyncGenerator<Uint8Array> {
  yield* stage.track(chunksOf(file), 0);
  await stage.advance();
}

function checkName({ name, origin }: PackedFile): void {
  if (!/^([a-zA-Z]:|[\\/]|$)|(^|[\\/])\.\.([\\/]|$)|[\\/]$/.test(name)) return;
  throw new EveMakerError("bad-zip-name", {
    file: origin,
    message: `A zip cannot hold the name "${name}", which points outside it.`,
    hint: 'Remove the leading slash, the drive or the ".." from the prefix of this source.',
  });
}
