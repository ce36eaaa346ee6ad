package eve.sys;

import java.util.ArrayList;
import java.util.List;
import java.util.TimeZone;

/** Eve's date formats, where "ddd" is a day's name and "tt" is AM or PM. */
final class TimePattern {

  private static final int FIRST_TWO_DIGIT_YEAR = 1950;
  /** Runs of one letter, and literal text marked by a leading quote. */
  private final List<String> parts = new ArrayList<>();
  private final Locale locale;
  private String text;
  private int at;
  private TimeZone zone;

  TimePattern(String pattern, Locale locale) {
    this.locale = Locale.orDefault(locale);
    boolean quoted = false;
    for (int i = 0; i < pattern.length(); ) {
      int start = i;
      char c = pattern.charAt(i++);
      if (c == '\'') {
        quoted = !quoted;
      } else if (quoted || c > 'z' || !Character.isLetter(c)) {
        parts.add("'" + c);
      } else {
        while (i < pattern.length() && pattern.charAt(i) == c) i++;
        parts.add(pattern.substring(start, i));
      }
    }
  }

  private static String pad(int value, int width) {
    String digits = String.valueOf(value);
    while (digits.length() < width) digits = "0" + digits;
    return digits;
  }

  private String name(int what, int index) {
    return locale.getString(what, index, 0);
  }

  String format(Time time, TimeZone zone) {
    this.zone = zone;
    StringBuilder out = new StringBuilder();
    for (String part : parts) out.append(format(part, part.length(), time));
    return out.toString();
  }

  private String format(String part, int width, Time time) {
    switch (part.charAt(0)) {
      case '\'':
        return part.substring(1);
      case 'y':
        return pad(width < 4 ? time.year % 100 : time.year, width);
      case 'M':
        return width < 3 ? pad(time.month, width) : name(width == 3 ? Locale.SHORT_MONTH : Locale.MONTH, time.month);
      case 'd':
        return width < 3 ? pad(time.day, width) : name(width == 3 ? Locale.SHORT_DAY : Locale.DAY, time.dayOfWeek);
      case 'E':
        return name(width == 3 ? Locale.SHORT_DAY : Locale.DAY, time.dayOfWeek);
      case 'H':
        return pad(time.hour, width);
      case 'h':
        return pad(((time.hour + 11) % 12) + 1, width);
      case 'm':
        return pad(time.minute, width);
      case 's':
        return pad(time.second, width);
      case 'S':
        return pad(time.millis, width);
      case 't':
      case 'a':
        return name(Locale.AM_PM, time.hour / 12);
      case 'z':
        return "GMT" + offsetOf(time, ":");
      case 'Z':
        return offsetOf(time, "");
      default:
        return "????";
    }
  }

  private String offsetOf(Time time, String separator) {
    int minutes = time.getTimeZoneUTCOffset(zone) / 60000;
    return (minutes < 0 ? "-" : "+") + pad(Math.abs(minutes) / 60, 2) + separator + pad(Math.abs(minutes) % 60, 2);
  }

  /** The zone that the text just parsed named, or null. */
  TimeZone parsedZone() {
    return zone;
  }

  private boolean parseZone() {
    int start = at;
    while (at < text.length() && text.charAt(at) != ' ') at++;
    String name = text.substring(start, at);
    if (name.isEmpty()) return false;
    zone = TimeZone.getTimeZone(Character.isLetter(name.charAt(0)) ? name : "GMT" + name);
    return true;
  }

  /** Any punctuation separates fields. The time changes only if the whole text is good. */
  boolean parse(String text, Time time) {
    this.text = text;
    Time read = new Time();
    read.copyFrom(time);
    for (int i = 0; i < parts.size(); i++) {
      String part = parts.get(i);
      if (part.charAt(0) == '\'') {
        if (text.regionMatches(true, at, part, 1, 1)) at++;
        continue;
      }
      if ("zZ".indexOf(part.charAt(0)) >= 0) {
        if (!parseZone()) return false;
        continue;
      }
      while (at < text.length() && !Character.isLetterOrDigit(text.charAt(at))) at++;
      boolean crowded = i + 1 < parts.size() && parts.get(i + 1).charAt(0) != '\'';
      if (!parseField(part, crowded, read)) return false;
    }
    time.setTime(read.getTime());
    return true;
  }

  private boolean parseField(String part, boolean crowded, Time time) {
    char letter = part.charAt(0);
    int start = at;
    boolean numeric = at < text.length() && Character.isDigit(text.charAt(at));
    int limit = Math.min(text.length(), at + (!numeric ? text.length() : crowded ? Math.max(part.length(), 2) : 9));
    while (at < limit && (numeric ? Character.isDigit(text.charAt(at)) : Character.isLetter(text.charAt(at)))) at++;
    String word = text.substring(start, at);
    if (word.isEmpty()) {
      // A clock that the text leaves out is at zero.
      if ("Hhms".indexOf(letter) < 0 || text.trim().isEmpty()) return false;
      word = "0";
      numeric = true;
    }
    if (letter == 'M' && numeric == part.length() > 2) return false;
    if (letter == 'E' || (letter == 'd' && part.length() > 2)) return !numeric;
    if (letter == 't' || letter == 'a') {
      time.hour = (time.hour % 12) + (word.equalsIgnoreCase(name(Locale.AM_PM, 1)) ? 12 : 0);
      return !numeric;
    }
    int value = numeric ? Integer.parseInt(word) : letter == 'M' ? monthNamed(word) : -1;
    switch (letter) {
      case 'y':
        time.year =
          word.length() > 2 || part.length() > 2
            ? value
            : FIRST_TWO_DIGIT_YEAR + ((value + 100 - (FIRST_TWO_DIGIT_YEAR % 100)) % 100);
        break;
      case 'M':
        time.month = value;
        return value >= 1 && value <= 12;
      case 'd':
        time.day = value;
        break;
      case 'H':
      case 'h':
        time.hour = value;
        return numeric && value < 24;
      case 'm':
        time.minute = value;
        return numeric && value < 60;
      case 's':
        time.second = value;
        return numeric && value < 60;
      case 'S':
        time.millis = value;
        break;
      default:
        return false;
    }
    return value >= 0;
  }

  private int monthNamed(String word) {
    for (int month = 1; month <= 12; month++) {
      if (word.equalsIgnoreCase(name(Locale.MONTH, month)) || word.equalsIgnoreCase(name(Locale.SHORT_MONTH, month))) {
        return month;
      }
    }
    return -1;
  }
}
