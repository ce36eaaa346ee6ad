package java.net;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Percent-encoding. */
final class Escapes {

  private Escapes() {}

  static boolean isAlphanumeric(int c) {
    return c < 0x80 && Character.isLetterOrDigit(c);
  }

  static void append(StringBuilder out, String text, Charset charset) {
    for (byte value : text.getBytes(charset))
      out
        .append('%')
        .append("0123456789ABCDEF".charAt((value >> 4) & 0xf))
        .append("0123456789ABCDEF".charAt(value & 0xf));
  }

  static boolean isEscapeAt(String text, int at) {
    return (
      text.charAt(at) == '%' &&
      at + 2 < text.length() &&
      Character.digit(text.charAt(at + 1), 16) >= 0 &&
      Character.digit(text.charAt(at + 2), 16) >= 0
    );
  }

  /** Leaves a percent sign that starts no escape as it is. */
  static String decode(String text, Charset charset) {
    if (text == null || text.indexOf('%') < 0) return text;
    StringBuilder out = new StringBuilder();
    ByteArrayOutputStream run = new ByteArrayOutputStream();
    for (int at = 0; at < text.length(); ) {
      for (; at < text.length() && isEscapeAt(text, at); at += 3) run.write(
        Integer.parseInt(text.substring(at + 1, at + 3), 16)
      );
      if (run.size() > 0) out.append(run.toString(charset));
      run.reset();
      if (at < text.length()) out.append(text.charAt(at++));
    }
    return out.toString();
  }

  static String decode(String text) {
    return decode(text, StandardCharsets.UTF_8);
  }
}
