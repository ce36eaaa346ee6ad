package java.lang;

import java.io.Serializable;
import java.lang.constant.Constable;
import java.lang.constant.ConstantDescs;
import java.lang.constant.DynamicConstantDesc;
import java.util.Locale;
import java.util.Optional;

/** A boxed char, and the Unicode properties of characters. ASCII is answered here and the rest by the host. */
public final class Character implements Serializable, Comparable<Character>, Constable {

  public static final int MIN_RADIX = 2;
  public static final int MAX_RADIX = 36;

  public static final byte DIRECTIONALITY_UNDEFINED = -1;
  public static final byte DIRECTIONALITY_LEFT_TO_RIGHT = 0;
  public static final byte DIRECTIONALITY_RIGHT_TO_LEFT = 1;
  public static final byte DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC = 2;
  public static final byte DIRECTIONALITY_EUROPEAN_NUMBER = 3;
  public static final byte DIRECTIONALITY_EUROPEAN_NUMBER_SEPARATOR = 4;
  public static final byte DIRECTIONALITY_EUROPEAN_NUMBER_TERMINATOR = 5;
  public static final byte DIRECTIONALITY_ARABIC_NUMBER = 6;
  public static final byte DIRECTIONALITY_COMMON_NUMBER_SEPARATOR = 7;
  public static final byte DIRECTIONALITY_NONSPACING_MARK = 8;
  public static final byte DIRECTIONALITY_BOUNDARY_NEUTRAL = 9;
  public static final byte DIRECTIONALITY_PARAGRAPH_SEPARATOR = 10;
  public static final byte DIRECTIONALITY_SEGMENT_SEPARATOR = 11;
  public static final byte DIRECTIONALITY_WHITESPACE = 12;
  public static final byte DIRECTIONALITY_OTHER_NEUTRALS = 13;
  public static final byte DIRECTIONALITY_LEFT_TO_RIGHT_EMBEDDING = 14;
  public static final byte DIRECTIONALITY_LEFT_TO_RIGHT_OVERRIDE = 15;
  public static final byte DIRECTIONALITY_RIGHT_TO_LEFT_EMBEDDING = 16;
  public static final byte DIRECTIONALITY_RIGHT_TO_LEFT_OVERRIDE = 17;
  public static final byte DIRECTIONALITY_POP_DIRECTIONAL_FORMAT = 18;
  public static final byte DIRECTIONALITY_LEFT_TO_RIGHT_ISOLATE = 19;
  public static final byte DIRECTIONALITY_RIGHT_TO_LEFT_ISOLATE = 20;
  public static final byte DIRECTIONALITY_FIRST_STRONG_ISOLATE = 21;
  public static final byte DIRECTIONALITY_POP_DIRECTIONAL_ISOLATE = 22;

  public static final int SIZE = 16;
  public static final int BYTES = 2;
  public static final int MIN_CODE_POINT = 0;
  public static final int MAX_CODE_POINT = 0x10ffff;
  public static final int MIN_SUPPLEMENTARY_CODE_POINT = 0x10000;
  public static final char MIN_VALUE = 0;
  public static final char MAX_VALUE = 0xffff;
  public static final char MIN_HIGH_SURROGATE = 0xd800;
  public static final char MAX_HIGH_SURROGATE = 0xdbff;
  public static final char MIN_LOW_SURROGATE = 0xdc00;
  public static final char MAX_LOW_SURROGATE = 0xdfff;
  public static final char MIN_SURROGATE = 0xd800;
  public static final char MAX_SURROGATE = 0xdfff;
  public static final byte UNASSIGNED = 0;
  public static final byte UPPERCASE_LETTER = 1;
  public static final byte LOWERCASE_LETTER = 2;
  public static final byte TITLECASE_LETTER = 3;
  public static final byte MODIFIER_LETTER = 4;
  public static final byte OTHER_LETTER = 5;
  public static final byte NON_SPACING_MARK = 6;
  public static final byte ENCLOSING_MARK = 7;
  public static final byte COMBINING_SPACING_MARK = 8;
  public static final byte DECIMAL_DIGIT_NUMBER = 9;
  public static final byte LETTER_NUMBER = 10;
  public static final byte OTHER_NUMBER = 11;
  public static final byte SPACE_SEPARATOR = 12;
  public static final byte LINE_SEPARATOR = 13;
  public static final byte PARAGRAPH_SEPARATOR = 14;
  public static final byte CONTROL = 15;
  public static final byte FORMAT = 16;
  public static final byte PRIVATE_USE = 18;
  public static final byte SURROGATE = 19;
  public static final byte DASH_PUNCTUATION = 20;
  public static final byte START_PUNCTUATION = 21;
  public static final byte END_PUNCTUATION = 22;
  public static final byte CONNECTOR_PUNCTUATION = 23;
  public static final byte OTHER_PUNCTUATION = 24;
  public static final byte MATH_SYMBOL = 25;
  public static final byte CURRENCY_SYMBOL = 26;
  public static final byte MODIFIER_SYMBOL = 27;
  public static final byte OTHER_SYMBOL = 28;
  public static final byte INITIAL_QUOTE_PUNCTUATION = 29;
  public static final byte FINAL_QUOTE_PUNCTUATION = 30;
  public static final Class<Character> TYPE = (Class<Character>) Class.primitive("char");
  private static final Character[] ASCII = new Character[128];
  private final char value;

