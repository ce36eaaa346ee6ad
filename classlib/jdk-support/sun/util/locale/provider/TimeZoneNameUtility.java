package sun.util.locale.provider;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.TimeZone;
import sun.util.resources.TimeZoneNames;

/** Zone names for java.time. A row is an id, then a long and a short name for standard, daylight and either time. */
public final class TimeZoneNameUtility {

  private TimeZoneNameUtility() {}

  public static String[] retrieveDisplayNames(String id, Locale locale) {
    TimeZone zone = TimeZone.getTimeZone(id);
    if (!zone.getID().equals(id)) return null;
    return new String[] {
      id,
      zone.getDisplayName(false, TimeZone.LONG, locale),
      zone.getDisplayName(false, TimeZone.SHORT, locale),
      zone.getDisplayName(true, TimeZone.LONG, locale),
      zone.getDisplayName(true, TimeZone.SHORT, locale),
      retrieveGenericDisplayName(id, TimeZone.LONG, locale),
      retrieveGenericDisplayName(id, TimeZone.SHORT, locale),
    };
  }

  public static String retrieveGenericDisplayName(String id, int style, Locale locale) {
    TimeZoneNames english = new TimeZoneNames();
    return english.containsKey(id) ? english.getStringArray(id)[style == TimeZone.LONG ? 5 : 6] : null;
  }

  /** For the extension {@code tz} of a locale. */
  public static Optional<String> convertLDMLShortID(String id) {
    return Optional.ofNullable(new sun.util.cldr.CLDRBaseLocaleDataMetaInfo().tzCanonicalIDs().get(id));
  }

  /** Naming every zone takes the host long, so English comes from the JDK, and zones that share a name are asked once. */
  public static String[][] getZoneStrings(Locale locale) {
    TimeZoneNames older = new TimeZoneNames();
    ResourceBundle newer = new sun.util.resources.cldr.TimeZoneNames_en();
    Map<String, String[]> translated = new HashMap<>();
    List<String[]> rows = new ArrayList<>();
    for (String id : older.keySet()) {
      String[] row = older.getStringArray(id);
      String[] names = newer.containsKey(id) ? newer.getStringArray(id) : new String[0];
      if (!locale.getLanguage().equals("en") && !locale.getLanguage().isEmpty() && names.length > 0) {
        names = translated.computeIfAbsent(names[1], same -> hostNames(id, locale));
      }
      for (int i = 1; i < names.length; i++) if (!names[i].isEmpty() && names[i].charAt(0) != '\u2205') row[i] = names[
        i
      ];
      rows.add(row);
    }
    return rows.toArray(new String[0][]);
  }

  private static String[] hostNames(String id, Locale locale) {
    TimeZone zone = TimeZone.getTimeZone(id);
    String[] names = new String[zone.useDaylightTime() ? 5 : 3];
    for (int i = 1; i < names.length; i++) names[i] = zone.getDisplayName(
      i > 2,
      i % 2 == 1 ? TimeZone.LONG : TimeZone.SHORT,
      locale
    );
    return names;
  }
}
