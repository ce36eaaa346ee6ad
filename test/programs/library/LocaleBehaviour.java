import java.text.*;
import java.util.*;
import java.util.concurrent.Callable;

/** Locales, bundles, and the formats that depend on them. */
public class LocaleBehaviour {

  static void show(Object... values) {
    System.out.println(Arrays.deepToString(values));
  }

  static Object tried(Callable<?> action) {
    try {
      return action.call();
    } catch (Exception e) {
      return e.getClass().getName();
    }
  }

  static String runs(AttributedCharacterIterator text) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < text.getEndIndex(); at = text.getRunLimit()) {
      text.setIndex(at);
      out.append(at).append(text.getAttributes().keySet().stream().map(Object::toString).sorted().toList());
    }
    return out.toString();
  }

  public static class Words extends ListResourceBundle {

    protected Object[][] getContents() {
      return new Object[][] { { "yes", "yes" }, { "no", "no" } };
    }
  }

  public static class Words_de extends ListResourceBundle {

    protected Object[][] getContents() {
      return new Object[][] { { "yes", "ja" } };
    }
  }

  static void locales() {
    String tags =
      "en-US zh-hant-tw de-DE-1996-u-nu-latn-co-phonebk-a-foo-x-Priv x-only en-x-lvariant-POSIX i-klingon iw und-DE" +
      " ja-JP-x-lvariant-JP en--US zh-yue-HK nn-NO nb zh-CN sr-Latn-RS en-u-attr-ca";
    ResourceBundle.Control control = ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_DEFAULT);
    for (String tag : tags.split(" ")) {
      Locale locale = Locale.forLanguageTag(tag);
      show(
        locale,
        locale.toLanguageTag(),
        locale.hashCode(),
        locale.getExtensionKeys(),
        locale.getUnicodeLocaleKeys(),
        locale.getUnicodeLocaleAttributes()
      );
      show(
        control.getCandidateLocales("", locale),
        control.toBundleName("B", locale),
        tried(() -> new Locale.Builder().setLanguageTag(tag).build())
      );
    }
    show(
      new Locale.Builder()
        .setLanguage("DE")
        .setUnicodeLocaleKeyword("fw", "wed")
        .addUnicodeLocaleAttribute("abc")
        .build()
    );
    show(
      tried(() -> new Locale.Builder().setRegion("USA")),
      new Locale("sw", "KE").getISO3Language(),
      new Locale("sw", "KE").getISO3Country()
    );
    List<Locale.LanguageRange> ranges = Locale.LanguageRange.parse("de-*;q=0.5,fr-CA,en;q=0.1");
    show(
      Locale.filter(ranges, List.of(Locale.US, Locale.GERMANY, Locale.JAPAN)),
      Locale.lookupTag(ranges, List.of("en", "fr"))
    );
    show(
      Currency.getInstance(new Locale("", "KW")).getDefaultFractionDigits(),
      Currency.getInstance("ALL").getNumericCodeAsString()
    );
    ResourceBundle words = ResourceBundle.getBundle("LocaleBehaviour$Words", Locale.GERMANY, control);
    show(
      words.getLocale(),
      words.getString("yes"),
      words.getString("no"),
      new TreeSet<>(words.keySet()),
      words == ResourceBundle.getBundle("LocaleBehaviour$Words", Locale.GERMAN)
    );
    show(
      tried(() ->
        ResourceBundle.getBundle(
          "LocaleBehaviour$Words_de",
          ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_PROPERTIES)
        )
      )
    );
  }

  static void numbers() throws Exception {
    for (String tag : "en-US de-DE fr-FR nl-NL sv-SE ru-RU ja-JP th-TH-u-nu-thai".split(" ")) {
      Locale locale = Locale.forLanguageTag(tag);
      NumberFormat compact = NumberFormat.getCompactNumberInstance(locale, NumberFormat.Style.LONG);
      show(
        NumberFormat.getInstance(locale).format(-1234567.891),
        NumberFormat.getPercentInstance(locale).format(0.5),
        String.format(locale, "%,d", 12345)
      );
      show(
        compact.format(999),
        compact.format(1000000),
        compact.format(1400000),
        compact.parse(compact.format(7000000))
      );
    }
    DecimalFormat format = new DecimalFormat("#,##0.00%;(#)", DecimalFormatSymbols.getInstance(Locale.GERMANY));
    show(format.toLocalizedPattern(), runs(format.formatToCharacterIterator(123.456)), format.equals(format.clone()));
    FieldPosition position = new FieldPosition(NumberFormat.Field.DECIMAL_SEPARATOR);
    show(format.format(12, new StringBuffer(), position), position);
    for (String pattern : new String[] { "0#0", "#E", "%#%", "'#", ";#", "#.#.#", "" })
      show(tried(() -> new DecimalFormat(pattern).format(-1234.5)));
    MessageFormat message = new MessageFormat("{0,choice,0#none|1#one|1<{0,number,integer} files} in {1}", Locale.US);
    show(
      message.format(new Object[] { 1234, "x" }),
      message.toPattern(),
      runs(message.formatToCharacterIterator(new Object[] { 1, "x" }))
    );
  }

  static void dates() throws Exception {
    TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
    Date date = new Date(1625400000000L);
    for (String id : "Europe/Moscow Asia/Seoul America/Sao_Paulo Australia/Adelaide CTT EST Asia/Singapore".split(
      " "
    )) {
      DateFormat format = new SimpleDateFormat("y-MM-dd HH:mm z", Locale.US);
      format.setTimeZone(TimeZone.getTimeZone(id));
      show(
        format.format(date),
        format.format(new Date(-62135769600000L)),
        format.parse(format.format(date)).equals(date)
      );
    }
    show(runs(new SimpleDateFormat("EEE h:mm a", Locale.US).formatToCharacterIterator(date)));
    show(
      new SimpleDateFormat("MMMM", new Locale("ru")).format(date),
      new SimpleDateFormat("d MMMM z", Locale.GERMANY).format(date)
    );
    show(
      DateFormat.getDateInstance(DateFormat.MEDIUM, new Locale("nl")).format(date),
      new SimpleDateFormat("a", Locale.KOREA).format(date)
    );
    Calendar skipped = new GregorianCalendar(
      new SimpleTimeZone(3600000, "Own", Calendar.APRIL, 2, 0, 3600000, Calendar.OCTOBER, 2, 0, 0)
    );
    skipped.clear();
    skipped.set(2007, Calendar.APRIL, 2, 1, 20);
    show(skipped.getTimeInMillis(), skipped.getDisplayNames(Calendar.ERA, Calendar.ALL_STYLES, Locale.ROOT).get("CE"));
    String[][] readings = {
      { "YYYY-'W'ww-u", "2020-W53-5" },
      { "HH:mm z", "10:00 JST" },
      { "HH:mm Z", "10:00 +25:00" },
      { "HH:mmXXX", "10:00-03:30" },
      { "MMM d", "Foo 1" },
    };
    for (String[] reading : readings) {
      ParsePosition position = new ParsePosition(0);
      show(new SimpleDateFormat(reading[0], Locale.UK).parse(reading[1], position), position);
    }
    for (String text : new String[] {
      "Sat, 12 Aug 1995 13:30:00 GMT+0430",
      "12/25/1999 1:02 PM (lunch) PST",
      "2001/2/3",
      "Feb",
    })
      show(tried(() -> Date.parse(text)));
    Date edited = new Date(101, 0, 31);
    edited.setMonth(1);
    edited.setDate(5);
    Calendar week = new Calendar.Builder()
      .setCalendarType("iso8601")
      .setWeekDate(2020, 53, Calendar.FRIDAY)
      .setTimeOfDay(1, 2, 3)
      .build();
    show(
      edited,
      week.getTime(),
      week.getWeeksInWeekYear(),
      week.getDisplayName(Calendar.MONTH, Calendar.NARROW_FORMAT, Locale.US)
    );
  }

  static void words() {
    for (Locale locale : new Locale[] { Locale.US, new Locale("sv") }) {
      List<String> words = Arrays.asList("zebra", "\u00e4pple", "Apple", "a b", "aa", "co-op", "coa");
      Collator collator = Collator.getInstance(locale);
      words.sort(Comparator.comparing(collator::getCollationKey));
      show(words, collator instanceof RuleBasedCollator);
    }
    for (BreakIterator breaks : List.of(
      BreakIterator.getWordInstance(),
      BreakIterator.getLineInstance(),
      BreakIterator.getSentenceInstance(),
      BreakIterator.getCharacterInstance()
    )) {
      breaks.setText("It's $3.50, e\u0301h? Well-known. \u65e5\u672c");
      for (int at = breaks.first(); at != BreakIterator.DONE; at = breaks.next()) System.out.print(at + " ");
    }
    Bidi bidi = new Bidi("abc \u05d0\u05d1 12", Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    show(bidi.getRunCount(), bidi.getRunLevel(2), bidi.isMixed());
  }

  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.US);
    locales();
    numbers();
    dates();
    words();
  }
}
