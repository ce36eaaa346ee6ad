import { checkArchiveSize } from "../diagnostics/limits.ts";
import { POOL_ENTRY } from "../eveformat/container.ts";
import { EveArchive } from "../eveformat/reader.ts";
import { isPooledName } from "../eveformat/string-pool.ts";
import type { NamedBytes } from "./file-bytes.ts";
import type { PackedFile } from "./packed-file.ts";

/** The files of an .eve archive, without its string pool. */
export function openEve(source: NamedBytes): { files: PackedFile[]; eve: EveArchive } {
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
