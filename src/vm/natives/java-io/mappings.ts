// A mapped part of a file is a copy in memory. Reads and writes of the program's own go through it, so that they agree
// with it at once. The file gets the changes when they are forced, a channel is closed, or the mapping or program ends.

import type { Kept, OpenFile } from "../../host/files.ts";

const PAGE_SIZE = 4096;

export class Mapping {
  readonly bytes: Uint8Array;
  /** What the file holds, if changes are to go to it. */
  private readonly saved: Uint8Array | undefined;
  users = 0;

  constructor(
    readonly file: OpenFile,
    readonly start: number,
    length: number,
    readonly isWritable: boolean,
  ) {
    this.bytes = readRange(file, start, length);
    this.saved = isWritable ? this.bytes.slice() : undefined;
  }

  holds(start: number, length: number): boolean {
    return start >= this.start && start + length <= this.start + this.bytes.length;
  }

  /** Follows a write to the file. */
  update(written: Uint8Array, position: number): void {
    const skipped = Math.max(this.start - position, 0);
    const at = position + skipped - this.start;
    if (at >= this.bytes.length || skipped >= written.length) return;
    const part = written.subarray(skipped, skipped + this.bytes.length - at);
    this.bytes.set(part, at);
    this.saved?.set(part, at);
  }

  /** Hands over each changed run of bytes between two positions in the file. */
  save(write: (bytes: Uint8Array, position: number) => void, from = 0, to = Number.POSITIVE_INFINITY): void {
    const { bytes, saved } = this;
    if (!saved) return;
    const end = Math.min(to - this.start, bytes.length);
    for (let at = Math.max(from - this.start, 0); at < end; at++) {
      if (bytes[at] === saved[at]) continue;
      const first = at;
      for (let next = at; next < end && next < at + PAGE_SIZE; next++) if (bytes[next] !== saved[next]) at = next;
      write(bytes.subarray(first, at + 1), this.start + first);
    }
  }
}

export function readRange(file: OpenFile, start: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  for (let done = 0; done < length; ) {
    const count = file.read(bytes.subarray(done), start + done);
    if (typeof count !== "number" || count < 0) break;
    done += count;
  }
  return bytes;
}

/** The mappings of one program. */
export class Mappings {
  private readonly all = new Set<Mapping>();
  /** Closed by the program, and kept open for a mapping. */
  private readonly lingering = new Set<OpenFile>();
  private readonly byView = new WeakMap<Int8Array, Mapping>();
  private readonly collected = new FinalizationRegistry<Mapping>((mapping) => this.leave(mapping));

  get isEmpty(): boolean {
    return this.all.size === 0;
  }

  /** A part of an earlier mapping shares its memory. */
  map(file: OpenFile, start: number, length: number, isWritable: boolean): Int8Array {
    let mapping = this.of(file).find((each) => each.holds(start, length) && (each.isWritable || !isWritable));
    if (!mapping) {
      this.save(file, start, start + length);
      mapping = new Mapping(file, start, length, isWritable);
      this.all.add(mapping);
    }
    const view = new Int8Array(mapping.bytes.buffer, start - mapping.start, length);
    mapping.users++;
    this.byView.set(view, mapping);
    this.collected.register(view, mapping, view);
    return view;
  }

  unmap(view: Int8Array): void {
    const mapping = this.byView.get(view);
    if (mapping && this.collected.unregister(view)) this.leave(mapping);
  }

  force(view: Int8Array, offset: number, length: number): void {
    const mapping = this.byView.get(view);
    if (!mapping?.isWritable || !this.all.has(mapping)) return;
    const start = mapping.start + view.byteOffset + offset;
    this.write(mapping, start, start + length);
    mapping.file.sync();
  }

  /** Before the file is read. */
  save(file: OpenFile, from?: number, to?: number): void {
    for (const mapping of this.of(file)) this.write(mapping, from, to);
  }

  /** After the file was written. */
  update(file: OpenFile, written: Uint8Array, position: number): void {
    for (const mapping of this.of(file)) mapping.update(written, position);
  }

  close(file: OpenFile): Kept {
    this.save(file);
    if (!this.isInUse(file)) return file.close();
    this.lingering.add(file);
  }

  /** When the program ends. The host then closes the files. */
  finish(): void {
    for (const mapping of this.all) this.drop(mapping);
    this.lingering.clear();
  }

  private of({ identity }: OpenFile): Mapping[] {
    return [...this.all].filter(({ file }) => file.identity === identity);
  }

  private isInUse(file: OpenFile): boolean {
    return this.of(file).some((mapping) => mapping.file === file && mapping.isWritable);
  }

  private write(mapping: Mapping, from = 0, to = Number.POSITIVE_INFINITY): void {
    if (!mapping.isWritable) return;
    const { file } = mapping;
    const write = (bytes: Uint8Array, position: number): void => {
      file.write(bytes, position);
      this.update(file, bytes, position);
    };
    // What lies beyond the end of a file that was cut short since is lost.
    mapping.save(write, from, Math.min(to, file.size()));
  }

  private drop(mapping: Mapping): void {
    try {
      this.write(mapping);
    } catch {
      // As with the system's own mappings, only a program that forces its changes learns of a failure.
    }
    this.all.delete(mapping);
  }

  private leave(mapping: Mapping): void {
    if (--mapping.users > 0 || !this.all.has(mapping)) return;
    this.drop(mapping);
    if (!this.isInUse(mapping.file) && this.lingering.delete(mapping.file)) mapping.file.close();
  }
}
