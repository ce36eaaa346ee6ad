package eve.util;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the names and values that a text encoder wrote. */
public class TextDecoder {

  /** The classes whose own fields an object has already read from here. */
  public final Set<Class> finishedClasses = new HashSet<>();

  private final List<String> names = new ArrayList<>();
  private final List<String> values = new ArrayList<>();

  public TextDecoder(String text) {
    for (String entry : mString.split(mString.toString(text), '&')) {
      int equals = entry.indexOf('=');
      names.add(equals < 0 ? null : eve.net.URL.decodeURL(entry.substring(0, equals)));
      values.add(equals < 0 ? null : eve.net.URL.decodeURL(entry.substring(equals + 1)));
    }
  }

  public static String decode(char[] chars, int start, int length) {
    return eve.net.URL.decodeURL(new String(chars, start, length));
  }

  public int size() {
    return names.size();
  }

  public int getIndexOf(String name) {
    return names.indexOf(name);
  }

  public String getName(int index) {
    return index < 0 || index >= size() ? null : names.get(index);
  }

  public String getValue(int index) {
    return index < 0 || index >= size() ? null : values.get(index);
  }

  public String getValue(String name) {
    int index = getIndexOf(name);
    return index < 0 ? null : values.get(index);
  }

  public void setValue(String name, String value) {
    if (!names.contains(name)) {
      names.add(name);
      values.add(null);
    }
    values.set(getIndexOf(name), value);
  }

  public void deleteValue(String name) {
    int index = getIndexOf(name);
    if (index < 0) return;
    names.remove(index);
    values.remove(index);
  }

  public String encode() {
    TextEncoder encoder = new TextEncoder();
    for (int i = 0; i < size(); i++) {
      if (names.get(i) != null) encoder.addValue(names.get(i), values.get(i));
    }
    return encoder.toString();
  }

  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < size(); i++) text.append("[" + names.get(i) + "=" + values.get(i) + "]");
    return text.toString();
  }

  /** This and the next take one encoded name=value entry. The value is not decoded. */
  public static String getValueOf(SubString entry) {
    int equals = entry.toString().indexOf('=');
    return equals < 0 ? null : entry.toString().substring(equals + 1);
  }

  public static boolean isNamed(SubString entry, String name) {
    return name.equals(new TextDecoder(entry.toString()).getName(0));
  }
}
