import { EveMakerError } from "../diagnostics/error.ts";
import { checkArchiveSize } from "../diagnostics/limits.ts";
import { hasEveMagic, POOL_ENTRY } from "../eveformat/container.ts";
import { EveArchive } from "../eveformat/reader.ts";
import { isPooledName } from "../eveformat/string-pool.ts";
import { FileBytes, type NamedBytes } from "./file-bytes.ts";
import type { PackedFile } from "./packed-file.ts";

export interface OpenArchive {
  files: PackedFile[];
  /** Undefined for anything else. */
  eve: EveArchive | undefined;
}

const HEAD_BYTES = 100;

/** Whether the file claims, by its first bytes or its name, to be something that `openArchive` reads. */
export function looksLikeArchive(path: string): boolean {
  const head = new FileBytes(path).subarray(0, HEAD_BYTES);
  return hasEveMagic(head) || hasZipMagic(head) || isTarget(head) || /\.(e[vw]e|jar|zip)$/i.test(path);
}

/** The files of an .eve, .ewe, jar, zip or built target, told apart by content. */
export async function openArchive(path: string): Promise<OpenArchive> {
  const source = new FileBytes(path);
  const head = source.subarray(0, HEAD_BYTES);
  if (isTarget(head) && !/\.(jar|zip)$/i.test(path)) {
    return { files: await (await import("../targets/open.ts")).openTarget(source), eve: undefined };
  }
  if (hasEveMagic(head) || (/\.e[vw]e$/i.test(path) && !hasZipMagic(head))) return openEve(source);
  if (!looksLikeArchive(path)) {
    throw new EveMakerError("not-an-archive", {
      file: path,
      message: "Expected a folder, a jar, a zip or an .eve archive, but found another kind of file.",
      hint: "To pack a single file, name its folder as the source and the file as the mask.",
    });
  }
  const { readZip } = await import("../zip/reader.ts");
  return { files: await readZip(source), eve: undefined };
}

/** An executable, or the script or page of one of our targets. */
function isTarget(head: Uint8Array): boolean {
  const text = String.fromCharCode(...head);
  return /^(MZ|\x7fELF)|globalThis\.evemakerPayload=|<meta name="generator" content="evemaker"/.test(text);
}

function hasZipMagic(head: Uint8Array): boolean {
  return head[0] === 0x50 && head[1] === 0x4b && head[2] < 8;
}

export function openEve(source: NamedBytes): OpenArchive {
  const eve = new EveArchive(source, source.path);
  const files: PackedFile[] = [];
  let total = 0;
  for (let index = 0; index < eve.count; index++) {
    const name = eve.nameAt(index);
    if (name === POOL_ENTRY) continue;
    const file = new EveEntry(name, eve.sizeAt(index, name), eve, source, index);
    total += file.size;
    checkArchiveSize(total, source.path);
    files.push(file);
  }
  return { files, eve };
}

class EveEntry implements PackedFile {
  constructor(
    readonly name: string,
    readonly size: number,
    private readonly archive: EveArchive,
    private readonly source: NamedBytes,
    private readonly index: number,
  ) {}

  get origin(): string {
    return `${this.source.path}!/${this.name}`;
  }

  read(): Uint8Array {
    return this.archive.dataAt(this.index, this.name);
  }

  stream(): Iterable<Uint8Array> {
    if (isPooledName(this.name)) return [this.read()];
    const start = this.archive.dataStart(this.index);
    return this.source.chunks(start, start + this.size);
  }
}
