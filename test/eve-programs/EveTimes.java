import eve.data.*;
import eve.math.*;
import eve.sys.*;
import eve.util.*;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.SimpleTimeZone;
import java.util.TimeZone;

/** Dates and times: invalid ones, zones and encodings; dates and numbers in the way of a locale. */
public class EveTimes extends Facts {

  static final TimeZone EAST = TimeZone.getTimeZone("GMT+02:00");
  static final TimeZone WEST = TimeZone.getTimeZone("GMT-03:30");

  static Time sample() {
    Time time = new Time(5, 3, 2008);
    time.setTime(14, 7, 9, 45);
    return time;
  }

  static String fields(Time t) {
    return (
      t.year +
      "-" +
      t.month +
      "-" +
      t.day +
      " " +
      t.hour +
      ":" +
      t.minute +
      ":" +
      t.second +
      "." +
      t.millis +
      " " +
      t.isValid() +
      t.dateIsValid() +
      t.timeIsValid() +
      t.isInvalidTime()
    );
  }

  static String after(java.util.function.Consumer<Time> change) {
    Time time = sample();
    change.accept(time);
    return fields(time);
  }

  static String parsed(String text, String format) {
    Time time = sample();
    return Time.fromString(text, time, format, null) + " " + time.format(format);
  }

