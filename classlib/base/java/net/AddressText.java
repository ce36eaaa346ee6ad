package java.net;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** Parses numeric IP addresses; each method gives null for anything else. */
final class AddressText {

  private AddressText() {}

  static byte[] parse(String text) {
    return text.indexOf(':') >= 0 ? parseV6(text) : parseV4(text);
  }

  private static int number(String digits, int radix, int maxLength) {
    if (digits.isEmpty() || digits.length() > maxLength) return -1;
    int value = 0;
    for (char c : digits.toCharArray()) {
      int digit = c < 0x80 ? Character.digit(c, radix) : -1;
      if (digit < 0) return -1;
      value = value * radix + digit;
    }
    return value;
  }

  static byte[] parseV4(String text) {
    String[] parts = text.split("\\.", -1);
    if (parts.length != 4) return null;
    byte[] bytes = new byte[4];
    for (int i = 0; i < 4; i++) {
      int value = number(parts[i], 10, 3);
      if (value < 0 || value > 255) return null;
      bytes[i] = (byte) value;
    }
    return bytes;
  }

  static byte[] parseV6(String text) {
    if (text.indexOf('%') >= 0) text = text.substring(0, text.indexOf('%'));
    int gap = text.indexOf("::");
    byte[] head = groups(gap < 0 ? text : text.substring(0, gap));
    byte[] tail = groups(gap < 0 ? "" : text.substring(gap + 2));
    if (head == null || tail == null || (gap < 0 ? head.length != 16 : head.length + tail.length > 14)) return null;
    byte[] bytes = Arrays.copyOf(head, 16);
    System.arraycopy(tail, 0, bytes, 16 - tail.length, tail.length);
    return bytes;
  }

  private static byte[] groups(String text) {
    if (text.isEmpty()) return new byte[0];
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String group : text.split(":", -1)) {
      int value = number(group, 16, 4);
      byte[] part = value < 0 ? parseV4(group) : new byte[] { (byte) (value >> 8), (byte) value };
      if (part == null) return null;
      bytes.writeBytes(part);
    }
    return bytes.toByteArray();
  }
}
