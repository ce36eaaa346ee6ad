// Many files, deflated a few dozen at a time. That is nearly as small as deflating them all as one, and a program inflates
// only the blocks that it reads from. It is an .eve archive in which each block has the name of its first file.
//
//   u4 length of the names | the names, a line each | for each section, each file's u4 length in it | the sections

import { readU4, writeU4 } from "../bytes/big-endian.ts";
import { Joiner, moveClass, OTHER, SECTION_COUNT, Splitter } from "../classfile/sections.ts";
import type { EveFile } from "./container.ts";
import type { EveArchive } from "./reader.ts";

const isClass = (name: string): boolean => name.endsWith(".class");

/** A larger block deflates little better, and takes longer to open. */
const BLOCK_BYTES = 192 * 1024;

/** Cuts files, which are in the archive's order, into those of each block. A block holds only files of one `kind`. */
export function cutIntoBlocks<File extends EveFile>(
  files: readonly File[],
  kind: (file: File) => unknown = () => 0,
): File[][] {
  const blocks: File[][] = [];
  let size = 0;
  files.forEach((file, index) => {
    if (index === 0 || size + file.data.length > BLOCK_BYTES || kind(file) !== kind(files[index - 1])) {
      blocks.push([]);
      size = 0;
    }
    blocks[blocks.length - 1].push(file);
    size += file.data.length;
  });
  return blocks;
}

/** Of `files`, which are in the archive's order. It is yet to be deflated. */
export function writeBlock(files: readonly EveFile[]): Uint8Array {
  const names = new TextEncoder().encode(files.map(({ name }) => name).join("\n"));
  const room = files.reduce((total, { data }) => total + data.length, 0);
  const spread = new Uint8Array(SECTION_COUNT * room);
  const ends = Array.from({ length: SECTION_COUNT }, (_, section) => section * room);
  const table = 4 + names.length;
  const block = new Uint8Array(table + 4 * (SECTION_COUNT + 1) * files.length + room);
  writeU4(block, 0, names.length);
  block.set(names, 4);
  files.forEach(({ name, data }, index) => {
    const starts = [...ends];
    const splitter = new Splitter(data, spread, ends);
    if (isClass(name)) moveClass(splitter);
    else splitter.move(OTHER, data.length);
    [...ends.map((end, section) => end - starts[section]), data.length].forEach((length, column) => {
      writeU4(block, table + 4 * (column * files.length + index), length);
    });
  });
  let length = block.length - room;
  ends.forEach((end, section) => {
    block.set(spread.subarray(section * room, end), length);
    length += end - section * room;
  });
  return block.subarray(0, length);
}

export class Block {
  readonly names: readonly string[];
  private readonly table: number;
  /** Where each length of the table begins. */
  private readonly starts: number[] = [];

  constructor(private readonly bytes: Uint8Array) {
    this.table = 4 + readU4(bytes, 0);
    this.names = new TextDecoder().decode(bytes.subarray(4, this.table)).split("\n");
    const count = this.names.length;
    for (let cell = 0, at = this.table + 4 * (SECTION_COUNT + 1) * count; cell < SECTION_COUNT * count; cell++) {
      this.starts.push(at);
      at += readU4(bytes, this.table + 4 * cell);
    }
  }

  read(name: string): Uint8Array | undefined {
    const index = this.names.indexOf(name);
    if (index < 0) return undefined;
    const count = this.names.length;
    const size = readU4(this.bytes, this.table + 4 * (SECTION_COUNT * count + index));
    const starts = Array.from({ length: SECTION_COUNT }, (_, section) => this.starts[section * count + index]);
    if (!isClass(name)) return this.bytes.subarray(starts[OTHER], starts[OTHER] + size);
    const joiner = new Joiner(new Uint8Array(size), this.bytes, starts);
    moveClass(joiner);
    return joiner.bytes;
  }
}

export class BlockArchive {
  private readonly blocks: (Block | undefined)[] = [];

  constructor(
    private readonly archive: EveArchive,
    private readonly inflate: (deflated: Uint8Array) => Uint8Array,
  ) {}

  read(name: string): Uint8Array | undefined {
    const index = this.archive.lastIndexUpTo(name);
    return index < 0 ? undefined : this.blockAt(index).read(name);
  }

  blockAt(index: number): Block {
    this.blocks[index] ??= new Block(this.inflate(this.archive.dataAt(index)));
    return this.blocks[index];
  }
}
