// GNU's form of tar. dpkg refuses the pax headers in which libraries put a long name.

import { pipeline } from "node:stream";
import { createGzip, gzipSync } from "node:zlib";
import { Stage, type TaskOptions } from "../../diagnostics/progress.ts";
import { chunksOf } from "../../files/packed-file.ts";
import { withFolders } from "../../jars/folders.ts";
import type { ModedFile } from "../target.ts";

/** The date of every file in a package, in seconds: noon of 1 February 1980, as in our zips. */
export const PACKAGE_TIME = Date.UTC(1980, 1, 1, 12) / 1000;

const BLOCK = 512;
const NAME_BYTES = 100;
const Type = { file: "0", link: "2", folder: "5", longLink: "K", longName: "L" } as const;
const GZIP_SYSTEM_AT = 9;
const UNIX = 3;

export interface TarEntry extends ModedFile {
  /** Makes it a symbolic link. */
  readonly linkTo?: string;
}

/** With an entry for each folder, all owned by root. */
export async function* tarGzChunks(files: readonly TarEntry[], task: TaskOptions): AsyncGenerator<Uint8Array> {
  let position = 0;
  const tar = new Stage(task, "Compressing").track(tarChunks(files));
  // A failure also ends the last stream, so the loop throws it.
  for await (const chunk of pipeline(tar, createGzip({ chunkSize: 1 << 20 }), () => {})) {
    // zlib notes the system that it runs on.
    if (position === 0) chunk[GZIP_SYSTEM_AT] = UNIX;
    position += chunk.length;
    yield chunk;
  }
}

/** As Debian wants its documents: compressed as far as gzip can. */
export function gzipped(text: string): Buffer {
  return gzipSync(text, { level: 9 }).fill(UNIX, GZIP_SYSTEM_AT, GZIP_SYSTEM_AT + 1);
}

async function* tarChunks(files: readonly TarEntry[]): AsyncGenerator<Uint8Array> {
  const byName = new Map(files.map((file) => [file.name, file]));
  for (const name of withFolders([...byName.keys()].sort())) {
    const file = byName.get(name);
    if (!file) yield headers(name, Type.folder, 0o755, 0);
    else if (file.linkTo !== undefined) yield headers(name, Type.link, 0o777, 0, file.linkTo);
    else {
      yield headers(name, Type.file, file.isExecutable ? 0o755 : 0o644, file.size);
      yield* chunksOf(file);
      yield Buffer.alloc(-file.size & (BLOCK - 1));
    }
  }
  yield Buffer.alloc(2 * BLOCK);
}

/** A text that does not fit its field goes before the header, as the content of an entry of its own. */
function headers(name: string, type: string, mode: number, size: number, link = ""): Buffer {
  const overflow = (text: string, kind: string): Buffer[] => {
    const bytes = Buffer.from(`${text}\0`);
    if (bytes.length <= NAME_BYTES) return [];
    return [header("././@LongLink", kind, 0o644, bytes.length, ""), bytes, Buffer.alloc(-bytes.length & (BLOCK - 1))];
  };
  return Buffer.concat([
    ...overflow(link, Type.longLink),
    ...overflow(name, Type.longName),
    header(name, type, mode, size, link),
  ]);
}

function header(name: string, type: string, mode: number, size: number, link: string): Buffer {
  const block = Buffer.alloc(BLOCK);
  const octal = (value: number, digits: number): string => `${value.toString(8).padStart(digits, "0")}\0`;
  block.write(name, 0, NAME_BYTES);
  // The mode, owner, group, size and time, a checksum that counts as spaces, and the type.
  block.write(
    `${octal(mode, 7)}${octal(0, 7).repeat(2)}${octal(size, 11)}${octal(PACKAGE_TIME, 11)}        ${type}`,
    100,
  );
  block.write(link, 157, NAME_BYTES);
  block.write("ustar  \0root", 257);
  block.write("root", 297);
  block.write(
    octal(
      block.reduce((sum, byte) => sum + byte),
      6,
    ),
    148,
  );
  return block;
}
