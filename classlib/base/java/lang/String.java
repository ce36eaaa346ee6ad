package java.lang;

import evemaker.internal.charset.Text;
import java.io.Serializable;
import java.io.UnsupportedEncodingException;
import java.lang.constant.Constable;
import java.lang.constant.ConstantDesc;
import java.lang.invoke.MethodHandles;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.Formatter;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Immutable text, held in one of the host's own strings. */
public final class String implements Serializable, Comparable<String>, CharSequence, Constable, ConstantDesc {

  public static final Comparator<String> CASE_INSENSITIVE_ORDER = new IgnoringCase();

  private final Object text;
  private int hash;

  public String() {
    text = "".text;
  }

  public String(String original) {
    text = original.text;
  }

  public String(StringBuffer buffer) {
    text = buffer.toString().text;
  }

  public String(StringBuilder builder) {
    text = builder.toString().text;
  }

  public String(char[] chars) {
    text = textOf(chars, 0, chars.length);
  }

  public String(char[] chars, int offset, int count) {
    checkOffsetAndCount(offset, count, chars.length);
    text = textOf(chars, offset, count);
  }

  public String(int[] codePoints, int offset, int count) {
    checkOffsetAndCount(offset, count, codePoints.length);
    StringBuilder builder = new StringBuilder();
    for (int i = 0; i < count; i++) builder.appendCodePoint(codePoints[offset + i]);
    text = builder.toString().text;
  }

  public String(byte[] bytes) {
    this(bytes, 0, bytes.length, Charset.defaultCharset());
  }

  public String(byte[] bytes, int offset, int count) {
    this(bytes, offset, count, Charset.defaultCharset());
  }

  public String(byte[] bytes, String charsetName) throws UnsupportedEncodingException {
    this(bytes, 0, bytes.length, charsetNamed(charsetName));
  }

  public String(byte[] bytes, int offset, int count, String charsetName) throws UnsupportedEncodingException {
    this(bytes, offset, count, charsetNamed(charsetName));
  }

  public String(byte[] bytes, Charset charset) {
    this(bytes, 0, bytes.length, charset);
  }

  public String(byte[] bytes, int offset, int count, Charset charset) {
    checkOffsetAndCount(offset, count, bytes.length);
    text = Text.decode(charset, bytes, offset, count).text;
  }

  public String(byte[] lowBytes, int highByte) {
    this(lowBytes, highByte, 0, lowBytes.length);
  }

  public String(byte[] lowBytes, int highByte, int offset, int count) {
    checkOffsetAndCount(offset, count, lowBytes.length);
    char[] chars = new char[count];
    for (int i = 0; i < count; i++) chars[i] = (char) ((highByte << 8) | (lowBytes[offset + i] & 0xff));
    text = textOf(chars, 0, count);
  }

  public native int length();

  public boolean isEmpty() {
    return length() == 0;
  }

  public native char charAt(int index);

  public int codePointAt(int index) {
    return Character.codePointAt(this, index);
  }

  public int codePointBefore(int index) {
    return Character.codePointBefore(this, index);
  }

  public int codePointCount(int start, int end) {
    return Character.codePointCount(this, start, end);
  }

  public int offsetByCodePoints(int index, int offset) {
    return Character.offsetByCodePoints(this, index, offset);
  }

  public void getChars(int start, int end, char[] target, int at) {
    checkRange(start, end, length());
    checkOffsetAndCount(at, end - start, target.length);
    copyChars(start, end, target, at);
  }

  public char[] toCharArray() {
    char[] chars = new char[length()];
    copyChars(0, chars.length, chars, 0);
    return chars;
  }

  public byte[] getBytes() {
    return getBytes(Charset.defaultCharset());
  }

  public byte[] getBytes(String charsetName) throws UnsupportedEncodingException {
    return getBytes(charsetNamed(charsetName));
  }

  public byte[] getBytes(Charset charset) {
    return Text.encode(charset, this);
  }

  public void getBytes(int start, int end, byte[] target, int at) {
    checkRange(start, end, length());
    for (int i = start; i < end; i++) target[at + i - start] = (byte) charAt(i);
  }

  public native boolean equals(Object other);

  public native int hashCode();

