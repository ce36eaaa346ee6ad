package sun.util.locale.provider;

import evemaker.internal.time.CivilDate;
import evemaker.internal.time.DateTexts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** The periods of the pattern letter B. The host names each hour, so a period is a run of hours with one name. */
final class DayPeriods {

  private static final List<String> KINDS = Arrays.asList(
    "am pm midnight noon morning1 morning2 afternoon1 afternoon2 evening1 evening2 night1 night2".split(" ")
  );
  private static final int FIRST_RUN = KINDS.indexOf("morning1");

  private DayPeriods() {}

  private static boolean isEnglish(Locale locale) {
    return locale.getLanguage().equals("en");
  }

  private static List<Integer> startingHours(Locale locale) {
    String[] names = DateTexts.periodsByHour(locale.toLanguageTag(), "long");
    List<Integer> starts = new ArrayList<>();
    for (int hour = 0; hour < 24; hour++) {
      if (!names[hour].equals(names[(hour + 23) % 24])) starts.add(hour);
    }
    return starts;
  }

  static String rules(Locale locale) {
    StringJoiner rules = new StringJoiner(";");
    if (isEnglish(locale)) rules.add("midnight:00:00").add("noon:12:00");
    List<Integer> starts = startingHours(locale);
    for (int i = 0; i < starts.size() && FIRST_RUN + i < KINDS.size(); i++) {
      rules.add(
        KINDS.get(FIRST_RUN + i) + ":" + clock(starts.get(i)) + "-" + clock(starts.get((i + 1) % starts.size()))
      );
    }
    return rules.toString();
  }

  private static String clock(int hour) {
    return CivilDate.padded(hour, 2) + ":00";
  }

  static String name(int kind, int style, Locale locale) {
    if (kind < FIRST_RUN) return isEnglish(locale) ? KINDS.get(kind) : null;
    List<Integer> starts = startingHours(locale);
    if (kind - FIRST_RUN >= starts.size()) return null;
    return DateTexts.periodsByHour(locale.toLanguageTag(), DateTexts.widthOf(style))[starts.get(kind - FIRST_RUN)];
  }
}
