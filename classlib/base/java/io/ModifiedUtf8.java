package java.io;

/** The string encoding of data streams. */
final class ModifiedUtf8 {

  private ModifiedUtf8() {}

  static byte[] encode(String text) {
    int size = 0;
    for (int i = 0; i < text.length(); i++) size += sizeOf(text.charAt(i));
    byte[] bytes = new byte[size];
    for (int i = 0, at = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      int following = sizeOf(unit) - 1;
      bytes[at++] = (byte) (following == 0 ? unit : following == 1 ? 0xc0 | (unit >> 6) : 0xe0 | (unit >> 12));
      while (following-- > 0) bytes[at++] = (byte) (0x80 | ((unit >> (6 * following)) & 0x3f));
    }
    return bytes;
  }

  private static int sizeOf(char unit) {
    return unit >= 0x800 ? 3 : unit >= 0x80 || unit == 0 ? 2 : 1;
  }

  static String decode(byte[] bytes) throws UTFDataFormatException {
    char[] chars = new char[bytes.length];
    int count = 0;
    for (int at = 0; at < bytes.length; ) {
      int lead = bytes[at] & 0xff;
      if (lead < 0x80) {
        chars[count++] = (char) bytes[at++];
        continue;
      }
      if (lead < 0xc0 || lead >= 0xf0) throw new UTFDataFormatException("malformed input around byte " + at);
      int size = lead < 0xe0 ? 2 : 3;
      if (at + size > bytes.length) throw new UTFDataFormatException("malformed input: partial character at end");
      int unit = lead & (size == 2 ? 0x1f : 0x0f);
      for (int i = 1; i < size; i++) {
        if ((bytes[at + i] & 0xc0) != 0x80) throw new UTFDataFormatException("malformed input around byte " + (at + 2));
        unit = (unit << 6) | (bytes[at + i] & 0x3f);
      }
      chars[count++] = (char) unit;
      at += size;
    }
    return new String(chars, 0, count);
  }
}
