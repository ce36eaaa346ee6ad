import { createHash } from "node:crypto";
import { asBuffer } from "../../bytes/as-buffer.ts";
import { Stage, type TaskOptions } from "../../diagnostics/progress.ts";
import { namedBytes } from "../../files/file-bytes.ts";
import { readZip } from "../../zip/reader.ts";
import { fetchFailed } from "../fetching.ts";
import { joinChunks } from "../payload/writer.ts";
import { readTarball } from "../tarball.ts";
import type { System } from "../target.ts";
import { LICENCE_NAME } from "./licence.ts";
import { NODE_RELEASE } from "./runtime.ts";

const SILENCE_MS = 30_000;
const MAX_BYTES = 512 * 1024 * 1024;

export interface FetchedRuntime {
  bytes: Buffer;
  origin: string;
  licence: Uint8Array | undefined;
}

/** Node's own release, checked against that release's list of checksums. */
export async function fromNodeRelease(
  { system, architecture }: { system: System; architecture: string },
  task: TaskOptions,
): Promise<FetchedRuntime> {
  const mirror = process.env.EVEMAKER_NODE_MIRROR || process.env.NODEJS_ORG_MIRROR || "https://nodejs.org/dist";
  const folder = `${mirror.replace(/\/+$/, "")}/v${NODE_RELEASE}`;
  const stem = `node-v${NODE_RELEASE}-${system === "windows" ? "win" : "linux"}-${architecture}`;
  // The zip is smaller than the bare node.exe, and holds the licence.
  const names = system === "windows" ? [`${stem}.zip`, `win-${architecture}/node.exe`] : [`${stem}.tar.gz`];
  const lines = (await download(`${folder}/SHASUMS256.txt`, task)).toString().split("\n");
  const sums = new Map(lines.map((line) => line.trim().split(/\s+\*?/)).map(([sum, name]) => [name, sum]));
  const name = names.find((each) => sums.has(each)) ?? names[0];
  const expected = sums.get(name);
  if (!expected) throw fetchFailed(`${folder}/SHASUMS256.txt does not list ${name}.`);
  const url = `${folder}/${name}`;
  const file = await download(url, task);
  if (createHash("sha256").update(file).digest("hex") !== expected.toLowerCase()) {
    throw fetchFailed(`${url} does not match its checksum.`);
  }
  const origin = `from ${url}`;
  if (name.endsWith(".exe")) return { bytes: file, origin, licence: undefined };
  const read = await readerOf(file, url);
  const program = system === "windows" ? "node.exe" : "bin/node";
  const bytes = read(`${stem}/${program}`);
  if (!bytes) throw fetchFailed(`${url} holds no ${program}.`);
  return { bytes: asBuffer(bytes), origin, licence: read(`${stem}/${LICENCE_NAME}`) };
}

async function readerOf(archive: Buffer, url: string): Promise<(name: string) => Uint8Array | undefined> {
  if (url.endsWith(".zip")) {
    const entries = await readZip(namedBytes(archive, url));
    return (wanted) => entries.find(({ name }) => name === wanted)?.read();
  }
  const files = await readTarball(archive, url, (name) => /^[^/]+\/(bin\/node|LICENSE)$/.test(name));
  return (name) => files.get(name);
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
