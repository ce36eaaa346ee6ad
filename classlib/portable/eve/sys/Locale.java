package eve.sys;

import eve.util.CharArray;
import eve.util.Comparer;
import eve.util.IntArray;
import eve.util.Utils;
import eve.util.mString;
import evemaker.launch.Switches;
import evemaker.support.DictionaryOrder;
import evemaker.support.Wildcards;
import java.text.DateFormatSymbols;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.List;
import java.util.Vector;

/** The names, number formats and text order of a language and country. */
public class Locale implements DataConverter {

  public static final int AM_PM = 6;
  public static final int COUNTRY = 20;
  public static final int COUNTRY_ENGLISH = 21;
  public static final int COUNTRY_NATIVE = 22;
  public static final int COUNTRY_SHORT = 23;
  public static final int CURRENCY = 5;
  public static final int CurrencyDecimalSeparator = -2147483626;
  public static final int CurrencyDigits = -2147483623;
  public static final int CurrencyGrouping = -2147483624;
  public static final int CurrencySymbol = -2147483628;
  public static final int CurrencyThousandsSeparator = -2147483625;
  public static final int DATE_SEPARATOR = 15;
  public static final int DAY = 7;
  public static final int DAYS_IN_FIRST_WEEK = 24;
  public static final int DAY_OF_WEEK = 3;
  public static final int DecimalSeparator = -2147483634;
  public static final int DigitGrouping = -2147483632;
  public static final int FIRST_DAY_OF_WEEK = 9;
  public static final int FORCE_CREATION = 1;
  public static final int FORMAT_NO_ROUNDING = -2147483648;
  public static final int FractionalDigits = -2147483631;
  public static final int HAS_WILD_CARDS = 8;
  public static final int IGNORE_CASE = 1;
  public static final int IGNORE_NONSPACE = 2;
  public static final int IGNORE_SYMBOLS = 4;
  public static final int InternationalCurrencyDigits = -2147483622;
  public static final int InternationalCurrencySymbol = -2147483627;
  public static final int LANGUAGE = 10;
  public static final int LANGUAGE_ENGLISH = 11;
  public static final int LANGUAGE_NATIVE = 12;
  public static final int LANGUAGE_SHORT = 13;
  public static final int LOCALE_NEUTRAL = 0;
  public static final int LOCALE_SYSTEM_DEFAULT = 2048;
  public static final int LOCALE_USER_DEFAULT = 1024;
  public static final int LONG_DATE_FORMAT = 18;
  public static final int LeadingZeros = -2147483630;
  public static final int ListSeparator = -2147483636;
  public static final int MONTH = 1;
  public static final int MONTH_YEAR_FORMAT = 19;
  public static final int NativeDigits = -2147483629;
  public static final int NegativeCurrencyMode = -2147483620;
  public static final int NegativeNumberMode = -2147479536;
  public static final int NegativeSign = -2147483567;
  public static final int PositiveCurrencyMode = -2147483621;
  public static final int PositiveSign = -2147483568;
  public static final int SHORT_DATE_FORMAT = 17;
  public static final int SHORT_DAY = 8;
  public static final int SHORT_DAY_OF_WEEK = 4;
  public static final int SHORT_MONTH = 2;
  public static final int TIME_FORMAT = 16;
  public static final int TIME_SEPARATOR = 14;
  public static final int ThousandsSeparator = -2147483633;
  public static final int USMeasurment = -2147483635;
  public static final String unknownString = "???";

  public static int defaultID = LOCALE_USER_DEFAULT;

  private static final String LANGUAGES =
    "en de fr es it nl pt cs da el et fi hr hu is ja ko lt lv no pl ro ru sk sl sr sv tr uk zh ar bg ca th vi";
  /** A locale's ID is its place in this list, plus one. */
  private static final List<java.util.Locale> KNOWN = new Vector<>();

  protected int myLocalID;

  static {
    if (Switches.language != null) setDefault(Switches.language, Switches.country, FORCE_CREATION);
  }

