package java.util;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Turns bytes and integers into hexadecimal text and back. */
public final class HexFormat {

  private final String delimiter;
  private final String prefix;
  private final String suffix;
  private final boolean upper;

  private HexFormat(String delimiter, String prefix, String suffix, boolean upper) {
    this.delimiter = Objects.requireNonNull(delimiter);
    this.prefix = Objects.requireNonNull(prefix);
    this.suffix = Objects.requireNonNull(suffix);
    this.upper = upper;
  }

  public static HexFormat of() {
    return ofDelimiter("");
  }

  public static HexFormat ofDelimiter(String delimiter) {
    return new HexFormat(delimiter, "", "", false);
  }

  public HexFormat withDelimiter(String delimiter) {
    return new HexFormat(delimiter, prefix, suffix, upper);
  }

  public String delimiter() {
    return delimiter;
  }

  public HexFormat withPrefix(String prefix) {
    return new HexFormat(delimiter, prefix, suffix, upper);
  }

  public String prefix() {
    return prefix;
  }

  public HexFormat withSuffix(String suffix) {
    return new HexFormat(delimiter, prefix, suffix, upper);
  }

  public String suffix() {
    return suffix;
  }

  public HexFormat withUpperCase() {
    return new HexFormat(delimiter, prefix, suffix, true);
  }

  public HexFormat withLowerCase() {
    return new HexFormat(delimiter, prefix, suffix, false);
  }

  public boolean isUpperCase() {
    return upper;
  }

  public String formatHex(byte[] bytes) {
    return formatHex(bytes, 0, bytes.length);
  }

  public String formatHex(byte[] bytes, int from, int to) {
    StringJoiner text = new StringJoiner(delimiter);
    for (int i = Objects.checkFromToIndex(from, to, bytes.length); i < to; i++) text.add(
      prefix + toHexDigits(bytes[i]) + suffix
    );
    return text.toString();
  }

  public byte[] parseHex(CharSequence text) {
    int stride = prefix.length() + 2 + suffix.length() + delimiter.length();
    if (stride == 2 && text.length() % 2 != 0) {
      throw new IllegalArgumentException("string length not even: " + text.length());
    }
    byte[] bytes = new byte[(text.length() + delimiter.length()) / stride];
    for (int i = 0; i < bytes.length; i++) {
      int at = i * stride + prefix.length();
      bytes[i] = (byte) fromHexDigits(text.subSequence(at, at + 2));
    }
    if (!formatHex(bytes).equalsIgnoreCase(text.toString())) {
      throw new IllegalArgumentException(
        "extra or missing delimiters or values consisting of prefix, two hexadecimal digits, and suffix"
      );
    }
    return bytes;
  }

  public String toHexDigits(byte value) {
    return toHexDigits(value, 2);
  }

  public String toHexDigits(char value) {
    return toHexDigits(value, 4);
  }

  public String toHexDigits(short value) {
    return toHexDigits(value, 4);
  }

  public String toHexDigits(int value) {
    return toHexDigits(value, 8);
  }

  public String toHexDigits(long value) {
    return toHexDigits(value, 16);
  }

  public String toHexDigits(long value, int digits) {
    String text = ("0".repeat(Long.numberOfLeadingZeros(value | 1) / 4) + Long.toHexString(value)).substring(
      16 - digits
    );
    return upper ? text.toUpperCase() : text;
  }

  public static boolean isHexDigit(int c) {
    return c < 128 && Character.digit(c, 16) >= 0;
  }

  public static int fromHexDigit(int c) {
    if (!isHexDigit(c)) throw new NumberFormatException("not a hexadecimal digit: \"" + (char) c + "\" = " + c);
    return Character.digit(c, 16);
  }

  public static int fromHexDigits(CharSequence text) {
    return (int) fromHexDigitsToLong(text);
  }

  public static long fromHexDigitsToLong(CharSequence text) {
    long value = 0;
    for (int i = 0; i < text.length(); i++) value = (value << 4) | fromHexDigit(text.charAt(i));
    return value;
  }

  private static <A extends Appendable> A append(A out, String text) {
    try {
      out.append(text);
      return out;
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  public <A extends Appendable> A formatHex(A out, byte[] bytes) {
    return append(out, formatHex(bytes));
  }

  public <A extends Appendable> A formatHex(A out, byte[] bytes, int from, int to) {
    return append(out, formatHex(bytes, from, to));
  }

  public <A extends Appendable> A toHexDigits(A out, byte value) {
    return append(out, toHexDigits(value));
  }

  public byte[] parseHex(CharSequence text, int from, int to) {
    return parseHex(text.subSequence(from, to));
  }

  public byte[] parseHex(char[] chars, int from, int to) {
    return parseHex(new String(chars, from, to - from));
  }

  public char toLowHexDigit(int value) {
    return toHexDigits((byte) value).charAt(1);
  }

  public char toHighHexDigit(int value) {
    return toHexDigits((byte) value).charAt(0);
  }

  public static int fromHexDigits(CharSequence text, int from, int to) {
    return fromHexDigits(text.subSequence(from, to));
  }

  public static long fromHexDigitsToLong(CharSequence text, int from, int to) {
    return fromHexDigitsToLong(text.subSequence(from, to));
  }

  public boolean equals(Object other) {
    return other instanceof HexFormat && toString().equals(other.toString());
  }

  public int hashCode() {
    return Objects.hash(delimiter, prefix, suffix, upper);
  }

  public String toString() {
    String text =
      "uppercase: " +
      upper +
      ", delimiter: \"" +
      delimiter +
      "\", prefix: \"" +
      prefix +
      "\", suffix: \"" +
      suffix +
      "\"";
    return text.replace("\n", "\\n").replace("\r", "\\r");
  }
}
