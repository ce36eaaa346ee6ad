import { readU2, readU4 } from "../bytes/big-endian.ts";
import { decodeModifiedUtf8, encodeModifiedUtf8, stringFromCodeUnits } from "../bytes/modified-utf8.ts";
import { checkArchiveSize, checkEntryCount } from "../diagnostics/limits.ts";
import { damagedArchive, type EveFile, hasEveMagic, OFFSETS_START, POOL_ENTRY } from "./container.ts";
import { findReferences, isPooledName, StringPoolReader } from "./string-pool.ts";

/** A Uint8Array, or anything else that hands out ranges of bytes, such as an open file. */
export interface ByteSource {
  readonly length: number;
  subarray(start: number, end: number): Uint8Array;
}

/** An .eve or .ewe archive. Opening costs nothing; an entry is checked and decoded when it is asked for. */
export class EveArchive {
  readonly count: number;
  private readonly offsets: Uint8Array;
  private sorted: boolean | undefined;
  private indexesByName: Map<string, number> | undefined;
  private pooled: boolean | undefined;
  private pool: StringPoolReader | undefined;

  /** `file` names the archive in errors. */
  constructor(
    private readonly source: ByteSource,
    readonly file: string,
    /** `isSorted` vouches for the order of the names, which spares a scan of them all on the first miss. */
    { isSorted }: { isSorted?: true } = {},
  ) {
    this.sorted = isSorted;
    checkArchiveSize(source.length, file);
    const header = source.subarray(0, Math.min(OFFSETS_START, source.length));
    if (!hasEveMagic(header)) throw damagedArchive(file, 'it does not start with "Wrp1"');
    this.count = readU4(header, 4);
    const indexEnd = OFFSETS_START + 4 * (this.count + 1);
    if (indexEnd > source.length) throw damagedArchive(file, "it is cut short in its index");
    checkEntryCount(this.count, file);
    this.offsets = source.subarray(OFFSETS_START, indexEnd);
    const end = this.offset(this.count);
    if (end > source.length) throw damagedArchive(file, `it is cut short at ${source.length} of ${end} bytes`);
  }

  /** Every entry's name, in the archive's order. */
  names(): string[] {
    return Array.from({ length: this.count }, (_, index) => this.nameAt(index));
  }

  has(name: string): boolean {
    return this.indexOf(name) >= 0;
  }

  /** The entry's content, with a pooled class expanded. It may be a view of the archive's own bytes. */
  read(name: string): Uint8Array | undefined {
    const index = this.indexOf(name);
    return index < 0 ? undefined : this.dataAt(index, name);
  }

  /** The content of a generated text entry, such as the command line. */
  readText(name: string): string | undefined {
    const bytes = this.read(name);
    return bytes && decodeText(bytes);
  }

  /** The index of the last entry of that name, or -1. */
  indexOf(name: string): number {
    if (this.indexesByName) return this.indexesByName.get(name) ?? -1;
    const index = this.search(encodeModifiedUtf8(name));
    if (index >= 0) return index;
    this.sorted ??= this.isSearchable();
    if (this.sorted) return -1;
    this.indexesByName = new Map(this.names().map((entryName, at) => [entryName, at]));
    return this.indexOf(name);
  }

  /** In a sorted archive, the last entry whose name does not come after this one, or -1. */
  lastIndexUpTo(name: string): number {
    return this.countUpTo(encodeModifiedUtf8(name)) - 1;
  }

  nameAt(index: number): string {
    return decodeText(this.nameBytes(index));
  }

  dataAt(index: number, name = this.nameAt(index)): Uint8Array {
    const stored = this.storedAt(index);
    if (this.sorted) this.pooled ??= this.has(POOL_ENTRY);
    if (this.sorted && !this.pooled) return stored;
    // Asking the class first spares an unsorted archive the scan that proves that it has no pool.
    const references = isPooledName(name) ? findReferences(stored) : [];
    return references.length > 0 ? this.stringPool(name).expand(stored, references, name) : stored;
  }

  /** The length of `dataAt(index)`. */
  sizeAt(index: number, name = this.nameAt(index)): number {
    this.pooled ??= this.has(POOL_ENTRY);
    if (!this.pooled || !isPooledName(name)) return this.offset(index + 1) - this.dataStart(index);
    const stored = this.storedAt(index);
    return this.stringPool(name).expandedSize(stored, findReferences(stored), name);
  }

  /** Where the entry's stored bytes begin in the source. */
  dataStart(index: number): number {
    const start = this.offset(index);
    const end = this.offset(index + 1);
    if (start >= OFFSETS_START + this.offsets.length && start + 2 <= end && end <= this.source.length) {
      const dataStart = start + 2 + readU2(this.source.subarray(start, start + 2), 0);
      if (dataStart <= end) return dataStart;
    }
    throw damagedArchive(this.file, `entry ${index + 1} of ${this.count} does not fit in its place`);
  }

  private storedAt(index: number): Uint8Array {
    return this.source.subarray(this.dataStart(index), this.offset(index + 1));
  }

  private offset(index: number): number {
    return readU4(this.offsets, 4 * index);
  }

  private nameBytes(index: number): Uint8Array {
    const padded = this.source.subarray(this.offset(index) + 2, this.dataStart(index));
    let length = padded.length;
    while (length > 0 && padded[length - 1] === 0) length--;
    return padded.subarray(0, length);
  }

  private search(wanted: Uint8Array): number {
    const index = this.countUpTo(wanted) - 1;
    return index >= 0 && compareBytes(this.nameBytes(index), wanted) === 0 ? index : -1;
  }

  private countUpTo(wanted: Uint8Array): number {
    let low = 0;
    let high = this.count;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compareBytes(this.nameBytes(middle), wanted) <= 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Whether a miss of the binary search is final: the names are in order, and in the encoding that it assumes. */
  private isSearchable(): boolean {
    let previous: Uint8Array = new Uint8Array(0);
    for (let index = 0; index < this.count; index++) {
      const name = this.nameBytes(index);
      if (compareBytes(previous, name) > 0) return false;
      if (!isAscii(name) && compareBytes(encodeModifiedUtf8(decodeText(name)), name) !== 0) return false;
      previous = name;
    }
    return true;
  }

  private stringPool(className: string): StringPoolReader {
    if (!this.pool) {
      const table = this.read(POOL_ENTRY);
      if (!table) throw damagedArchive(this.file, `${className} is pooled, and there is no ${POOL_ENTRY}`);
      this.pool = new StringPoolReader(table, this.file);
    }
    return this.pool;
  }
}

/**
 * The files of an .eve or .ewe archive, in its order. Pooled classes come out as ordinary class files, and the pool
 * itself is left out. `file` names the archive in errors.
 */
export function readEve(bytes: Uint8Array, file = "archive"): EveFile[] {
  const archive = new EveArchive(bytes, file);
  const names = archive.names();
  checkArchiveSize(
    names.reduce((total, name, index) => total + archive.sizeAt(index, name), 0),
    file,
  );
  return names.flatMap((name, index) => (name === POOL_ENTRY ? [] : [{ name, data: archive.dataAt(index, name) }]));
}

// The original writes modified UTF-8. Other bytes are kept as Latin-1, so that different names stay different.
function decodeText(bytes: Uint8Array): string {
  return (isAscii(bytes) ? undefined : decodeModifiedUtf8(bytes)) ?? stringFromCodeUnits(bytes);
}

function isAscii(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at++) if (bytes[at] > 0x7f) return false;
  return true;
}

function compareBytes(a: Uint8Array, b: Uint8Array): number {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) if (a[at] !== b[at]) return a[at] - b[at];
  return a.length - b.length;
}
