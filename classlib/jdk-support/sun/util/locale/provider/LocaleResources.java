package sun.util.locale.provider;

import evemaker.internal.host.LocaleData;
import java.text.DateFormat;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.ResourceBundle;

/** The texts that java.time and Swing ask for. */
public final class LocaleResources {

  private final Locale locale;

  LocaleResources(Locale locale) {
    this.locale = locale;
  }

  /** The second is that of day periods. The first, of plurals, is not asked for. */
  public String[] getRules() {
    return new String[] { null, DayPeriods.rules(locale) };
  }

  /** Of these, JSpinner asks only for the first, that of plain numbers. */
  public String[] getNumberPatterns() {
    return new String[] { ((DecimalFormat) NumberFormat.getNumberInstance(locale)).toPattern() };
  }

  public String getDateTimePattern(int timeStyle, int dateStyle, Calendar calendar) {
    return ((SimpleDateFormat) DateFormat.getDateTimeInstance(dateStyle, timeStyle, locale)).toPattern();
  }

  public ResourceBundle getJavaTimeFormatData() {
    return new ListResourceBundle() {
      protected Object[][] getContents() {
        List<Object[]> texts = new ArrayList<>();
        for (String field : "era year month week weekday dayperiod hour minute second zone".split(" ")) {
          String code = field.equals("week")
            ? "weekOfYear"
            : field.equals("zone")
              ? "timeZoneName"
              : field.replace("period", "Period");
          texts.add(new Object[] {
            "field." + field,
            LocaleData.displayName(locale.toLanguageTag(), "dateTimeField", code),
          });
        }
        // The host has no names of quarters.
        for (String context : new String[] { "", "standalone." }) {
          texts.add(new Object[] {
            context + "QuarterNames",
            "1st quarter,2nd quarter,3rd quarter,4th quarter".split(","),
          });
          texts.add(new Object[] { context + "QuarterAbbreviations", "Q1 Q2 Q3 Q4".split(" ") });
          texts.add(new Object[] { context + "QuarterNarrows", "1 2 3 4".split(" ") });
        }
        return texts.toArray(new Object[0][]);
      }
    };
  }
}
