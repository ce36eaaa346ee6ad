package eve.util;

import eve.sys.LocaleFormat;
import java.text.ParseException;

/** A value that can be shown and read in the way of a locale. */
public interface LocaleFormatted {
  void format(LocaleFormat format, CharArray destination);
  void parse(LocaleFormat format, char[] chars, int start, int length) throws ParseException;
}
