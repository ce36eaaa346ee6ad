package java.util.regex;

import java.util.Locale;
import java.util.function.IntPredicate;

/** The character classes that have names: the class escapes, and POSIX, Java and Unicode properties. */
final class NamedClasses {

  private NamedClasses() {}

  private static native boolean isProperty(String property);

  private static native boolean hasProperty(int point, String property);

  /** The class given by pairs of first and last characters. */
  private static IntPredicate ranges(String pairs) {
    return point -> {
      for (int i = 0; i < pairs.length(); i += 2) {
        if (point >= pairs.charAt(i) && point <= pairs.charAt(i + 1)) return true;
      }
      return false;
    };
  }

  static IntPredicate escape(int letter, boolean unicode) {
    switch (letter) {
      case 'd':
        return posix("Digit", unicode);
      case 's':
        return posix("Space", unicode);
      case 'w':
        return unicode ? unicodePosix("WORD") : ranges("azAZ09__");
      case 'h':
        return point -> point == '\t' || point == 0x180e || Character.getType(point) == Character.SPACE_SEPARATOR;
      case 'v':
        return ranges("\n\r\u0085\u0085\u2028\u2029");
      default:
        return null;
    }
  }

  private static IntPredicate posix(String name, boolean unicode) {
    IntPredicate wide = unicode ? unicodePosix(name.toUpperCase()) : null;
    if (wide != null) return wide;
    switch (name) {
      case "Lower":
        return ranges("az");
      case "Upper":
        return ranges("AZ");
      case "ASCII":
        return ranges("\0\177");
      case "Alpha":
        return ranges("azAZ");
      case "Digit":
        return ranges("09");
      case "Alnum":
        return ranges("azAZ09");
      case "Graph":
        return ranges("!~");
      case "Print":
        return ranges(" ~");
      case "Blank":
        return ranges("  \t\t");
      case "Cntrl":
        return ranges("\0\37\177\177");
      case "XDigit":
        return ranges("09afAF");
      case "Space":
        return ranges("  \t\r");
      case "Punct":
        return ranges("!/:@[`{~");
      case "L1":
        return ranges("\0\377");
      default:
        return null;
    }
  }

  private static IntPredicate unicodePosix(String name) {
    switch (name) {
      case "LOWER":
      case "LOWERCASE":
        return property("Lowercase");
      case "UPPER":
      case "UPPERCASE":
        return property("Uppercase");
      case "ALPHA":
      case "ALPHABETIC":
        return property("Alphabetic");
      case "DIGIT":
        return property("Nd");
      case "LETTER":
        return property("L");
      case "PUNCT":
      case "PUNCTUATION":
        return property("P");
      case "CNTRL":
      case "CONTROL":
        return property("Cc");
      case "SPACE":
      case "WHITESPACE":
      case "WHITE_SPACE":
        return property("White_Space");
      case "TITLECASE":
        return property("Lt");
      case "IDEOGRAPHIC":
        return property("Ideographic");
      case "ASSIGNED":
        return property("Assigned");
      case "XDIGIT":
      case "HEXDIGIT":
      case "HEX_DIGIT":
        return property("Nd").or(property("Hex_Digit"));
      case "JOINCONTROL":
      case "JOIN_CONTROL":
        return property("Join_Control");
      case "NONCHARACTERCODEPOINT":
      case "NONCHARACTER_CODE_POINT":
        return property("Noncharacter_Code_Point");
      case "BLANK":
        return property("Zs").or(ranges("\t\t"));
      case "GRAPH":
        return property("Z").or(property("Cc")).or(property("Cs")).or(property("Cn")).negate();
      case "PRINT":
        return unicodePosix("GRAPH").or(property("Zs"));
      case "ALNUM":
        return property("Alphabetic").or(property("Nd"));
      case "WORD":
        return unicodePosix("ALNUM").or(property("M")).or(property("Pc")).or(property("Join_Control"));
      default:
        return null;
    }
  }

  private static IntPredicate property(String name) {
    return isProperty(name) ? point -> hasProperty(point, name) : null;
  }

  private static IntPredicate script(String name) {
    char[] letters = name.toLowerCase(Locale.ROOT).toCharArray();
    for (int i = 0; i < letters.length; i++) if (i == 0 || letters[i - 1] == '_') letters[i] = Character.toUpperCase(
      letters[i]
    );
    return property("Script=" + new String(letters));
  }

  private static IntPredicate block(String name) {
    try {
      Character.UnicodeBlock block = Character.UnicodeBlock.forName(name);
      return point -> Character.UnicodeBlock.of(point) == block;
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  /** The class that a property escape names, or null. */
  static IntPredicate named(String name, boolean unicode) {
    int equals = name.indexOf('=');
    if (equals > 0) {
      String key = name.substring(0, equals).toLowerCase();
      String value = name.substring(equals + 1);
      return key.startsWith("sc") ? script(value) : key.startsWith("b") ? block(value) : property("gc=" + value);
    }
    if (name.startsWith("In")) return block(name.substring(2));
    if (name.startsWith("Is")) {
      String rest = name.substring(2);
      IntPredicate found = posix(rest, true);
      if (found == null) found = rest.startsWith("java") ? named(rest, unicode) : property(rest);
      return found != null ? found : script(rest);
    }
    switch (name) {
      case "javaLowerCase":
        return Character::isLowerCase;
      case "javaUpperCase":
        return Character::isUpperCase;
      case "javaWhitespace":
        return Character::isWhitespace;
      case "javaLetter":
        return Character::isLetter;
      case "javaDigit":
        return Character::isDigit;
      case "javaLetterOrDigit":
        return Character::isLetterOrDigit;
      case "javaAlphabetic":
        return Character::isAlphabetic;
      case "javaSpaceChar":
        return Character::isSpaceChar;
      case "javaISOControl":
        return Character::isISOControl;
      case "javaTitleCase":
        return property("Lt");
      case "javaDefined":
        return property("Assigned");
      case "javaIdeographic":
        return property("Ideographic");
      case "javaMirrored":
        return property("Bidi_Mirrored");
      case "javaIdentifierIgnorable":
        return Character::isIdentifierIgnorable;
      case "javaUnicodeIdentifierStart":
        return Character::isUnicodeIdentifierStart;
      case "javaUnicodeIdentifierPart":
        return Character::isUnicodeIdentifierPart;
      case "LD":
        return Character::isLetterOrDigit;
      case "all":
        return point -> true;
      case "javaJavaIdentifierStart":
        return Character::isJavaIdentifierStart;
      case "javaJavaIdentifierPart":
        return Character::isJavaIdentifierPart;
      default:
        IntPredicate found = posix(name, unicode);
        return found != null ? found : property("gc=" + name);
    }
  }
}