  public Locale() {
    this(defaultID);
  }

  public Locale(int id) {
    myLocalID = id;
  }

  public Locale(java.util.Locale locale, boolean force) throws IllegalArgumentException {
    this(locale.getLanguage(), locale.getCountry(), force);
  }

  public Locale(String language, String country, boolean force) throws IllegalArgumentException {
    this(createID(language, country, force ? FORCE_CREATION : 0));
    if (myLocalID < 0) throw new IllegalArgumentException("Unknown language: " + language);
  }

  public static Locale getDefault() {
    return new Locale();
  }

  static Locale orDefault(Locale locale) {
    return locale == null ? getDefault() : locale;
  }

  /** Gives -1 for an unknown language. */
  public static synchronized int createID(String language, String country, int options) {
    if (language == null) language = java.util.Locale.getDefault().getLanguage();
    if (country == null) country = "";
    java.util.Locale locale = new java.util.Locale(
      language,
      country.length() == 3 ? convertCountryCode(country) : country
    );
    if ((options & FORCE_CREATION) == 0 && !(" " + LANGUAGES + " ").contains(" " + locale.getLanguage() + " ")) {
      return -1;
    }
    if (!KNOWN.contains(locale)) KNOWN.add(locale);
    return KNOWN.indexOf(locale) + 1;
  }

  public static Locale createFor(String language, String country, int options) {
    int id = createID(language, country, options);
    return id < 0 ? null : new Locale(id);
  }

  public static boolean setDefault(String language, String country, int options) {
    int id = createID(language, country, options);
    if (id >= 0) defaultID = id;
    return id >= 0;
  }

  public static int[] getAllIDs(int options) {
    IntArray ids = new IntArray();
    for (String language : mString.split(LANGUAGES, ' ')) ids.add(createID(language, null, 0));
    return ids.toIntArray();
  }

  public void set(int id) {
    myLocalID = id;
  }

  public static java.util.Locale toJavaLocale(int id) {
    return id >= 1 && id <= KNOWN.size() ? KNOWN.get(id - 1) : java.util.Locale.getDefault();
  }

  public java.util.Locale toJavaLocale() {
    return toJavaLocale(myLocalID);
  }

  public static boolean unknown(String text) {
    return text == null || unknownString.equals(text);
  }

  /** Turns a two-letter code into a three-letter one or the reverse; "" for an unknown code. */
  public static String convertCountryCode(String code) {
    return CountryCodes.convert(code);
  }

  public static int calendarDayToLocaleDay(int day) {
    return ((day + 5) % 7) + 1;
  }

  public static int localeDayToCalendarDay(int day) {
    return (day % 7) + 1;
  }

  public static int calendarMonthToLocaleMonth(int month) {
    return month + 1;
  }

  public static int localeMonthToCalendarMonth(int month) {
    return month - 1;
  }

  private DecimalFormatSymbols symbols() {
    return new DecimalFormatSymbols(toJavaLocale());
  }

  private int firstDayOfWeek() {
    java.util.Locale locale = toJavaLocale();
    boolean sunday = locale.getCountry().isEmpty()
      ? locale.getLanguage().equals("en")
      : "US CA JP BR IL KR TW MX".contains(locale.getCountry());
    return sunday ? 7 : 1;
  }

  private static String pick(String[] names, int index) {
    return index < 0 || index >= names.length ? unknownString : names[index];
  }

  public String getString(int what) {
    return getString(what, 0, 0);
  }

  public String getString(int what, String fallback) {
    String text = getString(what);
    return unknown(text) ? fallback : text;
  }

