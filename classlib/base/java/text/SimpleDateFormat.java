package java.text;

import evemaker.internal.PatternPart;
import evemaker.internal.host.LocaleData;
import evemaker.internal.time.CivilDate;
import evemaker.internal.time.DateTexts;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;

/** Formats dates by a pattern such as yyyy-MM-dd. */
public class SimpleDateFormat extends DateFormat {

  static final String LETTERS = "GyMdkHmsSEDFwWahKzZYuXL";
  /** The calendar field of each letter. */
  static final int[] FIELDS = { 0, 1, 2, 5, 11, 11, 12, 13, 14, 7, 6, 8, 3, 4, 9, 10, 10, 15, 15, 1, 7, 15, 2 };
  /** The number that a {@link FieldPosition} has for each letter, and the name of that. */
  private static final int[] POSITIONS = {
    0,
    1,
    2,
    3,
    4,
    5,
    6,
    7,
    8,
    9,
    10,
    11,
    12,
    13,
    14,
    15,
    16,
    17,
    17,
    1,
    9,
    17,
    2,
  };
  private static final String[] POSITION_NAMES = (
    "era,year,month,day of month,hour of day 1,hour of day,minute,second,millisecond,day of week,day of year," +
    "day of week in month,week of year,week of month,am pm,hour 1,hour,time zone"
  ).split(",");
  private String pattern;
  private List<PatternPart> parts;
  DateFormatSymbols symbols;
  private boolean hasOwnSymbols;
  private final char zero;
  private Date centuryStart;

  public SimpleDateFormat() {
    this(DateTexts.pattern(DateTexts.GREGORIAN, SHORT, SHORT, Locale.getDefault(Locale.Category.FORMAT)));
  }

  public SimpleDateFormat(String pattern) {
    this(pattern, Locale.getDefault(Locale.Category.FORMAT));
  }

  public SimpleDateFormat(String pattern, DateFormatSymbols symbols) {
    this(pattern);
    setDateFormatSymbols(symbols);
  }

  public void applyPattern(String pattern) {
    List<PatternPart> split = PatternPart.split(pattern, "");
    if (split == null) throw new IllegalArgumentException("Unterminated quote");
    for (PatternPart part : split) {
      if (part.letter != 0 && LETTERS.indexOf(part.letter) < 0) {
        throw new IllegalArgumentException("Illegal pattern character '" + part.letter + "'");
      }
      if (part.letter == 'X' && part.text.length() > 3) {
        throw new IllegalArgumentException("invalid ISO 8601 format: length=" + part.text.length());
      }
    }
    this.pattern = pattern;
    parts = split;
  }

  public String toPattern() {
    return pattern;
  }

  public DateFormatSymbols getDateFormatSymbols() {
    return (DateFormatSymbols) symbols.clone();
  }

  public void setDateFormatSymbols(DateFormatSymbols symbols) {
    this.symbols = (DateFormatSymbols) symbols.clone();
    hasOwnSymbols = true;
  }

  public void set2DigitYearStart(Date start) {
    centuryStart = new Date(start.getTime());
  }

  public Date get2DigitYearStart() {
    if (centuryStart == null) {
      Calendar start = Calendar.getInstance();
      start.add(Calendar.YEAR, -80);
      centuryStart = start.getTime();
    }
    return new Date(centuryStart.getTime());
  }

  public int hashCode() {
    return pattern.hashCode();
  }

  public SimpleDateFormat(String pattern, Locale locale) {
    calendar = Calendar.getInstance(locale);
    symbols = new DateFormatSymbols(locale);
    zero = LocaleData.zeroDigit(locale);
    applyPattern(pattern);
  }

  /** Made only when asked for: digits are otherwise written and read without one, which is much quicker. */
  public NumberFormat getNumberFormat() {
    if (numberFormat == null) {
      numberFormat = NumberFormat.getIntegerInstance(symbols.locale);
      numberFormat.setGroupingUsed(false);
    }
    return numberFormat;
  }

  public String toLocalizedPattern() {
    return translated(pattern, LETTERS, symbols.getLocalPatternChars());
  }

