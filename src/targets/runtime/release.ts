import { asBuffer } from "../../bytes/as-buffer.ts";
import type { TaskOptions } from "../../diagnostics/progress.ts";
import { namedBytes } from "../../files/file-bytes.ts";
import { readZip } from "../../zip/reader.ts";
import { download } from "../download.ts";
import { fetchFailed } from "../fetching.ts";
import { readTarball } from "../tarball.ts";
import type { System } from "../target.ts";
import { LICENCE_NAME } from "./licence.ts";
import { checkPinned, NODE_RELEASE } from "./pins.ts";

export interface FetchedRuntime {
  bytes: Buffer;
  origin: string;
  licence: Uint8Array | undefined;
}

/** Node's own release. */
export async function fromNodeRelease(
  { system, architecture }: { system: System; architecture: string },
  task: TaskOptions,
): Promise<FetchedRuntime> {
  const mirror = process.env.EVEMAKER_NODE_MIRROR || process.env.NODEJS_ORG_MIRROR || "https://nodejs.org/dist";
  const folder = `${mirror.replace(/\/+$/, "")}/v${NODE_RELEASE}`;
  const stem = `node-v${NODE_RELEASE}-${system === "windows" ? "win" : "linux"}-${architecture}`;
  // The zip is smaller than the bare node.exe, and holds the licence.
  const names = system === "windows" ? [`${stem}.zip`, `win-${architecture}/node.exe`] : [`${stem}.tar.gz`];
  for (const name of names) {
    const url = `${folder}/${name}`;
    const file = await download(url, task);
    if (!file) continue;
    checkPinned(file, name, url);
    const origin = `from ${url}`;
    if (name.endsWith(".exe")) return { bytes: file, origin, licence: undefined };
    const program = system === "windows" ? "node.exe" : "bin/node";
    const [bytes, licence] = await filesIn(file, url, [`${stem}/${program}`, `${stem}/${LICENCE_NAME}`]);
    if (!bytes) throw fetchFailed(`${url} holds no ${program}.`);
    return { bytes: asBuffer(bytes), origin, licence };
  }
  throw fetchFailed(`${folder}/${names[0]} could not be downloaded: the server answered 404.`);
}

async function filesIn(archive: Buffer, url: string, names: string[]): Promise<(Uint8Array | undefined)[]> {
  if (url.endsWith(".zip")) {
    const entries = await readZip(namedBytes(archive, url));
    return names.map((wanted) => entries.find(({ name }) => name === wanted)?.read());
  }
  const files = await readTarball(archive, url, (name) => names.includes(name));
  return names.map((name) => files.get(name));
}