  public static void main(String[] args) throws Exception {
    Vm.startEve(args);
    TimeZone.setDefault(TimeZone.getTimeZone("GMT"));
    show("invalid date", () -> {
      Time t = sample();
      t.makeDateInvalid();
      return all(t.format("d M yyyy H"), t.isInvalidTime(), Time.invalidTime);
    });
    show("bad fields", () ->
      all(
        after(t -> t.day = 32),
        after(t -> t.hour = 25),
        after(t -> t.month = 13),
        after(t -> t.minute = -1),
        after(t -> t.day = 0),
        after(t -> t.setDate(30, 2, 2008))
      )
    );
    show("updated", () ->
      all(
        after(t -> {
          t.day = 32;
          t.update();
        }),
        after(t -> {
          t.hour = 25;
          t.update();
        }),
        after(t -> {
          t.month = 13;
          t.update();
        }),
        after(t -> {
          t.minute = -1;
          t.update();
        }),
        after(t -> {
          t.month = 0;
          t.update();
        })
      )
    );
    show("setDate", () ->
      all(new Time(30, 2, 2008).day, new Time(1, 13, 2008).year, after(t -> t.setDate(6, 3, 2008)), sample().dayOfWeek)
    );
    show("bad text", () ->
      all(after(t -> t.fromString("nonsense")), after(t -> t.fromString("")), after(t -> t.setText("4416072548033582")))
    );
    show("getText", () ->
      all(sample().getText(), sample().format(null), sample().getEncodedTime(), Time.numberOfDays(13, 2000))
    );
    for (String[] each : new String[][] {
      { "31/12/99", "dd/MM/yy" },
      { "1.2.03", "dd/MM/yyyy" },
      { "30/02/2008", "dd/MM/yyyy" },
      { "1/13/2008", "d/M/yyyy" },
      { "1/2", "d/M/yyyy" },
      { "25:61", "HH:mm" },
      { "12:05 AM", "h:mm tt" },
      { "12:05", "h:mm tt" },
      { "7 sep 2001", "d MMM yyyy" },
      { "1/2/2003", "d/M/yyyy HH:mm" },
      { "7 9 2001", "d MMM yyyy" },
      { "24:00", "HH:mm" },
      { "1/2/2003 extra", "d/M/yyyy" },
      { "2001-09-07T10:11:12", "yyyy-MM-dd'T'HH:mm:ss" },
    })
      show("parse " + each[0], () -> parsed(each[0], each[1]));
    show("zones", () ->
      all(
        sample().format(EAST, "HH:mm z", null),
        sample().format(WEST, "z zz zzz zzzz Z", null),
        sample().format("z Z"),
        Time.toString(sample(), EAST, "H z", null, new CharArray(">"))
      )
    );
    for (TimeZone zone : new TimeZone[] {
      EAST,
      WEST,
      TimeZone.getTimeZone("GMT"),
      TimeZone.getTimeZone("GMT+05:45"),
      null,
    })
      show("encoded zone", () -> {
        long encoded = sample().getEncodedTime(zone);
        SimpleTimeZone read = new SimpleTimeZone(1, "x");
        Calendar calendar = new GregorianCalendar();
        return all(
          Long.toHexString(encoded),
          Time.encodedTimeToTimeZoneOffset(encoded),
          Time.encodedTimeToTimeZoneOffset(encoded, read),
          read.getRawOffset(),
          after(t -> t.setEncodedTime(encoded)),
          Time.setEncodedTime(encoded, calendar),
          calendar.getTimeInMillis()
        );
      });
    long early = sample().getEncodedTime();
    long later = new Time(6, 3, 2008).getEncodedTime();
    show("compareEncoded", () ->
      all(
        Time.compareEncodedTimes(early, later, false, false),
        Time.compareEncodedTimes(early, later, true, false),
        Time.compareEncodedTimes(early, later, false, true),
        Time.compareEncodedTimes(early, later, true, true),
        Time.compareEncodedTimes(early, sample().getEncodedTime(EAST), false, false)
      )
    );
    show("compare", () ->
      all(
        sample().compareTo(new Time(6, 3, 2008)),
        sample().equals(sample()),
        sample().compareTo(null),
        fields(new Time(6, 3, 2008))
      )
    );
    show("plain time", () -> {
      PlainTime e = new PlainTime();
      e.fromString("010203003");
      PlainTime f = new PlainTime(25, 0, 0);
      return all(
        e,
        e.getInt(),
        f,
        f.getInt(),
        f.hour,
        f.minute,
        f.timeIsValid(),
        new PlainTime(),
        e.format("h:mm tt", null, null),
        e.format(null, null, null)
      );
    });
    show("DateTimeUtils", () ->
      all(
        DateTimeUtils.dateIsValid(29, 2, 2007),
        DateTimeUtils.dateIsValid(1, 1, 0),
        DateTimeUtils.dateIsValid(1, 1, 10000),
        DateTimeUtils.dateToInt(5, 3, 2008),
        DateTimeUtils.dateToInt(35, 3, 2008),
        DateTimeUtils.timeToInt(1, 2, 3, 4),
        DateTimeUtils.timeToInt(24, 2, 3, 4),
        DateTimeUtils.timeIsValid(23, 59, 60, 0),
        DateTimeUtils.timeIsValid(1, 1, 1, 1000),
        DateTimeUtils.dateTextEncode(new CharArray(">"), 5, 3, 2008),
        DateTimeUtils.timeTextEncode(null, 1, 2, 3, 4)
      )
    );
    show("DayInYear", () -> {
      DayInYear d = new DayInYear(5, 3, 2008);
      DayInYear e = new DayInYear();
      e.textDecode(d.textEncode());
      return all(d.textEncode(), e);
    });
    show("TimeAndDate", () -> {
      TimeAndDate d = new TimeAndDate(5, 3, 2008);
      d.setTime(14, 7, 9, 45);
      TimeAndDate e = new TimeAndDate();
      e.textDecode(d.textEncode());
      return all(d.textEncode(), fields(e));
    });
    show("LocaleFormat", () ->
      all(
        LocaleFormat.format(sample(), "d.M.yy", null),
        LocaleFormat.format(sample(), null, null),
        LocaleFormat.format(new CharArray(">"), new PlainDate(1, 2, 2003), null, null),
        mString.localeFormat(new PlainTime(1, 2, 3), null),
        mString.localeFormat(sample(), new SimpleDateFormat("yyyy"), null),
        mString.toString(sample(), null, "yy", null),
        mString.toString(sample(), Vm.getLocale()),
        mString.toString(new PlainDate(1, 2, 2003), Vm.getLocale()),
        mString.toString(new PlainDate(1, 2, 2003))
      )
    );
    show("LocaleFormat parse", () -> {
      Time t = sample();
      PlainDate d = new PlainDate();
      PlainTime p = new PlainTime();
      LocaleFormat.parse("1.2.03", t, "d.M.yy", null);
      mString.localeParse(d, null, "04/05/06");
      LocaleFormat.parse("7:08", p, "H:mm", null);
      return all(t.format("d M yyyy"), d, p);
    });
    show("LocaleFormat bad", () -> {
      LocaleFormat.parse("x", sample(), "d.M.yy", null);
      return null;
    });
    show("toLocaleFormat", () -> {
      LocaleFormat f = new SimpleDateFormat("yy").toLocaleFormat(null);
      return all(f.format, f.options, LocaleFormat.getCached(null).locale == null);
    });
    show("country codes", () ->
      all(
        Locale.convertCountryCode("DE"),
        Locale.convertCountryCode("USA"),
        Locale.convertCountryCode("gb"),
        Locale.convertCountryCode("XX"),
        Locale.unknown(null)
      )
    );
    show("plain date", () -> {
      PlainDate read = new PlainDate();
      read.fromString("20010907");
      PlainDate ancient = new PlainDate(5, 3, 8);
      return all(
        ancient,
        read,
        new PlainDate(),
        new PlainDate().dateIsValid(),
        ancient.compareTo(read),
        read.format("d MMM", null, null),
        read.format(null, null, null)
      );
    });
    show("invalid plain time", () -> {
      PlainTime time = new PlainTime(1, 2, 3);
      time.makeTimeInvalid();
      PlainTime read = new PlainTime();
      read.fromString(time.toString());
      return all(time, time.getInt(), read.timeIsValid());
    });
    show("transfer", () ->
      all(
        after(t -> DateTimeUtils.transferDate(new PlainDate(1, 2, 2003), t)),
        after(t -> DateTimeUtils.transferTime(new PlainTime(1, 2, 0), t))
      )
    );
    show("TimeInDay", () -> {
      TimeInDay read = new TimeInDay();
      read.textDecode(new TimeInDay(14, 7, 0).textEncode());
      return read;
    });
    show("DateChange", () -> all(new DateChange().set(1, 2, 3), new DateChange().set(1, 2, 3).set(40)));
    for (String zone : new String[] { "GMT+02:00 z", "-0330 Z" })
      show("parse zone", () -> {
        String[] words = zone.split(" ");
        Calendar read = new SimpleDateFormat("d/M/yyyy H:mm:ss.S " + words[1]).parse(
          "1/2/2003 4:05:06.7 " + words[0],
          null,
          0
        );
        return all(read.getTimeInMillis(), new SimpleDateFormat("H:mm z").format(read));
      });
    Locale american = Locale.createFor("en", "USA", 0);
    Locale german = Locale.createFor("de", "DEU", 0);
    show("names", () ->
      all(
        american,
        german,
        american.fromString(Locale.MONTH, "march", 0),
        american.fromString(Locale.MONTH, "Mar", 0),
        american.fromString(Locale.SHORT_DAY, "sun", 0),
        american.fromString(Locale.AM_PM, "am", 0),
        german.fromString(Locale.MONTH, "Juli", 0)
      )
    );
    for (Locale locale : new Locale[] { american, german })
      for (boolean compact : new boolean[] { false, true })
        show("calendar", () -> {
          int[] weekdays = new int[7];
          int[] cells = new int[42];
          return all(locale.getCalendarForMonth(sample(), weekdays, cells, compact), weekdays, cells);
        });
    for (String pattern : new String[] { null, "", "000", "0.00", "0.0#", "#.##", "0.", ",0.00", "$0.00", "$,0.00" })
      show("pattern " + pattern, () ->
        all(
          american.format(1234.56789, pattern, 0),
          american.format(-0.5, pattern, 0),
          american.format(2.0, pattern, 0),
          american.format(1234, pattern, 0),
          american.formatCurrency(-1234.567, pattern, 0),
          german.formatCurrency(1234.567, pattern, 0)
        )
      );
    for (String text : new String[] { "12abc", "1,234.5", "-3", ".5", " 12", "$1,234.50", "($5.25)" }) {
      show("number " + text, () -> all(american.parseDouble(text, null), american.parseInt(text, ",0")));
      show("money " + text, () -> american.parseCurrency(text, null));
    }
    // On a standard Java the original does not know the decimal point of a Decimal, and shows "???".
    for (String pattern : new String[] { null, "0.00", "0.0#", "00000.#", "0" })
      show("Decimal " + pattern, () -> {
        Decimal number = new Decimal("1234.567");
        number.outputFormat = pattern;
        return LocaleFormat.format(number, null, american).replace("???", ".");
      });
    show("Currency", () -> {
      Decimal money = new Currency("34.567");
      String shown = LocaleFormat.format(money, null, american).replace("???", ".");
      LocaleFormat.parse("12", money, null, american);
      return all(shown, money, money.isCurrency());
    });
    show("converted", () -> {
      Wrapper text = new Wrapper();
      Wrapper number = new Wrapper();
      german.convertData(new Wrapper().setDouble(1234.5), double.class, text, String.class);
      german.convertData(text, String.class, number, double.class);
      return all(text, number);
    });
    System.exit(0);
  }
}
