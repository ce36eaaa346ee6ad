package evemaker.support;

import eve.util.ByteArray;
import eve.util.CharArray;

/** UTF-8 as Eve writes it: each half of a surrogate pair is encoded on its own. */
public final class Utf8 {

  private Utf8() {}

  public static ByteArray encode(char[] chars, int start, int count, boolean twoByteZero, ByteArray out) {
    for (int i = start; i < start + count; i++) {
      char c = chars[i];
      if (c >= 0x800) out.appendInt(0xe08080 | ((c >> 12) << 16) | (((c >> 6) & 0x3f) << 8) | (c & 0x3f), 3);
      else if (c >= 0x80 || (c == 0 && twoByteZero)) out.appendInt(0xc080 | ((c >> 6) << 8) | (c & 0x3f), 2);
      else out.append((byte) c);
    }
    return out;
  }

  /** Returns how many bytes at the end belong to an unfinished character. Never fails, as Eve's decoder does not. */
  public static int decode(byte[] bytes, int start, int count, CharArray out) {
    int end = start + count;
    out.ensureCapacity(out.length + count);
    for (int at = start; at < end; ) {
      int value = bytes[at] & 0xff;
      int size = value < 0xc0 || value > 0xf4 ? 1 : value < 0xe0 ? 2 : value < 0xf0 ? 3 : 4;
      if (at + size > end) return end - at;
      if (size > 1) value &= 0x7f >> size;
      for (int i = 1; i < size; i++) value = (value << 6) | (bytes[at + i] & 0x3f);
      at += size;
      if (value > 0xffff) out.append(Character.highSurrogate(value)).append(Character.lowSurrogate(value));
      else out.append((char) value);
    }
    return 0;
  }
}