  public Character(char value) {
    this.value = value;
  }

  public static Character valueOf(char value) {
    if (value > 127) return new Character(value);
    Character box = ASCII[value];
    return box != null ? box : (ASCII[value] = new Character(value));
  }

  public char charValue() {
    return value;
  }

  public int hashCode() {
    return value;
  }

  public static int hashCode(char value) {
    return value;
  }

  public boolean equals(Object other) {
    return other instanceof Character && ((Character) other).value == value;
  }

  public String toString() {
    return String.valueOf(value);
  }

  public static String toString(char value) {
    return String.valueOf(value);
  }

  public static String toString(int point) {
    return new String(toChars(point));
  }

  public int compareTo(Character other) {
    return value - other.value;
  }

  public static int compare(char a, char b) {
    return a - b;
  }

  public static char reverseBytes(char c) {
    return (char) ((c << 8) | (c >> 8));
  }

  public static native int getType(int point);

  private static native boolean hasProperty(int point, String property);

  private static native int changeCase(int point, boolean upper);

  private static native int numericValue(int point);

  private static boolean typeBetween(int point, int first, int last) {
    int type = getType(point);
    return type >= first && type <= last;
  }

  public static boolean isDigit(int point) {
    return point < 128 ? point >= '0' && point <= '9' : getType(point) == DECIMAL_DIGIT_NUMBER;
  }

  public static boolean isLetter(int point) {
    return point < 128
      ? (point | 32) >= 'a' && (point | 32) <= 'z'
      : typeBetween(point, UPPERCASE_LETTER, OTHER_LETTER);
  }

  public static boolean isLetterOrDigit(int point) {
    return isLetter(point) || isDigit(point);
  }

  public static boolean isLowerCase(int point) {
    return point < 128 ? point >= 'a' && point <= 'z' : hasProperty(point, "Lowercase");
  }

  public static boolean isUpperCase(int point) {
    return point < 128 ? point >= 'A' && point <= 'Z' : hasProperty(point, "Uppercase");
  }

  public static boolean isAlphabetic(int point) {
    return point < 128 ? isLetter(point) : hasProperty(point, "Alphabetic");
  }

  public static boolean isIdeographic(int point) {
    return hasProperty(point, "Ideographic");
  }

  public static boolean isMirrored(int point) {
    return hasProperty(point, "Bidi_Mirrored");
  }

  public static boolean isTitleCase(int point) {
    return getType(point) == TITLECASE_LETTER;
  }

  public static boolean isDefined(int point) {
    return getType(point) != UNASSIGNED;
  }

  public static boolean isSpaceChar(int point) {
    return point < 128 ? point == ' ' : typeBetween(point, SPACE_SEPARATOR, PARAGRAPH_SEPARATOR);
  }

  public static boolean isWhitespace(int point) {
    if (point < 128) return (point >= 9 && point <= 13) || (point >= 28 && point <= 32);
    return isSpaceChar(point) && point != 0xa0 && point != 0x2007 && point != 0x202f;
  }

