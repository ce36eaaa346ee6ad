package java.util;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.stream.IntStream;

/** A growing set of bits, in 32-bit words because those are faster here than longs. */
public class BitSet implements Cloneable, Serializable {

  private int[] words;
  /** How many words at the end are known to be zero. */
  private transient int emptyWords;

  public BitSet() {
    this(64);
  }

  public BitSet(int bits) {
    if (bits < 0) throw new NegativeArraySizeException("nbits < 0: " + bits);
    words = new int[((bits + 63) >>> 6) * 2];
  }

  public static BitSet valueOf(long[] longs) {
    BitSet set = new BitSet(longs.length * 64);
    for (int i = 0; i < set.words.length; i++) set.words[i] = (int) (longs[i / 2] >>> ((i % 2) * 32));
    return set;
  }

  public static BitSet valueOf(byte[] bytes) {
    BitSet set = new BitSet(bytes.length * 8);
    for (int i = 0; i < bytes.length; i++) set.words[i / 4] |= (bytes[i] & 0xff) << ((i % 4) * 8);
    return set;
  }

  public long[] toLongArray() {
    long[] longs = new long[(length() + 63) >>> 6];
    for (int i = 0; i < longs.length; i++) longs[i] = ((long) words[2 * i + 1] << 32) | (words[2 * i] & 0xffffffffL);
    return longs;
  }

