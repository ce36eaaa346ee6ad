package java.text;

import evemaker.internal.PatternPart;
import evemaker.internal.time.CivilDate;
import evemaker.internal.time.DateTexts;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Formats dates by a pattern such as yyyy-MM-dd. */
public class SimpleDateFormat extends DateFormat {

  private static final String LETTERS = "GyMdkHmsSEDFwWahKzZYuXL";
  /** The calendar field of each letter. */
  private static final int[] FIELDS = { 0, 1, 2, 5, 11, 11, 12, 13, 14, 7, 6, 8, 3, 4, 9, 10, 10, 15, 15, 1, 7, 15, 2 };
  private String pattern;
  private List<PatternPart> parts;
  private DateFormatSymbols symbols;
  private Date centuryStart;

  public SimpleDateFormat() {
    this(DateTexts.pattern(DateTexts.GREGORIAN, SHORT, SHORT, Locale.getDefault(Locale.Category.FORMAT)));
  }

  public SimpleDateFormat(String pattern) {
    this(pattern, Locale.getDefault(Locale.Category.FORMAT));
  }

  public SimpleDateFormat(String pattern, Locale locale) {
    calendar = Calendar.getInstance(locale);
    symbols = new DateFormatSymbols(locale);
    applyPattern(pattern);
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

  private String[] names(PatternPart part, boolean full) {
    switch (part.letter) {
      case 'G':
        return symbols.eras;
      case 'a':
        return symbols.dayPeriods;
      case 'E':
        return full ? symbols.weekdays : symbols.shortWeekdays;
      case 'M':
      case 'L':
        return part.text.length() < 3 ? null : full ? symbols.months : symbols.shortMonths;
      default:
        return null;
    }
  }

  public StringBuffer format(Date date, StringBuffer out, FieldPosition position) {
    calendar.setTime(date);
    for (PatternPart part : parts) {
      int start = out.length();
      out.append(part.letter == 0 ? part.text : format(part));
      position.report(LETTERS.indexOf(part.letter), start, out.length());
    }
    return out;
  }

  private String format(PatternPart part) {
    int count = part.text.length();
    int field = FIELDS[LETTERS.indexOf(part.letter)];
    int value = part.letter == 'Y' ? calendar.getWeekYear() : calendar.get(field);
    String[] names = names(part, count >= 4);
    if (names != null) return names[value];
    if (field == Calendar.ZONE_OFFSET) return formatZone(part.letter, count);
    if (field == Calendar.YEAR && count == 2) value %= 100;
    if (field == Calendar.MONTH) value++;
    if (part.letter == 'u') value = ((value + 5) % 7) + 1;
    if (value == 0) value = part.letter == 'k' ? 24 : part.letter == 'h' ? 12 : 0;
    return CivilDate.padded(value, count);
  }

  private String formatZone(char letter, int count) {
    int daylight = calendar.get(Calendar.DST_OFFSET);
    if (letter == 'z') return getTimeZone().getDisplayName(daylight != 0, count >= 4 ? TimeZone.LONG : TimeZone.SHORT);
    int minutes = (calendar.get(Calendar.ZONE_OFFSET) + daylight) / 60000;
    if (letter == 'X' && minutes == 0) return "Z";
    String hours = (minutes < 0 ? "-" : "+") + CivilDate.padded(Math.abs(minutes) / 60, 2);
    return letter == 'X' && count == 1
      ? hours
      : hours + (letter == 'X' && count == 3 ? ":" : "") + CivilDate.padded(Math.abs(minutes) % 60, 2);
  }

  public Date parse(String text, ParsePosition position) {
    calendar.clear();
    int at = position.getIndex();
    for (int i = 0; i < parts.size(); i++) {
      PatternPart part = parts.get(i);
      boolean abutting = i + 1 < parts.size() && isNumeric(parts.get(i + 1));
      int end = part.letter != 0 ? parseField(text, at, part, abutting) : text.startsWith(part.text, at) ? at + 1 : -1;
      if (end < 0) {
        position.setErrorIndex(at);
        return null;
      }
      at = end;
    }
    try {
      Date date = calendar.getTime();
      position.setIndex(at);
      return date;
    } catch (IllegalArgumentException notLenient) {
      position.setErrorIndex(at);
      return null;
    }
  }

  private boolean isNumeric(PatternPart part) {
    return "\0zZX".indexOf(part.letter) < 0 && names(part, true) == null;
  }

  private int parseField(String text, int at, PatternPart part, boolean abutting) {
    int start = at;
    while (text.startsWith(" ", at) || text.startsWith("\t", at)) at++;
    int field = FIELDS[LETTERS.indexOf(part.letter)];
    if (field == Calendar.ZONE_OFFSET) return parseZone(text, at, part);
    if (!isNumeric(part)) {
      int end = parseName(text, at, field, names(part, true));
      return end >= 0 ? end : parseName(text, at, field, names(part, false));
    }
    int limit = abutting ? start + part.text.length() : text.length();
    int first = text.startsWith("-", at) ? at + 1 : at;
    int end = first;
    while (end < limit && end < text.length() && Character.isDigit(text.charAt(end))) end++;
    if (end == first || end - first > 18 || limit > text.length()) return -1;
    int value = (int) Long.parseLong(text.substring(at, end));
    if (field == Calendar.YEAR && part.text.length() <= 2 && end - at == 2) {
      int earliest = get2DigitYearStart().getYear() + 1900;
      value = earliest + Math.floorMod(value - earliest, 100);
    }
    if (field == Calendar.MONTH) value--;
    if (part.letter == 'u') value = (value % 7) + 1;
    if ((part.letter == 'k' && value == 24) || (part.letter == 'h' && value == 12)) value = 0;
    calendar.set(field, value);
    return end;
  }

  private int parseName(String text, int at, int field, String[] names) {
    int longest = 0;
    for (int i = 0; i < names.length; i++) {
      if (names[i].length() > longest && text.regionMatches(true, at, names[i], 0, names[i].length())) {
        longest = names[i].length();
        calendar.set(field, i);
      }
    }
    return longest == 0 ? -1 : at + longest;
  }

  private int parseZone(String text, int at, PatternPart part) {
    String syntax =
      part.letter != 'X'
        ? "(?:GMT|UTC)?([+-]\\d\\d?):?(\\d\\d)|GMT|UTC"
        : new String[] { "Z|([+-]\\d\\d)()", "Z|([+-]\\d\\d)(\\d\\d)", "Z|([+-]\\d\\d):(\\d\\d)" }[
            Math.min(part.text.length(), 3) - 1
          ];
    Matcher offset = Pattern.compile(syntax).matcher(text).region(at, text.length());
    if (offset.lookingAt()) {
      String hours = Objects.toString(offset.group(1), "0");
      int minutes =
        Math.abs(Integer.parseInt(hours)) * 60 + Integer.parseInt("0" + Objects.toString(offset.group(2), ""));
      calendar.set(Calendar.ZONE_OFFSET, minutes * (hours.startsWith("-") ? -60000 : 60000));
      return offset.end();
    }
    if (part.letter == 'X') return -1;
    int end = parseZoneName(text, at, new String[][] { DateFormatSymbols.namesOf(getTimeZone()) });
    return end >= 0 ? end : parseZoneName(text, at, symbols.getZoneStrings());
  }

  private int parseZoneName(String text, int at, String[][] zones) {
    for (String[] names : zones) {
      for (int i = 1; i < names.length; i++) {
        if (!text.regionMatches(true, at, names[i], 0, names[i].length())) continue;
        TimeZone zone = TimeZone.getTimeZone(names[0]);
        calendar.set(Calendar.ZONE_OFFSET, zone.getRawOffset() + (i > 2 ? zone.getDSTSavings() : 0));
        return at + names[i].length();
      }
    }
    return -1;
  }

  public boolean equals(Object other) {
    return (
      other instanceof SimpleDateFormat &&
      pattern.equals(((SimpleDateFormat) other).pattern) &&
      getTimeZone().equals(((DateFormat) other).getTimeZone()) &&
      Arrays.equals(symbols.months, ((SimpleDateFormat) other).symbols.months)
    );
  }

  public int hashCode() {
    return pattern.hashCode();
  }
}
