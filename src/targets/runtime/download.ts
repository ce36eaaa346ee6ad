import { createHash } from "node:crypto";
import { Stage, type TaskOptions } from "../../diagnostics/progress.ts";
import { fetchFailed } from "../fetching.ts";
import { joinChunks } from "../payload/writer.ts";
import { readTarball } from "../tarball.ts";
import type { System } from "../target.ts";
import { NODE_RELEASE } from "./runtime.ts";

const SILENCE_MS = 30_000;
const MAX_BYTES = 512 * 1024 * 1024;

export interface FetchedRuntime {
  bytes: Buffer;
  origin: string;
}

/** Node's own release, checked against that release's list of checksums. */
export async function fromNodeRelease(
  { system, architecture }: { system: System; architecture: string },
  task: TaskOptions,
): Promise<FetchedRuntime> {
  const mirror = process.env.EVEMAKER_NODE_MIRROR || process.env.NODEJS_ORG_MIRROR || "https://nodejs.org/dist";
  const folder = `${mirror.replace(/\/+$/, "")}/v${NODE_RELEASE}`;
  const stem = `node-v${NODE_RELEASE}-linux-${architecture}`;
  const name = system === "windows" ? `win-${architecture}/node.exe` : `${stem}.tar.gz`;
  const sums = (await download(`${folder}/SHASUMS256.txt`, task)).toString().split("\n");
  const expected = sums.map((line) => line.trim().split(/\s+\*?/)).find(([, listed]) => listed === name)?.[0];
  if (!expected) throw fetchFailed(`${folder}/SHASUMS256.txt does not list ${name}.`);
  const url = `${folder}/${name}`;
  const file = await download(url, task);
  if (createHash("sha256").update(file).digest("hex") !== expected.toLowerCase()) {
    throw fetchFailed(`${url} does not match its checksum.`);
  }
  const bytes = system === "windows" ? file : readTarball(file, url).get(`${stem}/bin/node`);
  if (!bytes) throw fetchFailed(`${url} holds no bin/node.`);
  return { bytes, origin: `from ${url}` };
}

async function download(url: string, task: TaskOptions): Promise<Buffer> {
  const controller = new AbortController();
  const silence = setTimeout(() => controller.abort(new Error("the server does not answer")), SILENCE_MS);
  try {
    const response = await fetch(url, { signal: AbortSignal.any([controller.signal, task.signal ?? []].flat()) });
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
    const stage = new Stage(task, "Downloading", Number(response.headers.get("content-length")) || undefined);
    const body = response.body as unknown as AsyncIterable<Uint8Array>;
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of stage.track(body)) {
      silence.refresh();
      size += chunk.length;
      if (size > MAX_BYTES) throw new Error("it is larger than 512 MiB");
      chunks.push(chunk);
    }
    return await joinChunks(chunks);
  } catch (error) {
    const { message, cause } = error as Error;
    throw fetchFailed(`${url} could not be downloaded: ${(cause as Error | undefined)?.message || message}.`);
  } finally {
    clearTimeout(silence);
    controller.abort();
  }
}
