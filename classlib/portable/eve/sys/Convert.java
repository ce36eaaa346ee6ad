package eve.sys;

/** Converts between numbers and text; the "to" methods give 0 for bad text, and "parse" throws. */
public class Convert {

  public static final int FORMAT_UNSIGNED = 1;
  public static final int FORMAT_UPPERCASE = 2;

  protected Convert() {}

  public static boolean toBoolean(String text) {
    return text != null && !text.isEmpty() && "tTyY".indexOf(text.charAt(0)) >= 0;
  }

  public static char toChar(String text) {
    return text == null || text.isEmpty() ? 0 : text.charAt(0);
  }

  public static int toInt(String text) {
    try {
      return parseInt(text);
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  public static long toLong(String text) {
    try {
      return parseLong(text);
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  public static double toDouble(String text) {
    try {
      return parseDouble(text);
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  public static float toFloat(String text) {
    return (float) toDouble(text);
  }

  public static int toInt(char[] chars, int start, int length) {
    return toInt(new String(chars, start, length));
  }

  public static long toLong(char[] chars, int start, int length) {
    return toLong(new String(chars, start, length));
  }

  public static double toDouble(char[] chars, int start, int length) {
    return toDouble(new String(chars, start, length));
  }

  public static float toFloat(char[] chars, int start, int length) {
    return (float) toDouble(chars, start, length);
  }

  public static int parseInt(String text) throws NumberFormatException {
    return parseInt(text, 10);
  }

  public static int parseInt(String text, int radix) {
    return Integer.parseInt(text, radix);
  }

  public static int parseInt(char[] chars, int start, int length, int radix) throws NumberFormatException {
    return parseInt(new String(chars, start, length), radix);
  }

  public static long parseLong(String text) throws NumberFormatException {
    return parseLong(text, 10);
  }

  public static long parseLong(String text, int radix) {
    return Long.parseLong(text, radix);
  }

  public static long parseLong(char[] chars, int start, int length, int radix) throws NumberFormatException {
    return parseLong(new String(chars, start, length), radix);
  }

  public static double parseDouble(String text) throws NumberFormatException {
    if (text == null) throw new NumberFormatException("null");
    return Double.parseDouble(text);
  }

  public static double parseDouble(char[] chars, int start, int length) throws NumberFormatException {
    return parseDouble(new String(chars, start, length));
  }

  public static String toString(boolean value) {
    return String.valueOf(value);
  }

  public static String toString(char value) {
    return String.valueOf(value);
  }

  public static String toString(int value) {
    return String.valueOf(value);
  }

  public static String toString(long value) {
    return String.valueOf(value);
  }

  public static String toString(float value) {
    return String.valueOf(value);
  }

  public static String toString(double value) {
    return String.valueOf(value);
  }

  public static String formatInt(int value) {
    return toString(value);
  }

  public static String formatInt(int value, int radix) {
    return Integer.toString(value, radix);
  }

  public static String formatLong(long value) {
    return toString(value);
  }

  public static String formatLong(long value, int radix) {
    return Long.toString(value, radix);
  }

  public static String formatDouble(double value) {
    return toString(value);
  }

  /** Stores the text unless the target is null, and gives its length. */
  private static int store(String text, char[] target, int at) {
    if (target != null) text.getChars(0, text.length(), target, at);
    return text.length();
  }

  public static int formatInt(int value, char[] target, int at) {
    return store(toString(value), target, at);
  }

  public static int formatLong(long value, char[] target, int at) {
    return store(toString(value), target, at);
  }

  public static int formatDouble(double value, char[] target, int at) {
    return store(toString(value), target, at);
  }

  /** No option applies to a double. */
  public static int formatDouble(double value, char[] target, int at, int options) {
    return formatDouble(value, target, at);
  }

  public static String intToHexString(int value) {
    return Integer.toHexString(value);
  }

  public static String longToHexString(long value) {
    return Long.toHexString(value);
  }

  public static float toFloatBitwise(int bits) {
    return Float.intBitsToFloat(bits);
  }

  public static double toDoubleBitwise(long bits) {
    return Double.longBitsToDouble(bits);
  }

  public static int toIntBitwise(float value) {
    return Float.floatToIntBits(value);
  }

  public static long toLongBitwise(double value) {
    return Double.doubleToLongBits(value);
  }

  private static String withCase(String digits, int options) {
    return (options & FORMAT_UPPERCASE) != 0 ? digits.toUpperCase() : digits;
  }

  public static int formatInt(int value, char[] target, int at, int radix, int options) {
    return store(
      withCase(Long.toString((options & FORMAT_UNSIGNED) != 0 ? value & 0xffffffffL : value, radix), options),
      target,
      at
    );
  }

  public static int formatLong(long value, char[] target, int at, int radix, int options) {
    return store(
      withCase(
        (options & FORMAT_UNSIGNED) != 0 ? Long.toUnsignedString(value, radix) : Long.toString(value, radix),
        options
      ),
      target,
      at
    );
  }

  public static int toIntBitwise(float value, boolean raw) {
    return raw ? Float.floatToRawIntBits(value) : toIntBitwise(value);
  }

  public static long toLongBitwise(double value, boolean raw) {
    return raw ? Double.doubleToRawLongBits(value) : toLongBitwise(value);
  }
}
