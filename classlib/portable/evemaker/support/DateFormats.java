package evemaker.support;

import eve.sys.Locale;
import eve.sys.LocaleFormat;
import eve.sys.SimpleDateFormat;
import eve.sys.Vm;

/** Finds the pattern that a LocaleFormat stands for. */
public final class DateFormats {

  private DateFormats() {}

  /** The last argument is the Locale constant for the pattern to use when the format has none. */
  public static SimpleDateFormat of(LocaleFormat format, int usual) {
    Object given = format == null ? null : format.format;
    if (given instanceof SimpleDateFormat) return (SimpleDateFormat) given;
    Locale locale = format == null || format.locale == null ? Vm.getLocale() : format.locale;
    return new SimpleDateFormat(given instanceof String ? (String) given : locale.getString(usual), locale);
  }
}
