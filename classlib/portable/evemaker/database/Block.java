package evemaker.database;

import eve.util.Utils;

/** One block of a database file. Its first word has the kind in the top four bits and the size in the rest. */
final class Block {

  static final int UNIT = 16;
  static final int RESERVED = 1;
  static final int FREE = 2;
  static final int RECORD = 3;
  static final int NAME = 4;
  static final int TOMBSTONE = 5;
  // 6 is a tombstone that the original has erased, and left in the list.
  static final int DATA = 7;

  /** In units from the start of the file. */
  final int place;
  int units;
  int kind;
  /** The block as it is in the file, from {@link #start} on. */
  final byte[] bytes;
  final int start;
  /** The neighbours in the list of names and tombstones. */
  Block previous;
  Block next;
  /** Of free blocks of one size, the last that was freed is used first. */
  int freedAt;

  Block(int place, int units, int kind, byte[] bytes, int start) {
    this.place = place;
    this.units = units;
    this.kind = kind;
    this.bytes = bytes;
    this.start = start;
  }

  static int unitsFor(int size) {
    return (size + UNIT - 1) / UNIT;
  }

  int size() {
    return units * UNIT;
  }

  long position() {
    return (long) place * UNIT;
  }

  int firstWord() {
    return (kind << 28) | units;
  }

  int word(int offset) {
    return Utils.readInt(bytes, start + offset, 4);
  }

  public String toString() {
    return "the block at byte " + position();
  }
}
