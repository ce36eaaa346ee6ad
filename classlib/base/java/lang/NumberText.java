package java.lang;

/** The checks and messages that the integer parsers share. */
final class NumberText {

  private NumberText() {}

  static int firstDigit(String text, int radix) {
    if (text == null) throw new NumberFormatException("Cannot parse null string");
    if (radix < 2) throw new NumberFormatException("radix " + radix + " less than Character.MIN_RADIX");
    if (radix > 36) throw new NumberFormatException("radix " + radix + " greater than Character.MAX_RADIX");
    int start = signLength(text);
    if (start == text.length()) throw malformed(text, radix);
    return start;
  }

  static NumberFormatException malformed(String text, int radix) {
    return new NumberFormatException(
      "For input string: \"" + text + "\"" + (radix == 10 ? "" : " under radix " + radix)
    );
  }

  private static int signLength(String text) {
    if (text.isEmpty()) return 0;
    char first = text.charAt(0);
    return first == '-' || first == '+' ? 1 : 0;
  }

  static int radixOf(String literal) {
    int at = signLength(literal);
    if (literal.startsWith("0x", at) || literal.startsWith("0X", at) || literal.startsWith("#", at)) return 16;
    return literal.startsWith("0", at) && literal.length() > at + 1 ? 8 : 10;
  }

  static String withoutPrefix(String literal) {
    if (literal.isEmpty()) throw new NumberFormatException("Zero length string");
    int at = signLength(literal);
    int radix = radixOf(literal);
    int prefix = radix == 10 ? 0 : radix == 8 || literal.charAt(at) == '#' ? 1 : 2;
    String digits = literal.substring(at + prefix);
    if (signLength(digits) > 0) throw new NumberFormatException("Sign character in wrong position");
    return literal.charAt(0) == '-' ? "-" + digits : digits;
  }
}
