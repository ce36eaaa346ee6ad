import { createHash } from "node:crypto";
import { deflateRawSync } from "node:zlib";
import type { Chunks } from "../../files/packed-file.ts";
import { type LaunchFacts, type Manifest, PAYLOAD_FORMAT, PAYLOAD_MAGIC, TRAILER_BYTES } from "./format.ts";

export interface NewPart {
  name: string;
  content: Chunks;
  /** As one block, which is smaller than file by file but must be inflated whole. */
  deflate?: boolean;
  /** The name of the file beside the launcher that holds the content instead. */
  file?: string;
}

export async function* payloadChunks(facts: LaunchFacts, parts: readonly NewPart[]): AsyncGenerator<Uint8Array> {
  const manifest: Manifest = { format: facts.libraries ? PAYLOAD_FORMAT : 1, ...facts, size: 0, parts: {} };
  for (const { name, content, deflate, file } of parts) {
    if (file !== undefined) {
      manifest.parts[name] = { file };
      continue;
    }
    const start = manifest.size;
    const hash = createHash("sha256");
    for await (const chunk of deflate ? [deflateRawSync(await joinChunks(content))] : content) {
      manifest.size += chunk.length;
      hash.update(chunk);
      yield chunk;
    }
    const length = manifest.size - start;
    manifest.parts[name] = { start, length, deflated: deflate || undefined, hash: hash.digest("hex").slice(0, 32) };
  }
  const json = Buffer.from(JSON.stringify(manifest));
  const trailer = Buffer.alloc(TRAILER_BYTES);
  trailer.write(PAYLOAD_MAGIC, trailer.writeUInt32LE(json.length));
  yield json;
  yield trailer;
}

export async function joinChunks(chunks: Chunks): Promise<Buffer> {
  const all: Uint8Array[] = [];
  for await (const chunk of chunks) all.push(chunk);
  return Buffer.concat(all);
}

export async function* concatChunks(...sequences: Chunks[]): AsyncGenerator<Uint8Array> {
  for (const sequence of sequences) yield* sequence;
}