  public String getString(int what, int index, int options) {
    java.util.Locale locale = toJavaLocale();
    switch (what) {
      case MONTH:
        return pick(new DateFormatSymbols(locale).getMonths(), index - 1);
      case SHORT_MONTH:
        return pick(new DateFormatSymbols(locale).getShortMonths(), index - 1).replace(".", "");
      case DAY:
        return pick(new DateFormatSymbols(locale).getWeekdays(), localeDayToCalendarDay(index));
      case SHORT_DAY:
        return pick(new DateFormatSymbols(locale).getShortWeekdays(), localeDayToCalendarDay(index)).replace(".", "");
      case DAY_OF_WEEK:
        return getString(DAY, firstDayOfWeek() + index - 1, 0);
      case SHORT_DAY_OF_WEEK:
        return getString(SHORT_DAY, firstDayOfWeek() + index - 1, 0);
      case FIRST_DAY_OF_WEEK:
        return String.valueOf(firstDayOfWeek());
      case AM_PM:
        return index == 0 ? "AM" : "PM";
      case CURRENCY:
      case CurrencySymbol:
        return "$";
      case LANGUAGE:
      case LANGUAGE_ENGLISH:
      case LANGUAGE_NATIVE:
        return locale.getDisplayLanguage();
      case LANGUAGE_SHORT:
        return locale.getLanguage();
      case COUNTRY:
      case COUNTRY_ENGLISH:
      case COUNTRY_NATIVE:
        return locale.getDisplayCountry();
      case COUNTRY_SHORT:
        return convertCountryCode(locale.getCountry());
      case TIME_SEPARATOR:
        return ":";
      case DATE_SEPARATOR:
        return "/";
      case TIME_FORMAT:
        return "HH:mm:ss";
      case SHORT_DATE_FORMAT:
        return "dd/MM/yy";
      case LONG_DATE_FORMAT:
        return "dddd d MMMM yyyy";
      case MONTH_YEAR_FORMAT:
        return "MM/yy";
      case DecimalSeparator:
      case CurrencyDecimalSeparator:
        return String.valueOf(symbols().getDecimalSeparator());
      case ThousandsSeparator:
      case CurrencyThousandsSeparator:
        return String.valueOf(symbols().getGroupingSeparator());
      case NegativeSign:
        return "-";
      default:
        return unknownString;
    }
  }

  /** The index for which getString gives this name of a month, a day or half of a day; otherwise -1. */
  public int fromString(int what, String name, int options) {
    int last =
      what == MONTH || what == SHORT_MONTH ? 12 : what == DAY || what == SHORT_DAY ? 7 : what == AM_PM ? 1 : -1;
    for (int index = what == AM_PM ? 0 : 1; index <= last; index++) {
      if (getString(what, index, 0).equalsIgnoreCase(name)) return index;
    }
    return -1;
  }

  public int fromString(int what, char[] chars, int start, int length, int options) {
    return fromString(what, new String(chars, start, length), options);
  }

  /**
   * Fills in the seven column headings and the cells of a month's page, and gives the number of days.
   * A compact page has five rows, and the days that do not fit go in the first.
   */
  public int getCalendarForMonth(Time month, int[] weekdays, int[] cells, boolean compact) {
    for (int column = 0; column < 7; column++) weekdays[column] = ((firstDayOfWeek() + column - 1) % 7) + 1;
    int size = compact ? 35 : 42;
    Arrays.fill(cells, 0, size, 0);
    int first = Time.indexOfDayInWeek(new Time(1, month.month, month.year).dayOfWeek, this) - 1;
    int days = Time.numberOfDays(month.month, month.year);
    for (int day = 1; day <= days; day++) cells[(first + day - 1) % size] = day;
    return days;
  }

  public String format(double value, String pattern, int options) {
    return NumberPattern.forNumbers(pattern, toJavaLocale()).format(value);
  }

  public String format(long value, String pattern, int options) {
    DecimalFormat format = NumberPattern.forNumbers(pattern, toJavaLocale());
    format.setMaximumFractionDigits(0);
    return format.format(value);
  }

  public String format(int value, String pattern, int options) {
    return format((long) value, pattern, options);
  }

  public CharArray format(double value, String pattern, CharArray destination, int options) {
    return CharArray.unNull(destination).append(format(value, pattern, options));
  }

  public CharArray format(long value, String pattern, CharArray destination, int options) {
    return CharArray.unNull(destination).append(format(value, pattern, options));
  }

