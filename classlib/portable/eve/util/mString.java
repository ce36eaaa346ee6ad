package eve.util;

import eve.io.File;
import eve.sys.Locale;
import eve.sys.LocaleFormat;
import java.lang.reflect.Array;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Vector;

/** Static helpers for strings. */
public class mString {

  public static final int Lowercase = 2;
  public static final int Uppercase = 1;

  public static String[] split(String text) {
    return split(text, '|');
  }

  public static String[] split(String text, char separator) {
    return (String[]) split(text, separator, null).toArray(new String[0]);
  }

  /** Replaces the vector's contents. A space as the separator stands for any run of white space. */
  public static Vector split(String text, char separator, Vector destination) {
    if (destination == null) destination = new Vector();
    destination.clear();
    for (int start = 0, end; start <= text.length() && !text.isEmpty(); start = end + 1) {
      end = endOfPart(text, start, separator);
      if (separator != ' ' || end > start) destination.addElement(text.substring(start, end));
    }
    return destination;
  }

  private static int endOfPart(String text, int at, char separator) {
    while (at < text.length() && !separates(text.charAt(at), separator)) at++;
    return at;
  }

  static boolean separates(char c, char separator) {
    return c == separator || (separator == ' ' && Character.isWhitespace(c));
  }

  /** Splits at the first of the separators that the text has; null if it has none. */
  public static String[] checkSplit(String text, String separators) {
    for (char separator : separators.toCharArray()) {
      if (text.indexOf(separator) >= 0) return split(text, separator);
    }
    return null;
  }

  public static String[] splitCommand(String line, boolean keepQuotes) {
    List<String> words = new ArrayList<>();
    StringBuilder word = null;
    boolean quoted = false;
    for (char c : (line + " ").toCharArray()) {
      if (c <= ' ' && !quoted) {
        if (word != null) words.add(word.toString());
        word = null;
        continue;
      }
      if (word == null) word = new StringBuilder();
      if (c == '"') quoted = !quoted;
      if (c != '"' || keepQuotes) word.append(c);
    }
    if (word != null) words.add(word.substring(0, word.length() - 1));
    return words.toArray(new String[0]);
  }

  public static String leftOf(String text, char separator) {
    int at = text.lastIndexOf(separator);
    return at < 0 ? text : text.substring(0, at);
  }

  public static String rightOf(String text, char separator) {
    int at = text.lastIndexOf(separator);
    return at < 0 ? "" : text.substring(at + 1);
  }

  public static int indexOf(String text, char wanted) {
    return text.indexOf(wanted);
  }

  public static String removeTrailingSlash(String path) {
    return File.removeTrailingSlash(path);
  }

  public static int compare(String one, String two) {
    return compare(one, two, false);
  }

  public static int compare(String one, String two, boolean ignoreCase) {
    if (one == null || two == null) return Utils.compare(one, two);
    if (ignoreCase) return compare(changeCase(one, Uppercase), changeCase(two, Uppercase), false);
    int order = one.compareTo(two);
    return one.startsWith(two) || two.startsWith(one) ? Integer.signum(order) : order;
  }

  public static String changeCase(String text, int wanted) {
    char[] chars = text.toCharArray();
    changeCase(chars, wanted);
    return new String(chars);
  }

  /** Changes only the letters of ASCII. */
  public static void changeCase(char[] chars, int wanted) {
    for (int i = 0; i < chars.length; i++) {
      if (wanted == Uppercase && chars[i] >= 'a' && chars[i] <= 'z') chars[i] -= 'a' - 'A';
      if (wanted == Lowercase && chars[i] >= 'A' && chars[i] <= 'Z') chars[i] += 'a' - 'A';
    }
  }

  public static void copyInto(String text, char[] target, int at) {
    copyInto(text, 0, target, at, text.length());
  }

  public static void copyInto(String text, int start, char[] target, int at, int count) {
    text.getChars(start, start + count, target, at);
  }

  public static byte[] toAscii(String text) {
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) text.charAt(i);
    return bytes;
  }

  public static String fromAscii(byte[] bytes, int start, int count) {
    char[] chars = new char[count];
    for (int i = 0; i < count; i++) chars[i] = (char) (bytes[start + i] & 0xff);
    return new String(chars);
  }

  public static byte[] toBytes(String text) {
    byte[] bytes = new byte[text.length() * 2];
    toBytes(text, bytes, 0);
    return bytes;
  }

  public static void toBytes(String text, byte[] target, int at) {
    toBytes(text, target, at, false);
  }

  public static void toBytes(String text, byte[] target, int at, boolean ascii) {
    int size = ascii ? 1 : 2;
    for (int i = 0; i < text.length(); i++) Utils.writeInt(text.charAt(i), target, at + size * i, size);
  }

  public static String fromBytes(byte[] bytes) {
    return fromBytes(bytes, 0, bytes.length / 2);
  }

  public static String fromBytes(byte[] bytes, int start, int charCount) {
    char[] chars = new char[charCount];
    for (int i = 0; i < chars.length; i++) chars[i] = (char) Utils.readInt(bytes, start + 2 * i, 2);
    return new String(chars);
  }

  public static String toString(Object value) {
    if (value == null) return "";
    if (value instanceof Object[]) return new mVector((Object[]) value).toString();
    if (!value.getClass().isArray()) return value.toString();
    return value.getClass().getComponentType().getName() + "[" + Array.getLength(value) + "]";
  }

  public static String toString(Object value, Locale locale) {
    return toString(value, null, null, locale).toString();
  }

  public static CharArray toString(Object value, CharArray destination) {
    return CharArray.unNull(destination).append(toString(value));
  }

  public static CharArray toString(Object value, CharArray destination, Locale locale) {
    return CharArray.unNull(destination).append(toString(value, locale));
  }

  public static CharArray toString(Object value, CharArray destination, Object format, Locale locale) {
    if (value instanceof LocaleFormatted && (locale != null || format != null)) {
      return LocaleFormat.format(destination, (LocaleFormatted) value, format, locale);
    }
    return toString(value, destination);
  }

  public static String localeFormat(LocaleFormatted value, Locale locale) {
    return localeFormat(value, null, locale);
  }

  public static String localeFormat(LocaleFormatted value, Object format, Locale locale) {
    return LocaleFormat.format(value, format, locale);
  }

  public static void localeParse(LocaleFormatted value, Locale locale, String text) throws ParseException {
    LocaleFormat.parse(text, value, null, locale);
  }
}