  public boolean contentEquals(StringBuffer other) {
    return equals(other.toString());
  }

  public boolean contentEquals(CharSequence other) {
    return equals(other.toString());
  }

  public boolean equalsIgnoreCase(String other) {
    return other != null && other.length() == length() && regionMatches(true, 0, other, 0, length());
  }

  public native int compareTo(String other);

  public int compareToIgnoreCase(String other) {
    int shared = Math.min(length(), other.length());
    for (int i = 0; i < shared; i++) {
      int difference = differenceIgnoringCase(charAt(i), other.charAt(i));
      if (difference != 0) return difference;
    }
    return length() - other.length();
  }

  public boolean regionMatches(int offset, String other, int otherOffset, int count) {
    return regionMatches(false, offset, other, otherOffset, count);
  }

  public boolean regionMatches(boolean ignoreCase, int offset, String other, int otherOffset, int count) {
    if (offset < 0 || otherOffset < 0 || count > length() - offset || count > other.length() - otherOffset) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      char mine = charAt(offset + i);
      char theirs = other.charAt(otherOffset + i);
      if (mine != theirs && (!ignoreCase || differenceIgnoringCase(mine, theirs) != 0)) return false;
    }
    return true;
  }

  public native boolean startsWith(String prefix, int offset);

  public boolean startsWith(String prefix) {
    return startsWith(prefix, 0);
  }

  public boolean endsWith(String suffix) {
    return startsWith(suffix, length() - suffix.length());
  }

  public boolean contains(CharSequence sought) {
    return indexOf(sought.toString(), 0) >= 0;
  }

  public native int indexOf(int codePoint, int from);

  public native int indexOf(String sought, int from);

  public native int lastIndexOf(int codePoint, int from);

  public native int lastIndexOf(String sought, int from);

  public int indexOf(int codePoint, int begin, int end) {
    int at = substring(begin, end).indexOf(codePoint);
    return at < 0 ? at : begin + at;
  }

  public int indexOf(String sought, int begin, int end) {
    int at = substring(begin, end).indexOf(sought);
    return at < 0 ? at : begin + at;
  }

  public int indexOf(int codePoint) {
    return indexOf(codePoint, 0);
  }

  public int indexOf(String sought) {
    return indexOf(sought, 0);
  }

  public int lastIndexOf(int codePoint) {
    return lastIndexOf(codePoint, length());
  }

  public int lastIndexOf(String sought) {
    return lastIndexOf(sought, length());
  }

  public native String substring(int start, int end);

  public String substring(int start) {
    return substring(start, length());
  }

  public CharSequence subSequence(int start, int end) {
    return substring(start, end);
  }

  public native String concat(String other);

  public String repeat(int count) {
    if (count < 0) throw new IllegalArgumentException("count is negative: " + count);
    return repeated(count);
  }

  public String replace(char sought, char replacement) {
    return replaceText(valueOf(sought), valueOf(replacement));
  }

  public String replace(CharSequence sought, CharSequence replacement) {
    return replaceText(sought.toString(), replacement.toString());
  }

  public boolean matches(String regex) {
    return Pattern.matches(regex, this);
  }

  public String replaceFirst(String regex, String replacement) {
    return Pattern.compile(regex).matcher(this).replaceFirst(replacement);
  }

  public String replaceAll(String regex, String replacement) {
    return Pattern.compile(regex).matcher(this).replaceAll(replacement);
  }

  public String[] splitWithDelimiters(String regex, int limit) {
    return StringSplitter.splitWithDelimiters(this, regex, limit);
  }

  public String[] split(String regex) {
    return split(regex, 0);
  }

  public String[] split(String regex, int limit) {
    return StringSplitter.split(this, regex, limit);
  }

  public static String join(CharSequence delimiter, CharSequence... parts) {
    return join(delimiter, java.util.Arrays.asList(parts));
  }

  public static String join(CharSequence delimiter, Iterable<? extends CharSequence> parts) {
    String between = delimiter.toString();
    String before = "";
    StringBuilder joined = new StringBuilder();
    for (CharSequence part : parts) {
      joined.append(before).append(part);
      before = between;
    }
    return joined.toString();
  }

  public native String toLowerCase();

  public native String toUpperCase();

  public String toLowerCase(Locale locale) {
    return hasOwnCaseRules(locale) ? inCaseOf(false, locale.getLanguage()) : toLowerCase();
  }

  public String toUpperCase(Locale locale) {
    return hasOwnCaseRules(locale) ? inCaseOf(true, locale.getLanguage()) : toUpperCase();
  }

  public String trim() {
    int start = 0;
    int end = length();
    while (start < end && charAt(start) <= ' ') start++;
    while (end > start && charAt(end - 1) <= ' ') end--;
    return substring(start, end);
  }

  public String strip() {
    return stripLeading().stripTrailing();
  }

  public String stripLeading() {
    int start = 0;
    while (start < length() && Character.isWhitespace(charAt(start))) start++;
    return substring(start);
  }

  public String stripTrailing() {
    int end = length();
    while (end > 0 && Character.isWhitespace(charAt(end - 1))) end--;
    return substring(0, end);
  }

  public boolean isBlank() {
    return stripLeading().isEmpty();
  }

  public Stream<String> lines() {
    return TextBlocks.lines(this).stream();
  }

  public String indent(int columns) {
    return TextBlocks.indent(this, columns);
  }

  public String stripIndent() {
    return TextBlocks.stripIndent(this);
  }

  public String translateEscapes() {
    return TextBlocks.translateEscapes(this);
  }

  public <R> R transform(Function<? super String, ? extends R> function) {
    return function.apply(this);
  }

  public static String format(String format, Object... arguments) {
    return new Formatter().format(format, arguments).toString();
  }

  public static String format(Locale locale, String format, Object... arguments) {
    return new Formatter(locale).format(format, arguments).toString();
  }

  public String formatted(Object... arguments) {
    return format(this, arguments);
  }

  public static String valueOf(Object value) {
    return value == null ? "null" : value.toString();
  }

  public static String valueOf(boolean value) {
    return value ? "true" : "false";
  }

  public static native String valueOf(char value);

  public static native String valueOf(int value);

  public static native String valueOf(long value);

  public static String valueOf(float value) {
    return Float.toString(value);
  }

  public static String valueOf(double value) {
    return Double.toString(value);
  }

  public static String valueOf(char[] chars) {
    return new String(chars);
  }

  public static String valueOf(char[] chars, int offset, int count) {
    return new String(chars, offset, count);
  }

  public static String copyValueOf(char[] chars) {
    return new String(chars);
  }

  public static String copyValueOf(char[] chars, int offset, int count) {
    return new String(chars, offset, count);
  }

  public native String intern();

  public String toString() {
    return this;
  }

  static void checkRange(int start, int end, int length) {
    if (start < 0 || start > end || end > length) {
      throw new StringIndexOutOfBoundsException("begin " + start + ", end " + end + ", length " + length);
    }
  }

  private static void checkOffsetAndCount(int offset, int count, int length) {
    if (offset < 0 || count < 0 || offset > length - count) {
      throw new StringIndexOutOfBoundsException("offset " + offset + ", count " + count + ", length " + length);
    }
  }

  private static Charset charsetNamed(String name) throws UnsupportedEncodingException {
    try {
      return Charset.forName(name.toString());
    } catch (IllegalArgumentException unknown) {
      throw new UnsupportedEncodingException(name);
    }
  }

  private static int differenceIgnoringCase(char a, char b) {
    if (a == b) return 0;
    return Character.toLowerCase(Character.toUpperCase(a)) - Character.toLowerCase(Character.toUpperCase(b));
  }

  private static boolean hasOwnCaseRules(Locale locale) {
    String language = locale.getLanguage();
    return language.equals("tr") || language.equals("az") || language.equals("lt");
  }

  private static native Object textOf(char[] chars, int offset, int count);

  private native void copyChars(int start, int end, char[] target, int at);

  private native String replaceText(String sought, String replacement);

  private native String repeated(int count);

  private native String inCaseOf(boolean upper, String language);

  private static final class IgnoringCase implements Comparator<String>, Serializable {

    public int compare(String a, String b) {
      return a.compareToIgnoreCase(b);
    }
  }

  public Optional<String> describeConstable() {
    return Optional.of(this);
  }

  public String resolveConstantDesc(MethodHandles.Lookup lookup) {
    return this;
  }
}
