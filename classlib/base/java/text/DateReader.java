package java.text;

import evemaker.internal.PatternPart;
import evemaker.internal.time.DateTexts;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.TimeZone;

/** One reading of a text by a {@link SimpleDateFormat}. */
final class DateReader {

  /** Besides the format's own and the default. Where two share an abbreviation, the first has it. */
  private static final String NAMED_ZONES =
    "GMT UTC America/Los_Angeles America/Denver America/Chicago America/New_York Europe/Paris Europe/London Europe/Bucharest" +
    " Europe/Lisbon Europe/Moscow Asia/Tokyo Asia/Jerusalem Asia/Kolkata Asia/Shanghai America/Halifax America/St_Johns" +
    " America/Anchorage Pacific/Honolulu America/Sao_Paulo America/Buenos_Aires America/Santiago America/Bogota America/Lima" +
    " Australia/Sydney Australia/Adelaide Australia/Perth Pacific/Auckland Asia/Seoul Asia/Hong_Kong Asia/Singapore" +
    " Asia/Bangkok Asia/Jakarta Asia/Manila Asia/Karachi Asia/Dubai Asia/Tehran Africa/Johannesburg Africa/Lagos" +
    " Africa/Nairobi Africa/Maputo";
  private final SimpleDateFormat format;
  private final Calendar calendar;
  private final String text;
  private final ParsePosition position;
  private int at;
  private Integer weekYear;
  private int week = 1;
  private Integer weekday;
  private boolean mayBeNextCentury;

  DateReader(SimpleDateFormat format, String text, ParsePosition position) {
    this.format = format;
    this.text = Objects.requireNonNull(text);
    this.position = position;
    calendar = format.calendar;
    at = position.getIndex();
  }

  Date read(List<PatternPart> parts) {
    calendar.clear();
    for (int i = 0; i < parts.size(); i++) {
      PatternPart part = parts.get(i);
      int start = at;
      boolean abutting = i + 1 < parts.size() && isNumeric(parts.get(i + 1));
      if (part.letter == 0 ? skip(part.text) : readField(part, abutting)) continue;
      position.setErrorIndex(part.letter == 0 ? start : at);
      return null;
    }
    try {
      if (weekYear != null) settleWeek();
      if (mayBeNextCentury && ((Calendar) calendar.clone()).getTime().before(format.get2DigitYearStart())) {
        calendar.set(Calendar.YEAR, format.get2DigitYearStart().getYear() + 2000);
      }
      Date date = calendar.getTime();
      position.setIndex(at);
      return date;
    } catch (IllegalArgumentException notLenient) {
      position.setErrorIndex(at);
      return null;
    }
  }

  private void settleWeek() {
    int day = weekday != null ? weekday : calendar.getFirstDayOfWeek();
    calendar.setWeekDate(weekYear, week, day);
  }

  private boolean skip(String literal) {
    boolean found = text.startsWith(literal, at);
    if (found) at += literal.length();
    return found;
  }

  private boolean skipIgnoringCase(String name) {
    boolean found = !name.isEmpty() && text.regionMatches(true, at, name, 0, name.length());
    if (found) at += name.length();
    return found;
  }

  private boolean isNumeric(PatternPart part) {
    return "\0zZX".indexOf(part.letter) < 0 && format.names(part, true) == null;
  }

  private boolean readField(PatternPart part, boolean abutting) {
    int start = at;
    while (text.startsWith(" ", at) || text.startsWith("\t", at)) at++;
    if (at >= text.length()) {
      at = start;
      return false;
    }
    int field = SimpleDateFormat.FIELDS[SimpleDateFormat.LETTERS.indexOf(part.letter)];
    if (field == Calendar.ZONE_OFFSET) return part.letter == 'X' ? readIsoZone(part.text.length()) : readZone();
    if (!isNumeric(part)) {
      if (readName(field, format.names(part, true)) || readName(field, format.names(part, false))) return true;
      return (
        field == Calendar.MONTH &&
        readName(field, DateTexts.names(DateTexts.GREGORIAN, field, Calendar.LONG_STANDALONE, format.symbols.locale))
      );
    }
    int first = at;
    int limit = abutting ? start + part.text.length() : text.length();
    Number number = limit > text.length() ? null : readNumber(limit);
    if (number == null) return false;
    int value = number.intValue();
    char letter = part.letter;
    if (
      !calendar.isLenient() && (letter == 'k' || letter == 'h') && (value < 1 || value > (letter == 'k' ? 24 : 12))
    ) return false;
    if (field == Calendar.YEAR && part.text.length() <= 2 && at - first == 2 && Character.isDigit(text.charAt(first))) {
      int earliest = format.get2DigitYearStart().getYear() + 1900;
      value = earliest + Math.floorMod(value - earliest, 100);
      mayBeNextCentury = value == earliest;
    }
    if (field == Calendar.MONTH) value--;
    if (letter == 'u' && value >= 1 && value <= 7) value = (value % 7) + 1;
    if ((letter == 'k' && value == 24) || (letter == 'h' && value == 12)) value = 0;
    set(field, value);
    if (field == Calendar.YEAR) weekYear = letter == 'Y' && calendar.isWeekDateSupported() ? (Integer) value : null;
    return true;
  }

