import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Collator;
import java.text.DateFormat;
import java.text.DecimalFormat;
import java.text.MessageFormat;
import java.text.Normalizer;
import java.text.NumberFormat;
import java.text.SimpleDateFormat;
import java.util.Arrays;
import java.util.Base64;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Scanner;
import java.util.SimpleTimeZone;
import java.util.TimeZone;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Formatter, regular expressions, Scanner, java.text and calendars. */
public class TextBehaviour {

  static void show(Object... values) {
    Arrays.deepToString(values)
      .chars()
      .forEach(c -> System.out.print(c < 128 ? String.valueOf((char) c) : "<" + c + ">"));
    System.out.println();
  }

  static Object attempt(Callable<Object> action) {
    try {
      return action.call();
    } catch (Exception e) {
      return e;
    }
  }

  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.US);
    TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
    formats();
    patterns();
    scanning();
    decimals();
    calendars();
    dateFormats();
    encodings();
  }

  static void formats() {
    Object[] values = {
      0,
      -1234567,
      (byte) -2,
      255L,
      0.0,
      -0.05,
      999.9996,
      1.5e-7,
      123456789.125,
      2.5f,
      Double.NaN,
      'x',
      "text",
      null,
      true,
      new BigInteger("-255"),
      new BigDecimal("12.345"),
    };
    for (String format : "%s|%-7S|%.2s|%b|%c|%d|%,012d|%+d|%(d|%#x|%08X|%o|%f|%,.2f|%.0f|%10.3e|%g|%.3g|%a|%q|%-d|%2$s|%5%".split(
      "\\|"
    )) {
      show(
        format,
        Arrays.stream(values)
          .map(value -> attempt(() -> String.format(format, value)))
          .toArray()
      );
    }
    show(
      String.format("%2$s %s %<s %n", 1, 2),
      String.format(Locale.GERMANY, "%,.2f", 1234.5),
      String.format("%tF %<tT %<tb %<tp %<tj", 86400000L * 400)
    );
  }

  static void patterns() {
    String[] texts = {
      "",
      "aaa",
      "abcABC 123_x",
      "foo.bar@example.com, 3.14\r\nnext line\n",
      "aab abab (x[y]) \u00e9\u00c9 \ud83d\ude00!",
    };
    String[] patterns = {
      "a*",
      "a+?",
      "a{2}",
      "a*+a",
      "(a|ab)(c|bcd)?",
      "(?:(a)|b)+",
      "(a*)*b",
      "(?i)b(?-i:c)",
      "(?iu)\u00e9+",
      "\\b\\w+\\b",
      "(?<user>[\\w.]+)@(\\w+)",
      "(\\w)\\1",
      "(?m)^.*$",
      "$",
      "(?s).{3}\\Z",
      "(?<=a)b(?!c)",
      "(?<!\\d)\\d{1,2}",
      "(?>a+)b",
      "[a-z&&[^aeiou]]+",
      "[^\\s\\p{Alpha}]",
      "\\p{Lu}\\P{L}",
      "\\p{IsLatin}{4}",
      "\\Q(x[\\E.",
      "\\R",
      "\\G.",
      "(?x) a  b # note",
      ".!",
      "[]x-]",
      "\\x41|\\0141",
      "(",
      "a)",
      "[a",
      "*a",
      "a{2,1}",
      "\\y",
      "[z-a]",
      "\\p{Nope}",
    };
    for (String pattern : patterns) {
      for (String text : texts) {
        show(
          pattern,
          attempt(() -> {
            Matcher matcher = Pattern.compile(pattern).matcher(text);
            List<String> found = matcher
              .results()
              .map(match -> match.start() + ":" + match.group() + ":" + match.group(match.groupCount()))
              .toList();
            return List.of(
              found,
              matcher.matches(),
              matcher.replaceAll("<$0>"),
              List.of(matcher.pattern().split(text))
            );
          })
        );
      }
    }
    show(
      "2024-01-02".replaceAll("(?<y>\\d+)-(\\d+)", "$2/${y}\\$"),
      attempt(() -> "a".replaceAll("a", "$2")),
      Pattern.compile(",").split(",a,,b,,", -1),
      Pattern.compile("^b").matcher("abc").region(1, 2).matches()
    );
  }

  static void scanning() {
    Scanner scanner = new Scanner(new StringReader("12 -3.5e1 word 1,234 true\nrest of line\r\n\nff"));
    show(
      scanner.nextInt(),
      scanner.hasNextInt(),
      scanner.nextDouble(),
      attempt(scanner::nextInt),
      scanner.next(),
      scanner.nextLong(),
      scanner.nextBoolean(),
      scanner.nextLine(),
      scanner.findInLine("o\\w"),
      scanner.nextLine(),
      scanner.nextLine(),
      scanner.nextInt(16),
      attempt(scanner::nextLine)
    );
    show(
      new Scanner("a, b,,c").useDelimiter(",\\s*").tokens().toList(),
      new Scanner(new StringReader("x\ny")).useDelimiter("\\A").next(),
      new Scanner("abc").useDelimiter("").tokens().toList()
    );
  }

  static void decimals() {
    for (String pattern : new String[] {
      "#,##0.00",
      "#.##",
      "000",
      "0.0%",
      "#.00",
      "0.###E0",
      "##0.#E00",
      "'#'0;(0)",
      "\u00a4#,##0.00",
    }) {
      DecimalFormat format = new DecimalFormat(pattern);
      show(
        format.toPattern(),
        Stream.of(0, 0.125, 0.135, -0.001, 2.5, -1234567.891, 1e15, 12345L).map(format::format).toList(),
        attempt(() -> format.parse(format.format(-1234.5))),
        attempt(() -> format.parse("x"))
      );
    }
    show(
      NumberFormat.getCurrencyInstance(Locale.GERMANY).format(1234.5),
      NumberFormat.getInstance(Locale.FRANCE).format(1234.5),
      NumberFormat.getPercentInstance().format(0.256)
    );
    show(
      MessageFormat.format("{0} isn''t '{'{1}} {1,number,#.0} {2,choice,0#none|1#one|1<{2} files} {3}", "It", 1234, 5),
      Normalizer.normalize("\u00e9", Normalizer.Form.NFD),
      Stream.of("b", "\u00c4", "a", "Z").sorted(Collator.getInstance()).toList()
    );
    show(
      Locale.forLanguageTag("zh-Hant-TW"),
      Locale.CANADA_FRENCH.getDisplayName(),
      Locale.UK.hashCode(),
      Locale.GERMANY.getISO3Country()
    );
  }

  static void calendars() {
    Random random = new Random(9);
    int[] moved = {
      Calendar.YEAR,
      Calendar.MONTH,
      Calendar.DATE,
      Calendar.DAY_OF_WEEK,
      Calendar.DAY_OF_YEAR,
      Calendar.HOUR_OF_DAY,
      Calendar.MINUTE,
    };
    for (int i = 0; i < 60; i++) {
      Calendar calendar = Calendar.getInstance(
        TimeZone.getTimeZone(i % 3 == 0 ? "America/New_York" : "GMT+5:30"),
        i % 2 == 0 ? Locale.US : Locale.GERMANY
      );
      calendar.setTimeInMillis(random.nextInt(1500000000) * 1000L);
      calendar.add(moved[i % 7], random.nextInt(20));
      calendar.roll(moved[random.nextInt(7)], random.nextInt(9) - 4);
      int field = new int[] { 2, 3, 4, 5, 6, 7, 8, 9, 10 }[i % 9];
      calendar.set(field, 1);
      show(
        calendar.getTimeInMillis(),
        IntStream.range(0, Calendar.FIELD_COUNT).map(calendar::get).toArray(),
        IntStream.rangeClosed(3, 6).map(calendar::getActualMaximum).toArray()
      );
    }
    show(
      new Date(0),
      new Date(-20000000000000L),
      new GregorianCalendar(2023, 13, 31).getTime(),
      new SimpleTimeZone(3600000, "Rule", 2, -1, 1, 7200000, 9, -1, 1, 10800000).getOffset(1688169600000L)
    );
  }

  static void dateFormats() {
    Date date = new Date(1689000000123L);
    for (String pattern : new String[] {
      "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
      "EEEE, MMMM d, yy h:mm a z",
      "yyyyMMddHHmm Z",
      "G D w u k K zzzz",
    }) {
      for (String zone : new String[] { "UTC", "America/Los_Angeles", "Europe/Berlin" }) {
        SimpleDateFormat format = new SimpleDateFormat(pattern);
        format.setTimeZone(TimeZone.getTimeZone(zone));
        show(
          format.format(date),
          pattern.startsWith("G") ? "" : attempt(() -> format.parse(format.format(date)).getTime())
        );
      }
    }
    SimpleDateFormat strict = new SimpleDateFormat("d/M/y");
    strict.setLenient(false);
    show(
      attempt(() -> strict.parse("30/2/2023")),
      DateFormat.getDateTimeInstance().format(date),
      DateFormat.getDateInstance(DateFormat.FULL, Locale.GERMANY).format(date)
    );
  }

  static void encodings() {
    for (int length : new int[] { 0, 1, 2, 3, 70 }) {
      byte[] bytes = new byte[length];
      new Random(length).nextBytes(bytes);
      String mime = Base64.getMimeEncoder().encodeToString(bytes);
      show(
        mime,
        Base64.getUrlEncoder().withoutPadding().encodeToString(bytes),
        HexFormat.ofDelimiter(":").formatHex(Base64.getMimeDecoder().decode(mime)),
        UUID.nameUUIDFromBytes(bytes)
      );
    }
    show(
      attempt(() -> Base64.getDecoder().decode("a*")),
      attempt(() -> Base64.getDecoder().decode("QQ=")),
      UUID.fromString("1-2-3-4-5").hashCode()
    );
  }
}
