import java.time.*;
import java.time.chrono.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;

/** The JDK's java.time, on its zone rules and the host's texts. */
public class TimeFormats {

  static void show(Object... values) {
    System.out.println(Arrays.toString(values));
  }

  public static void main(String[] args) {
    ZonedDateTime time = ZonedDateTime.of(2021, 3, 28, 14, 5, 6, 7008009, ZoneId.of("Europe/Paris"));
    show(time.toOffsetDateTime().toOffsetTime(), time.getZone().getRules().previousTransition(time.toInstant()));
    show(ZoneId.of("UTC").getRules().isFixedOffset(), ZoneId.getAvailableZoneIds().contains("US/Pacific"));
    for (Locale locale : new Locale[] { Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.ROOT }) {
      show(DateTimeFormatter.ofLocalizedDate(FormatStyle.FULL).withLocale(locale).format(time));
      show(DateTimeFormatter.ofLocalizedTime(FormatStyle.MEDIUM).withLocale(locale).format(time));
      show(DateTimeFormatter.ofPattern("G MMM MMMM EEE EEEE a w e", locale).format(time), WeekFields.of(locale));
    }
    show(DateTimeFormatter.ofPattern("GGGG QQQ QQQQ MMMMM B z zzzz v O", Locale.US).format(time));
    show(
      ChronoField.YEAR.getDisplayName(Locale.GERMAN),
      IsoFields.WEEK_OF_WEEK_BASED_YEAR.getDisplayName(Locale.FRENCH)
    );
    show(ZonedDateTime.parse("3 July 2020 10:00 PDT", DateTimeFormatter.ofPattern("d MMMM y HH:mm z", Locale.US)));
    show(ZonedDateTime.parse("Tue, 3 Jun 2008 11:05:30 GMT", DateTimeFormatter.RFC_1123_DATE_TIME));
    for (Locale locale : new Locale[] { Locale.US, Locale.GERMANY }) {
      DateTimeFormatter named = DateTimeFormatter.ofPattern("y-MM-dd HH:mm zzzz", locale);
      show(Instant.from(named.parse(named.format(time.minusMonths(2)))));
    }
    show(LocalDate.parse("2020-W53-5", DateTimeFormatter.ISO_WEEK_DATE));
    for (ChronoLocalDate date : List.of(JapaneseDate.from(time), ThaiBuddhistDate.from(time), MinguoDate.from(time))) {
      show(date, DateTimeFormatter.ofPattern("G y MMMM d", Locale.US).format(date));
    }
    show(String.format(Locale.US, "%tc %<tN %<tz %<tQ %<tr %<tj", time), String.format("%tF", time.toLocalDate()));
    try {
      String.format("%tH", time.toLocalDate());
    } catch (IllegalFormatException e) {
      show(e);
    }
    show(GregorianCalendar.from(time).toZonedDateTime(), TimeZone.getTimeZone("PST").toZoneId());
  }
}