  public CharArray format(int value, String pattern, CharArray destination, int options) {
    return format((long) value, pattern, destination, options);
  }

  public String formatCurrency(double value, String pattern, int options) {
    return NumberPattern.forMoney(pattern, toJavaLocale()).format(value);
  }

  private Number parse(String text, String pattern) {
    return NumberPattern.parse(text, NumberPattern.forNumbers(pattern, toJavaLocale()));
  }

  public double parseDouble(String text, String pattern) throws NumberFormatException {
    return parse(text, pattern).doubleValue();
  }

  public long parseLong(String text, String pattern) throws NumberFormatException {
    return parse(text, pattern).longValue();
  }

  public int parseInt(String text, String pattern) throws NumberFormatException {
    return parse(text, pattern).intValue();
  }

  public double parseCurrency(String text, String pattern) throws NumberFormatException {
    return NumberPattern.parse(text, NumberPattern.forMoney(pattern, toJavaLocale())).doubleValue();
  }

  public char changeCase(char c, boolean upper) {
    return upper ? Character.toUpperCase(c) : Character.toLowerCase(c);
  }

  public void changeCase(char[] chars, int start, int length, boolean upper) {
    for (int i = start; i < start + length; i++) chars[i] = changeCase(chars[i], upper);
  }

  public int compare(char one, char two, int options) {
    return compare(String.valueOf(one), String.valueOf(two), options);
  }

  public int compare(char[] one, int oneStart, int oneLength, char[] two, int twoStart, int twoLength, int options) {
    return compare(new String(one, oneStart, oneLength), new String(two, twoStart, twoLength), options);
  }

  /** Orders by letters first, then by accents, then with lower case before upper. */
  public int compare(String one, String two, int options) {
    if (one == null || two == null) return Utils.compare(one, two);
    if ((options & HAS_WILD_CARDS) != 0) {
      boolean fold = (options & IGNORE_CASE) != 0;
      if (Wildcards.match(one, two, fold) || Wildcards.match(two, one, fold)) return 0;
    }
    int order = DictionaryOrder.byLetters(one, two);
    if (order != 0 || (options & IGNORE_CASE) != 0) return order;
    if ((options & IGNORE_NONSPACE) == 0) order = DictionaryOrder.byMarks(one, two);
    return order != 0 ? order : DictionaryOrder.byCase(one, two);
  }

  public Comparer getStringComparer(int options) {
    return (one, two) -> compare(mString.toString(one), mString.toString(two), options);
  }

  public boolean convertData(Wrapper source, Class sourceType, Wrapper destination, Class destinationType) {
    return Wrapper.doConvertData(this, source, sourceType, destination, destinationType);
  }

  public boolean equals(Object other) {
    return other instanceof Locale && toJavaLocale().equals(((Locale) other).toJavaLocale());
  }

  public int hashCode() {
    return toJavaLocale().hashCode();
  }

  public String toString() {
    String language = getString(LANGUAGE) + "(" + getString(LANGUAGE_SHORT) + ")";
    return getString(COUNTRY).isEmpty()
      ? language
      : language + "-" + getString(COUNTRY) + "(" + getString(COUNTRY_SHORT) + ")";
  }

  public double parseDouble(char[] chars, int start, int length, String pattern) throws NumberFormatException {
    return parseDouble(new String(chars, start, length), pattern);
  }

  public double parseCurrency(char[] chars, int start, int length, String pattern) throws NumberFormatException {
    return parseCurrency(new String(chars, start, length), pattern);
  }

  public int parseInt(char[] chars, int start, int length, String pattern) throws NumberFormatException {
    return parseInt(new String(chars, start, length), pattern);
  }

  public long parseLong(char[] chars, int start, int length, String pattern) throws NumberFormatException {
    return parseLong(new String(chars, start, length), pattern);
  }

  public CharArray formatCurrency(double value, String pattern, CharArray destination, int options) {
    return CharArray.unNull(destination).append(formatCurrency(value, pattern, options));
  }
}