  public void applyLocalizedPattern(String localized) {
    applyPattern(translated(localized, symbols.getLocalPatternChars(), LETTERS));
  }

  private static String translated(String pattern, String from, String to) {
    char[] chars = pattern.toCharArray();
    boolean quoted = false;
    for (int i = 0; i < chars.length; i++) {
      quoted ^= chars[i] == '\'';
      int at = quoted ? -1 : from.indexOf(chars[i]);
      if (at >= 0 && at < to.length()) chars[i] = to.charAt(at);
    }
    return new String(chars);
  }

  /** Null for a field that is a number. */
  String[] names(PatternPart part, boolean full) {
    switch (part.letter) {
      case 'G':
        return symbols.eras;
      case 'a':
        return symbols.dayPeriods;
      case 'E':
        return full ? symbols.weekdays : symbols.shortWeekdays;
      case 'M':
      case 'L':
        if (part.text.length() < 3) return null;
        if (hasOwnSymbols || (part.letter == 'M' && !isOnlyField(part))) return full
          ? symbols.months
          : symbols.shortMonths;
        return DateTexts.names(
          DateTexts.GREGORIAN,
          Calendar.MONTH,
          full ? Calendar.LONG_STANDALONE : Calendar.SHORT_STANDALONE,
          symbols.locale
        );
      default:
        return null;
    }
  }

  private boolean isOnlyField(PatternPart field) {
    for (PatternPart part : parts) if (part.letter != 0 && part != field) return false;
    return true;
  }

  public StringBuffer format(Date date, StringBuffer out, FieldPosition position) {
    position.clear();
    calendar.setTime(date);
    for (PatternPart part : parts) {
      int start = out.length();
      out.append(part.letter == 0 ? part.text : format(part));
      if (part.letter == 0) continue;
      int field = POSITIONS[LETTERS.indexOf(part.letter)];
      position.report(field, POSITION_NAMES[field], start, out.length());
    }
    return out;
  }

  public AttributedCharacterIterator formatToCharacterIterator(Object value) {
    return FieldRecorder.marked(this, value, "java.text.DateFormat$Field");
  }

  private String format(PatternPart part) {
    int count = part.text.length();
    int field = FIELDS[LETTERS.indexOf(part.letter)];
    int value = part.letter == 'Y' && calendar.isWeekDateSupported() ? calendar.getWeekYear() : calendar.get(field);
    String[] names = names(part, count >= 4);
    if (names != null) return names[value];
    if (field == Calendar.ZONE_OFFSET) return formatZone(part.letter, count);
    if (field == Calendar.YEAR && count == 2) value %= 100;
    if (field == Calendar.MONTH) value++;
    if (part.letter == 'u') value = ((value + 5) % 7) + 1;
    if (value == 0) value = part.letter == 'k' ? 24 : part.letter == 'h' ? 12 : 0;
    if (numberFormat == null) return (
      (value < 0 ? "-" : "") + LocaleData.withDigitsFrom(zero, CivilDate.padded(Math.abs(value), count))
    );
    numberFormat.setMinimumIntegerDigits(count);
    return numberFormat.format(value);
  }

  private String formatZone(char letter, int count) {
    int daylight = calendar.get(Calendar.DST_OFFSET);
    if (letter == 'z') return symbols.zoneName(calendar.getTimeZone(), daylight != 0, count >= 4);
    int offset = calendar.get(Calendar.ZONE_OFFSET) + daylight;
    if (letter == 'X' && offset == 0) return "Z";
    int minutes = Math.abs(offset / 60000);
    String hours = (offset <= -60000 ? "-" : "+") + CivilDate.padded(minutes / 60, 2);
    return letter == 'X' && count == 1
      ? hours
      : hours + (letter == 'X' && count == 3 ? ":" : "") + CivilDate.padded(minutes % 60, 2);
  }

  public Date parse(String text, ParsePosition position) {
    return new DateReader(this, text, position).read(parts);
  }

  public Object clone() {
    return super.clone();
  }

  public boolean equals(Object other) {
    return (
      super.equals(other) &&
      pattern.equals(((SimpleDateFormat) other).pattern) &&
      symbols.equals(((SimpleDateFormat) other).symbols)
    );
  }
}
