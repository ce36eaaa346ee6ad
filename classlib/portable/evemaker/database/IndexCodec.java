package evemaker.database;

import eve.util.ByteArray;
import eve.util.IntArray;

/** An index: a count, the places of that many records, and a log of changes, each an old index, a new one and a place. */
final class IndexCodec {

  private static final int NONE = -1;
  private static final int DAMAGED = -2;
  /** Each change shifts the list. Past this many shifted numbers it is quicker to sort afresh. */
  private static final long MOST_SHIFTED = 200_000_000;

  private final byte[] bytes;
  private int at;

  private IndexCodec(byte[] bytes) {
    this.bytes = bytes;
  }

  static byte[] encode(int[] places) {
    ByteArray out = new ByteArray();
    append(out, places.length);
    for (int place : places) append(out, place);
    return out.toBytes();
  }

  static byte[] encodeChange(int from, int to, int place) {
    ByteArray out = new ByteArray();
    for (int value : new int[] { from, to, place }) append(out, value);
    return out.toBytes();
  }

  /** The top two bits of a number's first byte count the bytes that follow. */
  private static void append(ByteArray out, int value) {
    int more = value < 1 << 6 ? 0 : value < 1 << 14 ? 1 : value < 1 << 22 ? 2 : 3;
    out.appendInt(value | (more << (8 * more + 6)), more + 1);
  }

  private int read() {
    if (at == bytes.length) return DAMAGED;
    if (bytes[at] == NONE) return bytes[at++];
    int more = (bytes[at] & 0xff) >> 6;
    if (at + more >= bytes.length) return DAMAGED;
    int value = bytes[at++] & 0x3f;
    while (more-- > 0) value = (value << 8) | (bytes[at++] & 0xff);
    return value;
  }

  /** Null if the index is of no use, which costs nothing but a sort. */
  static IntArray decode(byte[] bytes, boolean atAnyCost) {
    IndexCodec in = new IndexCodec(bytes);
    IntArray places = new IntArray();
    for (int count = in.read(); places.length < count; ) {
      int place = in.read();
      if (place < 0) return null;
      places.add(place);
    }
    for (long shifted = 0; in.at < bytes.length; shifted += places.length) {
      int from = in.read();
      int to = in.read();
      int place = in.read();
      if (from < NONE || from >= places.length || place < 0 || (shifted > MOST_SHIFTED && !atAnyCost)) return null;
      if (from != NONE) places.removeAtIndex(from);
      if (to < NONE || to > places.length) return null;
      if (to != NONE) places.insert(place, to);
    }
    return places;
  }
}
