import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;

/** Dates, times, zones and their text. */
public class TimeBehaviour {

  static void show(Object... values) {
    System.out.println(Arrays.deepToString(values));
  }

  static Object attempt(Callable<Object> action) {
    try {
      return action.call();
    } catch (Exception e) {
      return e;
    }
  }

  public static void main(String[] args) {
    Locale.setDefault(Locale.US);
    Random random = new Random(4);
    for (int i = 0; i < 25; i++) {
      Instant a = Instant.ofEpochSecond(random.nextInt(2000000000), (i % 3) * random.nextInt(1000) * 1000000L);
      Instant b = Instant.ofEpochSecond(random.nextInt(2000000000));
      Duration span = Duration.between(a, b);
      ZonedDateTime zoned = a.atZone(ZoneId.of(i % 2 == 0 ? "Europe/London" : "-03:30"));
      LocalDateTime local = zoned.toLocalDateTime();
      LocalDate date = local.toLocalDate();
      LocalDate other = LocalDate.ofInstant(b, ZoneOffset.UTC);
      show(
        a,
        a.hashCode(),
        span,
        span.hashCode(),
        span.toDays(),
        span.toMinutesPart(),
        span.dividedBy(7),
        Duration.parse(span.toString()).equals(span),
        Instant.parse(a.toString()).toEpochMilli()
      );
      show(
        zoned,
        zoned.plusMonths(7),
        zoned.plusHours(5000),
        zoned.toOffsetDateTime(),
        ZonedDateTime.parse(zoned.toString()).equals(zoned),
        local.truncatedTo(ChronoUnit.HOURS),
        local.hashCode(),
        local.toLocalTime().minusMinutes(999)
      );
      show(
        date.getDayOfWeek(),
        date.getDayOfYear(),
        date.plusMonths(i).withDayOfMonth(28),
        Period.between(date, other),
        ChronoUnit.MONTHS.between(date, other),
        ChronoUnit.HOURS.between(local, other.atStartOfDay()),
        date.with(TemporalAdjusters.next(DayOfWeek.FRIDAY)),
        YearMonth.from(date).atEndOfMonth()
      );
      DateTimeFormatter format = DateTimeFormatter.ofPattern("EEE d MMMM yyyy hh:mm:ss.SSS a");
      show(
        local.format(format),
        LocalDateTime.parse(format.format(local), format),
        zoned.format(DateTimeFormatter.ofPattern("yy/M/D Q XXX Z VV")),
        zoned.format(DateTimeFormatter.ISO_OFFSET_DATE_TIME),
        zoned.format(DateTimeFormatter.RFC_1123_DATE_TIME)
      );
    }
    show(
      attempt(() -> LocalDate.of(2023, 2, 29)),
      attempt(() -> LocalDate.of(2023, 13, 1)),
      attempt(() -> LocalDate.parse("2023-1-1")),
      attempt(() -> LocalDate.parse("2023-02-30")),
      attempt(() -> LocalTime.NOON.plus(1, ChronoUnit.DAYS)),
      attempt(() -> ZoneId.of("Nowhere/City"))
    );
    show(
      LocalDateTime.parse("2023-03-26T01:30").atZone(ZoneId.of("Europe/London")),
      LocalDateTime.parse("2023-10-29T01:30").atZone(ZoneId.of("Europe/London")),
      LocalDate.parse("20240229", DateTimeFormatter.ofPattern("yyyyMMdd")),
      Period.parse("P1Y14M2W").normalized()
    );
  }
}
