// Limits on what a target holds in one piece. They are on compressed sizes, which are foretold before they are made.

import { deflateRawSync } from "node:zlib";
import { EveMakerError } from "../diagnostics/error.ts";
import { Stage } from "../diagnostics/progress.ts";
import { type Chunks, chunksOf, type PackedFile } from "../files/packed-file.ts";
import type { TargetJob } from "./target.ts";

const MEBIBYTE = 2 ** 20;
const SAMPLE_BYTES = 16 * 1024;
// A sample compresses worse than the whole that it is from.
const SAMPLING_MARGIN = 1.1;

export interface SizeLimit {
  mebibytes: number;
  code: string;
  of: string;
  hint: string;
}

/** In base64 this stays below the longest string that V8 holds. */
export const SCRIPT_LIMIT: SizeLimit = {
  mebibytes: 350,
  code: "too-large-for-script",
  of: "a script or a page",
  hint: "Build an executable, or for the node target turn on targetOptions.externalZip.",
};

/** With the runtime this stays below the largest image that Windows loads, which has 1,904 MiB. */
export const RESOURCE_LIMIT: SizeLimit = {
  mebibytes: 1750,
  code: "too-large-for-executable",
  of: "the inside of a Windows executable",
  hint: "Turn on targetOptions.externalZip, or use an advanced target with alwaysAppend.",
};

/** Refuses files whose zip is sure to pass the limit. One that comes close is left to `joinWithin`. */
export async function checkZipFits(job: TargetJob, files: readonly PackedFile[], limit: SizeLimit): Promise<void> {
  const most = limit.mebibytes * MEBIBYTE;
  if (job.packing.externalZip || files.reduce((sum, { size }) => sum + size, 0) <= most) return;
  if (job.packing.compress === "never" || (await sampledSize(job, files)) > most * SAMPLING_MARGIN) {
    throw tooLarge(limit, job.program.project.file);
  }
}

export async function joinWithin(chunks: Chunks, limit: SizeLimit, file: string | undefined): Promise<Buffer> {
  const all: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > limit.mebibytes * MEBIBYTE) throw tooLarge(limit, file);
    all.push(chunk);
  }
  return Buffer.concat(all);
}

/** Each mebibyte is taken to compress as its first bytes do. */
async function sampledSize({ task }: TargetJob, files: readonly PackedFile[]): Promise<number> {
  const stage = new Stage(task, "Measuring");
  let [position, nextSample, estimate] = [0, 0, 0];
  for (const file of files) {
    if (position + file.size <= nextSample) {
      position += file.size;
      continue;
    }
    for await (const chunk of stage.track(chunksOf(file))) {
      for (; nextSample < position + chunk.length; nextSample += MEBIBYTE) {
        const start = Math.max(Math.min(nextSample - position, chunk.length - SAMPLE_BYTES), 0);
        const sample = chunk.subarray(start, start + SAMPLE_BYTES);
        estimate += (MEBIBYTE * deflateRawSync(sample).length) / sample.length;
      }
      position += chunk.length;
    }
  }
  return estimate;
}

function tooLarge({ mebibytes, code, of, hint }: SizeLimit, file: string | undefined): EveMakerError {
  const message = `The application is larger than ${mebibytes} MiB, which is the limit for ${of}.`;
  return new EveMakerError(code, { file, message, hint });
}
