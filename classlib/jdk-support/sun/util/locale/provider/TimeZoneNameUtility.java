package sun.util.locale.provider;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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

  /** The host would take seconds to name every zone, so these are the JDK's English names. */
  public static String[][] getZoneStrings(Locale locale) {
    TimeZoneNames english = new TimeZoneNames();
    List<String[]> rows = new ArrayList<>();
    for (String id : english.keySet()) rows.add(english.getStringArray(id));
    return rows.toArray(new String[0][]);
  }

  /** For the extension {@code tz} of a locale. */
  public static Optional<String> convertLDMLShortID(String id) {
    return Optional.ofNullable(new sun.util.cldr.CLDRBaseLocaleDataMetaInfo().tzCanonicalIDs().get(id));
  }
}
