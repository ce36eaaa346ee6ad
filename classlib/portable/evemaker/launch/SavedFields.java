package evemaker.launch;

import evemaker.support.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A settings file of "name=value&name=value" that the original shares, and that someone may have edited or damaged. */
public final class SavedFields {

  /** What could be read, in the file's order. Null if there is no file. */
  public final Map<String, String> values;
  private final String key;
  private String damage;

  public SavedFields(String key) throws IOException {
    this.key = key;
    String text = Settings.read(key);
    values = text == null ? null : new LinkedHashMap<>();
    if (text == null) return;
    if (text.isEmpty()) damaged("it is empty");
    for (String[] pair : pairs(text.replaceAll("\\s*\n\\s*", "&"))) {
      if (values.put(pair[0], pair[1]) != null) damaged(pair[0] + " is given twice");
    }
  }

  /** Leaves out what is no pair, and notes that as damage. */
  public List<String[]> pairs(String text) {
    List<String[]> pairs = new ArrayList<>();
    for (String part : text.split("&")) {
      if (part.isEmpty()) continue;
      String[] pair = part.split("=", 2);
      if (pair.length < 2 || !pair[0].trim().matches("[\\w/$]+")) {
        damaged("\"" + part.substring(0, Math.min(part.length(), 24)).replaceAll("[^ -~]", "?") + "\" is no setting");
      } else {
        if (java.util.regex.Pattern.compile("%(?!\\p{XDigit}{2})").matcher(pair[1]).find()) damaged("it has a stray %");
        pairs.add(new String[] {
          pair[0].trim(),
          eve.net.URL.decodeURL(pair[1].trim().replaceAll("%(?!\\p{XDigit}{2})", "%25")),
        });
      }
    }
    return pairs;
  }

  public void damaged(String cause) {
    if (damage == null) damage = cause;
  }

  /** For the user; null if the file is sound. */
  public String problem() {
    if (damage == null) return null;
    return (
      Settings.fileOf(key) +
      " is damaged: " +
      damage +
      ". What could be read of it is in use. " +
      "Mend it, or go on: at the next change it is kept beside the new file, with \".damaged\" after its name."
    );
  }

  public void replaceWith(String text) throws IOException {
    if (damage != null) Settings.keepCopy(key);
    Settings.write(key, text);
  }
}
