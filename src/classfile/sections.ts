// Takes class files apart into sections of like content, and puts them together again, byte for byte. The sections of many
// classes deflate to two thirds of what the same classes do in a row. Only classes that are known to be sound come here.

import { readU2, readU4, writeU2 } from "../bytes/big-endian.ts";
import { CONSTANT_SIZES, Tag } from "./constant-pool.ts";

const TAGS = 0;
const TEXTS = 1;
const REFERENCES = 2;
const MEMBERS = 3;
const CODE = 4;
const LINES = 5;
const VARIABLES = 6;
/** Also holds the whole of a file that is no class. */
export const OTHER = 7;
export const SECTION_COUNT = 8;

/** Moves a class's next bytes between it and a section, in one direction or the other. After a move, they are in `bytes`. */
interface Mover {
  readonly bytes: Uint8Array;
  readonly at: number;
  move(section: number, length: number): void;
  /** A u2, which the section holds as its distance from `base`. */
  moveNear(section: number, base: number): void;
  /** A Utf8 constant. The section ends it with a zero, which modified UTF-8 never holds. */
  moveText(): void;
}

/** Appends to the sections in `target` at their `ends`, which it advances. Each needs room for the whole class. */
export class Splitter implements Mover {
  at = 0;

  constructor(
    readonly bytes: Uint8Array,
    private readonly target: Uint8Array,
    private readonly ends: number[],
  ) {}

  move(section: number, length: number): void {
    const { bytes, target, ends } = this;
    let to = ends[section];
    for (const end = this.at + length; this.at < end; ) target[to++] = bytes[this.at++];
    ends[section] = to;
  }

  moveNear(section: number, base: number): void {
    writeU2(this.target, this.ends[section], readU2(this.bytes, this.at) - base);
    this.ends[section] += 2;
    this.at += 2;
  }

  moveText(): void {
    this.at += 2;
    this.move(TEXTS, readU2(this.bytes, this.at - 2));
    this.target[this.ends[TEXTS]++] = 0;
  }
}

/** Fills `bytes` from `source`, where the class's share of each section begins at `starts`. */
export class Joiner implements Mover {
  at = 0;

  constructor(
    readonly bytes: Uint8Array,
    private readonly source: Uint8Array,
    private readonly starts: number[],
  ) {}

  move(section: number, length: number): void {
    const { bytes, source, starts } = this;
    let { at } = this;
    let from = starts[section];
    this.at = at + length;
    starts[section] = from + length;
    if (length > 24) bytes.set(source.subarray(from, from + length), at);
    else while (at < this.at) bytes[at++] = source[from++];
  }

  moveNear(section: number, base: number): void {
    writeU2(this.bytes, this.at, readU2(this.source, this.starts[section]) + base);
    this.starts[section] += 2;
    this.at += 2;
  }

  moveText(): void {
    const length = this.source.indexOf(0, this.starts[TEXTS]) - this.starts[TEXTS];
    writeU2(this.bytes, this.at, length);
    this.at += 2;
    this.move(TEXTS, length);
    this.starts[TEXTS]++;
  }
}

/** JVMS 4.1. */
export function moveClass(mover: Mover): void {
  mover.move(MEMBERS, 8);
  const attributeSections = moveConstants(mover);
  mover.move(MEMBERS, 6);
  mover.move(MEMBERS, 2 * moveCount(mover));
  for (let table = 0; table < 2; table++) {
    for (let members = moveCount(mover); members > 0; members--) {
      mover.move(MEMBERS, 6);
      moveAttributes(mover, attributeSections);
    }
  }
  moveAttributes(mover, attributeSections);
}

function moveCount(mover: Mover): number {
  mover.move(MEMBERS, 2);
  return readU2(mover.bytes, mover.at - 2);
}

const ATTRIBUTE_SECTIONS: ReadonlyMap<string, number> = new Map([
  ["Code", CODE],
  ["LineNumberTable", LINES],
  ["LocalVariableTable", VARIABLES],
]);

/** Returns what tells the section of an attribute, from the index of its name. */
function moveConstants(mover: Mover): (nameIndex: number) => number {
  const { bytes } = mover;
  const places = new Int32Array(moveCount(mover));
  for (let index = 1; index < places.length; index++) {
    mover.move(TAGS, 1);
    const tag = bytes[mover.at - 1];
    places[index] = mover.at;
    if (tag === Tag.Utf8) mover.moveText();
    else if (tag === Tag.Class || tag === Tag.String) mover.moveNear(REFERENCES, index);
    else if (tag >= Tag.Fieldref && tag <= Tag.NameAndType) {
      mover.moveNear(REFERENCES, index);
      mover.moveNear(REFERENCES, index);
    } else mover.move(OTHER, CONSTANT_SIZES[tag]);
    if (tag === Tag.Long || tag === Tag.Double) index++;
  }
  const sections: number[] = [];
  return (nameIndex) => {
    const start = places[nameIndex] + 2;
    sections[nameIndex] ??=
      ATTRIBUTE_SECTIONS.get(String.fromCharCode(...bytes.subarray(start, start + readU2(bytes, start - 2)))) ?? OTHER;
    return sections[nameIndex];
  };
}

function moveAttributes(mover: Mover, sectionOf: (nameIndex: number) => number): void {
  const { bytes } = mover;
  for (let count = moveCount(mover); count > 0; count--) {
    const section = sectionOf(moveCount(mover));
    mover.move(section === CODE ? MEMBERS : section, 4);
    const end = mover.at + readU4(bytes, mover.at - 4);
    if (section === CODE) {
      mover.move(MEMBERS, 8);
      mover.move(CODE, readU4(bytes, mover.at - 4));
      mover.move(OTHER, 8 * moveCount(mover));
      moveAttributes(mover, sectionOf);
    } else if (section === LINES) {
      mover.move(LINES, Math.min(6, end - mover.at));
      while (mover.at < end) mover.moveNear(LINES, readU2(bytes, mover.at - 4));
    } else mover.move(section, end - mover.at);
  }
}
