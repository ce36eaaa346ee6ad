package eve.sys;

import eve.util.CharArray;
import eve.util.LocaleFormatted;
import java.text.ParseException;

/** The locale, pattern and options with which a value is shown or read. */
public class LocaleFormat {

  public static final int OPTION_IS_CURRENCY = 0x8000000;
  public static final int OPTION_SHOW_CURRENCY_SYMBOL = 0x4000000;
  public static final int OPTION_SHOW_GROUPINGS = 0x2000000;

  /** A pattern, a SimpleDateFormat, or null for the locale's usual form. */
  public Object format;
  public Locale locale = Vm.getLocale();
  public int options;

  public static final LocaleFormat getCached(Locale locale) {
    return of(null, locale);
  }

  private static LocaleFormat of(Object format, Locale locale) {
    LocaleFormat made = new LocaleFormat();
    made.format = format;
    made.locale = Locale.orDefault(locale);
    return made;
  }

  public LocaleFormat getCachedCopy() {
    LocaleFormat copy = of(format, locale);
    copy.options = options;
    return copy;
  }

  public final void cache() {
    Cache.put(this);
  }

  public static String format(LocaleFormatted value, Object format, Locale locale) {
    return format(null, value, format, locale).toString();
  }

  public static CharArray format(CharArray destination, LocaleFormatted value, Object format, Locale locale) {
    destination = CharArray.unNull(destination);
    value.format(of(format, locale), destination);
    return destination;
  }

  public static void parse(String text, LocaleFormatted value, Object format, Locale locale) throws ParseException {
    value.parse(of(format, locale), text.toCharArray(), 0, text.length());
  }
}