  private void set(int field, int value) {
    if (field == Calendar.WEEK_OF_YEAR) week = value;
    if (field == Calendar.DAY_OF_WEEK) weekday = value;
    calendar.set(field, value);
  }

  private Number readNumber(int limit) {
    if (format.numberFormat != null) {
      ParsePosition place = new ParsePosition(at);
      Number number = format.numberFormat.parse(text.substring(0, limit), place);
      at = place.getIndex();
      return number;
    }
    boolean negative = text.startsWith("-", at);
    int first = negative ? at + 1 : at;
    int end = first;
    long value = 0;
    for (; end < limit && Character.isDigit(text.charAt(end)); end++) value =
      value * 10 + Character.digit(text.charAt(end), 10);
    if (end == first) return null;
    at = end;
    return end - first > 19 ? (negative ? Integer.MIN_VALUE : Integer.MAX_VALUE) : (int) (negative ? -value : value);
  }

  private boolean readName(int field, String[] names) {
    int longest = 0;
    for (int i = 0; i < names.length; i++) {
      if (names[i].length() > longest && text.regionMatches(true, at, names[i], 0, names[i].length())) {
        longest = names[i].length();
        set(field, i);
      }
    }
    at += longest;
    return longest > 0;
  }

  private boolean setOffset(int standard, int daylight) {
    calendar.set(Calendar.ZONE_OFFSET, standard);
    calendar.set(Calendar.DST_OFFSET, daylight);
    return true;
  }

  private boolean atSign() {
    return text.startsWith("+", at) || text.startsWith("-", at);
  }

  private boolean atDigit() {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  /** Up to two digits, or -1. */
  private int twoDigits(int least, int most) {
    int start = at;
    int value = 0;
    while (at < start + 2 && atDigit()) value = value * 10 + text.charAt(at++) - '0';
    if (at - start >= least && value <= most) return value;
    if (value > most) at--;
    return -1;
  }

  private boolean readOffset(int hourDigits, String separator, boolean hasMinutes) {
    int sign = text.charAt(at++) == '-' ? -1 : 1;
    int hours = twoDigits(hourDigits, 23);
    int minutes = hours < 0 ? -1 : !hasMinutes ? 0 : skip(separator) ? twoDigits(2, 59) : -1;
    return minutes >= 0 && setOffset(sign * (hours * 60 + minutes) * 60000, 0);
  }

  private boolean readIsoZone(int count) {
    return skip("Z") ? setOffset(0, 0) : atSign() && readOffset(2, count == 3 ? ":" : "", count > 1);
  }

  private boolean readZone() {
    if (atSign()) return readOffset(2, "", true);
    if (skipIgnoringCase("GMT")) return atSign() ? readOffset(1, ":", true) : setOffset(0, 0);
    if (readNameOf(calendar.getTimeZone()) || readNameOf(TimeZone.getDefault())) return true;
    if (format.symbols.zoneStrings != null) {
      for (String[] row : format.symbols.zoneStrings) if (readNameOf(TimeZone.getTimeZone(row[0]))) return true;
    }
    for (String id : NAMED_ZONES.split(" ")) if (readNameOf(TimeZone.getTimeZone(id))) return true;
    return false;
  }

  /** As in Java, the zone that is named becomes the format's. */
  private boolean readNameOf(TimeZone zone) {
    for (int i = 0; i < 4; i++) {
      boolean daylight = i >= 2;
      if (!skipIgnoringCase(format.symbols.zoneName(zone, daylight, i % 2 == 0))) continue;
      calendar.setTimeZone(zone);
      if (daylight && zone.getDSTSavings() == 0) return true;
      // The standard offset is left to the zone, since it may have been another at the date that is read.
      calendar.clear(Calendar.ZONE_OFFSET);
      calendar.set(Calendar.DST_OFFSET, daylight ? zone.getDSTSavings() : 0);
      return true;
    }
    return false;
  }
}