  public static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\n' || c == '\f' || c == '\r';
  }

  public static boolean isISOControl(int point) {
    return (point >= 0 && point < 32) || (point >= 0x7f && point <= 0x9f);
  }

  public static boolean isIdentifierIgnorable(int point) {
    return isISOControl(point) ? !isWhitespace(point) : point > 127 && getType(point) == FORMAT;
  }

  public static boolean isJavaIdentifierStart(int point) {
    if (isLetter(point)) return true;
    if (point < 128) return point == '_' || point == '$';
    int type = getType(point);
    return type == LETTER_NUMBER || type == CURRENCY_SYMBOL || type == CONNECTOR_PUNCTUATION;
  }

  public static boolean isJavaIdentifierPart(int point) {
    if (isJavaIdentifierStart(point) || isDigit(point) || isIdentifierIgnorable(point)) return true;
    return point > 127 && (getType(point) == NON_SPACING_MARK || getType(point) == COMBINING_SPACING_MARK);
  }

  public static boolean isJavaLetter(char c) {
    return isJavaIdentifierStart(c);
  }

  public static boolean isJavaLetterOrDigit(char c) {
    return isJavaIdentifierPart(c);
  }

  public static boolean isUnicodeIdentifierStart(int point) {
    return hasProperty(point, "ID_Start");
  }

  public static boolean isUnicodeIdentifierPart(int point) {
    return hasProperty(point, "ID_Continue") || isIdentifierIgnorable(point);
  }

  public static int toLowerCase(int point) {
    return point > 127 ? changeCase(point, false) : point >= 'A' && point <= 'Z' ? point + 32 : point;
  }

  public static int toUpperCase(int point) {
    return point > 127 ? changeCase(point, true) : point >= 'a' && point <= 'z' ? point - 32 : point;
  }

  public static int toTitleCase(int point) {
    // The Latin digraphs come in threes: upper, title, lower. Georgian has no title case.
    if (point >= 0x1c4 && point <= 0x1cc) return 0x1c5 + ((point - 0x1c4) / 3) * 3;
    if (point >= 0x1f1 && point <= 0x1f3) return 0x1f2;
    return point >= 0x10d0 && point <= 0x10ff ? point : toUpperCase(point);
  }

  public static int digit(int point, int radix) {
    int value = digitValue(point);
    return value < radix && radix >= MIN_RADIX && radix <= MAX_RADIX ? value : -1;
  }

  private static int digitValue(int point) {
    if (point >= '0' && point <= '9') return point - '0';
    if (point < 128) return isLetter(point) ? (point | 32) - 'a' + 10 : -1;
    // Full-width forms mirror ASCII.
    if (point >= 0xff10 && point <= 0xff5a) return digitValue(point - 0xfee0);
    return isDigit(point) ? numericValue(point) : -1;
  }

  public static int getNumericValue(int point) {
    int value = digitValue(point);
    return value >= 0 || point < 128 ? value : numericValue(point);
  }

  public static char forDigit(int digit, int radix) {
    if (digit < 0 || digit >= radix || radix < MIN_RADIX || radix > MAX_RADIX) return 0;
    return (char) (digit < 10 ? '0' + digit : 'a' + digit - 10);
  }

  public static boolean isDigit(char c) {
    return isDigit((int) c);
  }

  public static boolean isLetter(char c) {
    return isLetter((int) c);
  }

  public static boolean isLetterOrDigit(char c) {
    return isLetterOrDigit((int) c);
  }

  public static boolean isLowerCase(char c) {
    return isLowerCase((int) c);
  }

  public static boolean isUpperCase(char c) {
    return isUpperCase((int) c);
  }

  public static boolean isTitleCase(char c) {
    return isTitleCase((int) c);
  }

  public static boolean isMirrored(char c) {
    return isMirrored((int) c);
  }

  public static boolean isDefined(char c) {
    return isDefined((int) c);
  }

  public static boolean isSpaceChar(char c) {
    return isSpaceChar((int) c);
  }

  public static boolean isWhitespace(char c) {
    return isWhitespace((int) c);
  }

  public static boolean isISOControl(char c) {
    return isISOControl((int) c);
  }

  public static boolean isIdentifierIgnorable(char c) {
    return isIdentifierIgnorable((int) c);
  }

  public static boolean isJavaIdentifierStart(char c) {
    return isJavaIdentifierStart((int) c);
  }

  public static boolean isJavaIdentifierPart(char c) {
    return isJavaIdentifierPart((int) c);
  }

  public static boolean isUnicodeIdentifierStart(char c) {
    return isUnicodeIdentifierStart((int) c);
  }

  public static boolean isUnicodeIdentifierPart(char c) {
    return isUnicodeIdentifierPart((int) c);
  }

  public static char toLowerCase(char c) {
    return (char) toLowerCase((int) c);
  }

  public static char toUpperCase(char c) {
    return (char) toUpperCase((int) c);
  }

  public static char toTitleCase(char c) {
    return (char) toTitleCase((int) c);
  }

  public static int getType(char c) {
    return getType((int) c);
  }

  public static int getNumericValue(char c) {
    return getNumericValue((int) c);
  }

  public static int digit(char c, int radix) {
    return digit((int) c, radix);
  }

  public static boolean isValidCodePoint(int point) {
    return point >= 0 && point <= MAX_CODE_POINT;
  }

  public static boolean isBmpCodePoint(int point) {
    return point >>> 16 == 0;
  }

  public static boolean isSupplementaryCodePoint(int point) {
    return point > 0xffff && point <= MAX_CODE_POINT;
  }

  public static boolean isHighSurrogate(char c) {
    return (c & 0xfc00) == 0xd800;
  }

  public static boolean isLowSurrogate(char c) {
    return (c & 0xfc00) == 0xdc00;
  }

  public static boolean isSurrogate(char c) {
    return (c & 0xf800) == 0xd800;
  }

  public static boolean isSurrogatePair(char high, char low) {
    return isHighSurrogate(high) && isLowSurrogate(low);
  }

  public static int charCount(int point) {
    return point > 0xffff ? 2 : 1;
  }

  public static int toCodePoint(char high, char low) {
    return 0x10000 + ((high - 0xd800) << 10) + low - 0xdc00;
  }

  public static char highSurrogate(int point) {
    return (char) (0xd800 + ((point - 0x10000) >> 10));
  }

  public static char lowSurrogate(int point) {
    return (char) (0xdc00 | (point & 0x3ff));
  }

  public static char[] toChars(int point) {
    char[] chars = new char[charCount(point)];
    toChars(point, chars, 0);
    return chars;
  }

  public static int toChars(int point, char[] target, int at) {
    if (!isValidCodePoint(point)) {
      throw new IllegalArgumentException(
        "Not a valid Unicode code point: 0x" + Integer.toHexString(point).toUpperCase()
      );
    }
    if (point <= 0xffff) {
      target[at] = (char) point;
      return 1;
    }
    target[at + 1] = lowSurrogate(point);
    target[at] = highSurrogate(point);
    return 2;
  }

  public static int codePointAt(CharSequence text, int index) {
    char c = text.charAt(index);
    boolean paired = isHighSurrogate(c) && index + 1 < text.length() && isLowSurrogate(text.charAt(index + 1));
    return paired ? toCodePoint(c, text.charAt(index + 1)) : c;
  }

  public static int codePointBefore(CharSequence text, int index) {
    char c = text.charAt(index - 1);
    boolean paired = isLowSurrogate(c) && index > 1 && isHighSurrogate(text.charAt(index - 2));
    return paired ? toCodePoint(text.charAt(index - 2), c) : c;
  }

  public static int codePointAt(char[] text, int index) {
    return codePointAt(text, index, text.length);
  }

  public static int codePointAt(char[] text, int index, int limit) {
    char c = text[index];
    if (index >= limit || limit > text.length) throw new IndexOutOfBoundsException();
    return index + 1 < limit && isSurrogatePair(c, text[index + 1]) ? toCodePoint(c, text[index + 1]) : c;
  }

  public static int codePointBefore(char[] text, int index) {
    return codePointBefore(text, index, 0);
  }

  public static int codePointBefore(char[] text, int index, int start) {
    char c = text[index - 1];
    if (index <= start || start < 0) throw new IndexOutOfBoundsException();
    return index - 1 > start && isSurrogatePair(text[index - 2], c) ? toCodePoint(text[index - 2], c) : c;
  }

  public static int codePointCount(CharSequence text, int start, int end) {
    if (start < 0 || start > end || end > text.length()) throw new IndexOutOfBoundsException();
    int count = end - start;
    for (int i = start + 1; i < end; i++) {
      if (isSurrogatePair(text.charAt(i - 1), text.charAt(i))) count--;
    }
    return count;
  }

  public static int codePointCount(char[] text, int offset, int count) {
    return codePointCount(new String(text, offset, count), 0, count);
  }

  public static int offsetByCodePoints(CharSequence text, int index, int offset) {
    if (index < 0 || index > text.length()) throw new IndexOutOfBoundsException();
    for (; offset > 0 && index < text.length(); offset--) index += charCount(codePointAt(text, index));
    for (; offset < 0 && index > 0; offset++) index -= charCount(codePointBefore(text, index));
    if (offset != 0) throw new IndexOutOfBoundsException();
    return index;
  }

  public static int offsetByCodePoints(char[] text, int start, int count, int index, int offset) {
    return start + offsetByCodePoints(new String(text, start, count), index - start, offset);
  }

  public static boolean isEmoji(int point) {
    return hasProperty(point, "Emoji");
  }

  public static boolean isEmojiPresentation(int point) {
    return hasProperty(point, "Emoji_Presentation");
  }

  public static boolean isEmojiModifier(int point) {
    return hasProperty(point, "Emoji_Modifier");
  }

  public static boolean isEmojiModifierBase(int point) {
    return hasProperty(point, "Emoji_Modifier_Base");
  }

  public static boolean isEmojiComponent(int point) {
    return hasProperty(point, "Emoji_Component");
  }

  public static boolean isExtendedPictographic(int point) {
    return hasProperty(point, "Extended_Pictographic");
  }

  public static byte getDirectionality(char c) {
    return getDirectionality((int) c);
  }

  // The host has no tables of directions or names, so these are the JDK's.
  public static byte getDirectionality(int point) {
    return CharacterData.of(point).getDirectionality(point);
  }

  public static String getName(int point) {
    if (!isValidCodePoint(point)) throw new IllegalArgumentException(
      String.format("Not a valid Unicode code point: 0x%X", point)
    );
    String name = CharacterName.getInstance().getName(point);
    if (name != null || getType(point) == UNASSIGNED) return name;
    UnicodeBlock block = UnicodeBlock.of(point);
    return (
      (block == null ? "" : block.toString().replace('_', ' ') + " ") +
      Integer.toHexString(point).toUpperCase(Locale.ROOT)
    );
  }

  public static int codePointOf(String name) {
    String wanted = name.trim().toUpperCase(Locale.ROOT);
    int point = CharacterName.getInstance().getCodePoint(wanted);
    if (point >= 0) return point;
    String digits = wanted.substring(wanted.lastIndexOf(' ') + 1);
    point = digits.matches("\\p{XDigit}{1,6}") ? Integer.parseInt(digits, 16) : -1;
    if (isValidCodePoint(point) && wanted.equals(getName(point))) return point;
    throw new IllegalArgumentException("Unrecognized character name :" + wanted);
  }

  /** A named set of characters. */
  public static class Subset {

    private final String name;

    protected Subset(String name) {
      if (name == null) throw new NullPointerException("name");
      this.name = name;
    }

    public final String toString() {
      return name;
    }
  }

  /** A range of code points that Unicode has set aside for a script or a purpose. */
  public static final class UnicodeBlock extends UnicodeBlocks {

    private final int first;
    private final int last;

    UnicodeBlock(String name, int first, int last) {
      super(name);
      this.first = first;
      this.last = last;
    }

    public static UnicodeBlock of(char c) {
      return of((int) c);
    }

    public static UnicodeBlock of(int point) {
      if (!isValidCodePoint(point)) {
        throw new IllegalArgumentException("Not a valid Unicode code point: 0x" + Integer.toHexString(point));
      }
      for (int low = 0, high = ALL.size() - 1; low <= high; ) {
        int middle = (low + high) >>> 1;
        UnicodeBlock block = ALL.get(middle);
        if (point < block.first) high = middle - 1;
        else if (point > block.last) low = middle + 1;
        else return block;
      }
      return null;
    }

    public static UnicodeBlock forName(String name) {
      String key = name.toUpperCase().replace("_", "").replace(" ", "").replace("-", "");
      // Unicode renamed these after Java had named them.
      if (key.equals("GREEKANDCOPTIC")) return GREEK;
      if (key.equals("CYRILLICSUPPLEMENT")) return CYRILLIC_SUPPLEMENTARY;
      if (key.equals("COMBININGDIACRITICALMARKSFORSYMBOLS")) return COMBINING_MARKS_FOR_SYMBOLS;
      for (UnicodeBlock block : ALL) if (block.toString().replace("_", "").equals(key)) return block;
      throw new IllegalArgumentException("Not a valid block name: " + name);
    }
  }

  public Optional<DynamicConstantDesc<Character>> describeConstable() {
    return Optional.of(
      DynamicConstantDesc.ofNamed(
        ConstantDescs.BSM_EXPLICIT_CAST,
        ConstantDescs.DEFAULT_NAME,
        ConstantDescs.CD_char,
        (int) charValue()
      )
    );
  }
}