  public byte[] toByteArray() {
    byte[] bytes = new byte[(length() + 7) >>> 3];
    for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) (words[i / 4] >>> ((i % 4) * 8));
    return bytes;
  }

  private static int wordOf(int index, String name) {
    if (index < 0) throw new IndexOutOfBoundsException(name + " < 0: " + index);
    return index >> 5;
  }

  private static void checkRange(int from, int to) {
    wordOf(from, "fromIndex");
    wordOf(to, "toIndex");
    if (from > to) throw new IndexOutOfBoundsException("fromIndex: " + from + " > toIndex: " + to);
  }

  private int word(int at) {
    return at < words.length ? words[at] : 0;
  }

  private int reach(int at) {
    if (at < words.length - emptyWords) return at;
    if (at >= words.length) words = Arrays.copyOf(words, Math.max(words.length * 2, (at | 1) + 1));
    emptyWords = words.length - at - 1;
    return at;
  }

  private int wordsInUse() {
    int count = words.length - emptyWords;
    while (count > 0 && words[count - 1] == 0) count--;
    emptyWords = words.length - count;
    return count;
  }

  /** The bits of one word that lie in a range. */
  private static int mask(int at, int from, int to) {
    return (at == from >> 5 ? -1 << from : -1) & (at == (to - 1) >> 5 ? -1 >>> -to : -1);
  }

  public boolean get(int index) {
    return (word(wordOf(index, "bitIndex")) & (1 << index)) != 0;
  }

  public void set(int index) {
    int at = reach(wordOf(index, "bitIndex"));
    words[at] |= 1 << index;
  }

  public void set(int from, int to) {
    checkRange(from, to);
    if (from == to) return;
    int last = reach((to - 1) >> 5);
    for (int at = from >> 5; at <= last; at++) words[at] |= mask(at, from, to);
  }

  public void flip(int index) {
    int at = reach(wordOf(index, "bitIndex"));
    words[at] ^= 1 << index;
  }

  public void flip(int from, int to) {
    checkRange(from, to);
    if (from == to) return;
    int last = reach((to - 1) >> 5);
    for (int at = from >> 5; at <= last; at++) words[at] ^= mask(at, from, to);
  }

  public void clear(int index) {
    int at = wordOf(index, "bitIndex");
    if (at < words.length) words[at] &= ~(1 << index);
  }

  public void clear(int from, int to) {
    checkRange(from, to);
    for (int at = from >> 5; at <= (to - 1) >> 5 && at < words.length; at++) words[at] &= ~mask(at, from, to);
  }

  public void clear() {
    Arrays.fill(words, 0, wordsInUse(), 0);
  }

  public void set(int index, boolean value) {
    if (value) {
      set(index);
    } else {
      clear(index);
    }
  }

  public void set(int from, int to, boolean value) {
    if (value) {
      set(from, to);
    } else {
      clear(from, to);
    }
  }

  public BitSet get(int from, int to) {
    checkRange(from, to);
    BitSet part = new BitSet();
    for (int i = nextSetBit(from); i >= 0 && i < to; i = nextSetBit(i + 1)) part.set(i - from);
    return part;
  }

  public int nextSetBit(int from) {
    for (int at = wordOf(from, "fromIndex"), end = words.length - emptyWords; at < end; at++) {
      int bits = words[at] & mask(at, from, 0);
      if (bits != 0) return at * 32 + Integer.numberOfTrailingZeros(bits);
    }
    return -1;
  }

  public int nextClearBit(int from) {
    for (int at = wordOf(from, "fromIndex"); ; at++) {
      int bits = ~word(at) & mask(at, from, 0);
      if (bits != 0) return at * 32 + Integer.numberOfTrailingZeros(bits);
    }
  }

  public int previousSetBit(int from) {
    return previous(Math.min(from, wordsInUse() * 32 - 1), 0);
  }

  public int previousClearBit(int from) {
    return previous(from, -1);
  }

  private int previous(int from, int invert) {
    if (from < -1) throw new IndexOutOfBoundsException("fromIndex < -1: " + from);
    for (int at = from >> 5; at >= 0; at--) {
      int bits = (word(at) ^ invert) & mask(at, 0, from + 1);
      if (bits != 0) return at * 32 + 31 - Integer.numberOfLeadingZeros(bits);
    }
    return -1;
  }

  public int length() {
    return previousSetBit(Integer.MAX_VALUE) + 1;
  }

  public int size() {
    return words.length * 32;
  }

  public boolean isEmpty() {
    return wordsInUse() == 0;
  }

  public int cardinality() {
    int count = 0;
    for (int word : words) count += Integer.bitCount(word);
    return count;
  }

  public boolean intersects(BitSet other) {
    for (int at = Math.min(wordsInUse(), other.wordsInUse()) - 1; at >= 0; at--) {
      if ((words[at] & other.word(at)) != 0) return true;
    }
    return false;
  }

  public void and(BitSet other) {
    for (int at = wordsInUse() - 1; at >= 0; at--) words[at] &= other.word(at);
  }

  public void andNot(BitSet other) {
    for (int at = Math.min(wordsInUse(), other.wordsInUse()) - 1; at >= 0; at--) words[at] &= ~other.word(at);
  }

  public void or(BitSet other) {
    for (int at = reach((other.length() - 1) >> 5); at >= 0; at--) words[at] |= other.words[at];
  }

  public void xor(BitSet other) {
    for (int at = reach((other.length() - 1) >> 5); at >= 0; at--) words[at] ^= other.words[at];
  }

  public IntStream stream() {
    return IntStream.iterate(nextSetBit(0), i -> i >= 0, i -> nextSetBit(i + 1));
  }

  public boolean equals(Object other) {
    return other instanceof BitSet && Arrays.equals(toByteArray(), ((BitSet) other).toByteArray());
  }

  public int hashCode() {
    long hash = 1234;
    long[] longs = toLongArray();
    for (int i = 0; i < longs.length; i++) hash ^= longs[i] * (i + 1);
    return Long.hashCode(hash);
  }

  public Object clone() {
    try {
      BitSet copy = (BitSet) super.clone();
      copy.words = words.clone();
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new InternalError(e);
    }
  }

  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (int i = nextSetBit(0); i >= 0; i = nextSetBit(i + 1)) text.add(Integer.toString(i));
    return text.toString();
  }

  public static BitSet valueOf(LongBuffer buffer) {
    long[] longs = new long[buffer.remaining()];
    buffer.slice().get(longs);
    return valueOf(longs);
  }

  public static BitSet valueOf(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.slice().get(bytes);
    return valueOf(bytes);
  }
}
