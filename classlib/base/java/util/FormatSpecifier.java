package java.util;

import evemaker.internal.host.LocaleData;

/** One percent sign of a format string, with what follows it. */
final class FormatSpecifier {

  private static final String FLAGS = "-#+ 0,(<";
  final int start;
  int end;
  int index;
  int width;
  int precision = -1;
  char conversion;
  FormatSpecifier next;
  private final String source;
  private String flags = "";
  private boolean upper;
  private char timeField;

  static FormatSpecifier parseAll(String format) {
    FormatSpecifier first = null;
    FormatSpecifier last = null;
    for (int at = format.indexOf('%'); at >= 0; at = format.indexOf('%', last.end)) {
      FormatSpecifier specifier = new FormatSpecifier(format, at);
      if (last == null) {
        first = specifier;
      } else {
        last.next = specifier;
      }
      last = specifier;
    }
    return first;
  }

  private FormatSpecifier(String source, int start) {
    this.source = source;
    this.start = start;
    end = start + 1;
    index = number();
    if (index > 0 && peek() == '$') {
      end++;
    } else {
      index = 0;
      end = start + 1;
    }
    for (; FLAGS.indexOf(peek()) >= 0; end++) {
      if (has(peek())) throw new DuplicateFormatFlagsException(String.valueOf(peek()));
      flags += peek();
    }
    width = number();
    if (peek() == '.') {
      end++;
      precision = number();
      if (precision < 0) throw unknown();
    }
    char letter = peek();
    if (!Character.isLetter(letter) && letter != '%') throw unknown();
    end++;
    if ("bBhHsScCdoxXeEfgGaAtT%n".indexOf(letter) < 0) {
      throw new UnknownFormatConversionException(String.valueOf(letter));
    }
    conversion = Character.toLowerCase(letter);
    upper = conversion != letter;
    if (conversion == 't') {
      timeField = peek();
      if (!Character.isLetter(timeField)) throw unknown();
      end++;
    }
    validate();
  }

  private char peek() {
    return end < source.length() ? source.charAt(end) : 0;
  }

  private int number() {
    int value = -1;
    for (; peek() >= '0' && peek() <= '9'; end++) value = Math.max(value, 0) * 10 + peek() - '0';
    return value;
  }

  private IllegalFormatException unknown() {
    return new UnknownFormatConversionException(
      start + 1 < source.length() ? source.substring(start + 1, start + 2) : "%"
    );
  }

  boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }

  boolean takesArgument() {
    return conversion != '%' && conversion != 'n';
  }

  public String toString() {
    return source.substring(start, end);
  }

  private String flagsAmong(String candidates) {
    String found = "";
    for (int i = 0; i < candidates.length(); i++) {
      if (has(candidates.charAt(i))) found += candidates.charAt(i);
    }
    return found;
  }

  void refuse(String candidates) {
    String found = flags.isEmpty() ? "" : flagsAmong(candidates);
    if (!found.isEmpty()) throw new FormatFlagsConversionMismatchException(found, conversion);
  }

  private void validate() {
    if (precision >= 0 && "cdoxt%n".indexOf(conversion) >= 0) throw new IllegalFormatPrecisionException(precision);
    if (conversion == 'n' && width >= 0) throw new IllegalFormatWidthException(width);
    if (flags.isEmpty()) return;
    boolean numeric = "doxefga".indexOf(conversion) >= 0;
    if (width < 0 && (has('-') || (numeric && has('0')))) throw new MissingFormatWidthException(toString());
    if (!numeric) {
      refuse(conversion == 's' ? "+ 0,(" : "#+ 0,(");
    } else if ((has('+') && has(' ')) || (has('-') && has('0'))) {
      throw new IllegalFormatFlagsException(flagsAmong(FLAGS));
    } else if (conversion != 'f') {
      refuse(conversion == 'd' || conversion == 'g' ? "#" : conversion == 'a' ? ",(" : ",");
    }
  }

  String format(Object argument, Locale locale) {
    if (conversion == 's' && argument instanceof Formattable) {
      Formatter formatter = new Formatter(locale);
      ((Formattable) argument).formatTo(
        formatter,
        (has('-') ? 1 : 0) | (upper ? 2 : 0) | (has('#') ? 4 : 0),
        width,
        precision
      );
      return formatter.toString();
    }
    String text = convert(argument, locale);
    if ("defgt".indexOf(conversion) >= 0 && locale != Locale.ROOT) text = LocaleData.withDigitsFrom(
      LocaleData.zeroDigit(locale),
      text
    );
    if (upper) text = text.toUpperCase(locale);
    if (text.length() >= width) return text;
    String padding = " ".repeat(width - text.length());
    return has('-') ? text + padding : padding + text;
  }

  private String convert(Object argument, Locale locale) {
    if (conversion == '%') return "%";
    if (conversion == 'n') return System.lineSeparator();
    if (conversion == 'b') {
      return truncate(argument instanceof Boolean ? argument.toString() : String.valueOf(argument != null));
    }
    if (argument == null) return truncate("null");
    switch (conversion) {
      case 's':
        refuse("#");
        return truncate(Objects.toString(argument.toString()));
      case 'h':
        return truncate(Integer.toHexString(argument.hashCode()));
      case 'c':
        return character(argument);
      case 't':
        return TimeConversion.format(timeField, argument, locale);
      case 'd':
      case 'o':
      case 'x':
        return NumberConversion.integer(this, argument, locale);
      default:
        return NumberConversion.real(this, argument, locale);
    }
  }

  private String truncate(String text) {
    return precision >= 0 && precision < text.length() ? text.substring(0, precision) : text;
  }

  private String character(Object argument) {
    if (argument instanceof Character) return argument.toString();
    if (!(argument instanceof Integer || argument instanceof Short || argument instanceof Byte)) {
      throw mismatch(argument);
    }
    int point = ((Number) argument).intValue();
    if (!Character.isValidCodePoint(point)) throw new IllegalFormatCodePointException(point);
    return Character.toString(point);
  }

  IllegalFormatException mismatch(Object argument) {
    return new IllegalFormatConversionException(conversion, argument.getClass());
  }
}
