package java.time.format;

import evemaker.internal.PatternPart;
import evemaker.internal.host.LocaleData;
import evemaker.internal.time.CivilDate;
import evemaker.internal.time.TimeText;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.WeekFields;
import java.util.Locale;
import java.util.TimeZone;

/** What each pattern letter stands for, and how it is written. */
final class PatternFields {

  private static final String LETTERS = "GuyDMLdEahKkHmsSAnN";
  private static final ChronoField[] FIELDS = {
    ChronoField.ERA,
    ChronoField.YEAR,
    ChronoField.YEAR_OF_ERA,
    ChronoField.DAY_OF_YEAR,
    ChronoField.MONTH_OF_YEAR,
    ChronoField.MONTH_OF_YEAR,
    ChronoField.DAY_OF_MONTH,
    ChronoField.DAY_OF_WEEK,
    ChronoField.AMPM_OF_DAY,
    ChronoField.CLOCK_HOUR_OF_AMPM,
    ChronoField.HOUR_OF_AMPM,
    ChronoField.CLOCK_HOUR_OF_DAY,
    ChronoField.HOUR_OF_DAY,
    ChronoField.MINUTE_OF_HOUR,
    ChronoField.SECOND_OF_MINUTE,
    ChronoField.NANO_OF_SECOND,
    ChronoField.MILLI_OF_DAY,
    ChronoField.NANO_OF_SECOND,
    ChronoField.NANO_OF_DAY,
  };

  private PatternFields() {}

  static ChronoField fieldOf(PatternPart part) {
    int index = LETTERS.indexOf(part.letter);
    return index < 0 ? null : FIELDS[index];
  }

  /** The names of a field's values, indexed by value, or null for a field that is written as a number. */
  static String[] namesOf(PatternPart part, Locale locale) {
    boolean full = part.text.length() == 4;
    if (part.letter == 'G' || part.letter == 'a') {
      return LocaleData.dateNames(locale, part.letter == 'G' ? "era" : "dayPeriod", false);
    }
    boolean weekday = part.letter == 'E';
    if (!weekday && (fieldOf(part) != ChronoField.MONTH_OF_YEAR || part.text.length() < 3)) return null;
    String[] all = LocaleData.dateNames(locale, weekday ? "weekday" : "month", full);
    String[] names = new String[all.length + 1];
    for (int i = 1; i < names.length; i++) names[i] = all[weekday ? i % 7 : i - 1];
    return names;
  }

  static String format(PatternPart part, TemporalAccessor time, Locale locale) {
    int count = part.text.length();
    switch (part.letter) {
      case 0:
        return part.text;
      case 'f':
        return TimeText.fraction(time.getLong(ChronoField.NANO_OF_SECOND), 1);
      case 'S':
        return CivilDate.padded(time.getLong(ChronoField.NANO_OF_SECOND), 9).substring(0, count);
      case 'Q':
        return (count == 3 ? "Q" : count == 2 ? "0" : "") + (time.get(ChronoField.MONTH_OF_YEAR) + 2) / 3;
      case 'Y':
        int year = time.get(WeekFields.of(locale).weekBasedYear());
        return CivilDate.padded(count == 2 ? year % 100 : year, count);
      case 'w':
        return CivilDate.padded(time.get(WeekFields.of(locale).weekOfWeekBasedYear()), count);
      case 'W':
        return CivilDate.padded(time.get(WeekFields.of(locale).weekOfMonth()), count);
      case 'e':
        TextStyle style = count == 4 ? TextStyle.FULL : TextStyle.SHORT;
        if (count > 2) return DayOfWeek.from(time).getDisplayName(style, locale);
        return CivilDate.padded(time.get(WeekFields.of(locale).dayOfWeek()), count);
      case 'V':
        return ZoneId.from(time).getId();
      case 'I':
        return ZoneId.from(time) instanceof ZoneOffset ? "" : "[" + ZoneId.from(time) + "]";
      case 'z':
        ZoneId zone = ZoneId.from(time);
        return zone instanceof ZoneOffset
          ? zone.getId()
          : TimeZone.getTimeZone(zone).getDisplayName(zone.getRules().isDaylightSavings(Instant.from(time)), count / 4);
      case 'X':
      case 'x':
      case 'Z':
      case 'R':
        return offset(part.letter, count, time.get(ChronoField.OFFSET_SECONDS));
      default:
        long value = time.getLong(fieldOf(part));
        String[] names = namesOf(part, locale);
        if (names != null) return count == 5 ? names[(int) value].substring(0, 1) : names[(int) value];
        if (isYear(part) && count == 2) value = Math.floorMod(value, 100);
        return isYear(part) && count == 4 ? TimeText.year(value) : CivilDate.padded(value, count);
    }
  }

  static boolean isYear(PatternPart part) {
    return part.letter == 'y' || part.letter == 'u';
  }

  private static String offset(char letter, int count, int seconds) {
    if (seconds == 0 && (letter == 'X' || (letter == 'Z' && count == 5))) return "Z";
    if (seconds == 0 && letter == 'R') return "GMT";
    int minutes = Math.abs(seconds) / 60;
    String hours = (seconds < 0 ? "-" : "+") + CivilDate.padded(minutes / 60, 2);
    boolean iso = letter == 'X' || letter == 'x';
    return iso && count == 1 && minutes % 60 == 0
      ? hours
      : hours + (count == 5 || (iso && count == 3) ? ":" : "") + CivilDate.padded(minutes % 60, 2);
  }
}
