package evemaker.internal.charset;

import evemaker.internal.Separable;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A charset of the library, and the lookup of one by name. */
public abstract class BuiltInCharset extends Charset {

  interface Further {
    Charset find(String name);
    void addTo(List<Charset> all);
    String historicalName(Charset charset);
  }

  /** Set by FurtherCharsets. */
  static Further further;
  private static Map<String, Charset> found;

  BuiltInCharset(String name) {
    super(name, null);
  }

  /** Null for an unknown name. */
  public static Charset find(String name) {
    if (found == null) found = new HashMap<>();
    Charset known = found.get(name);
    if (known != null || name.indexOf(' ') >= 0) return known;
    String word = " " + name.toLowerCase() + " ";
    for (String row : CharsetTable.NAMES) {
      if (!(" " + row.toLowerCase() + " ").contains(word)) continue;
      String canonical = row.substring(0, row.indexOf(' '));
      known = canonical.equals(name) ? create(name) : find(canonical);
      found.put(name, known);
      break;
    }
    return known;
  }

  private static boolean hasFurther() {
    return (further != null || Separable.initialize("evemaker.internal.charset", "FurtherCharsets")) && further != null;
  }

  /** For a legal name that {@link #find} does not know. Null if no provider does either. */
  public static Charset findFurther(String name) {
    Charset charset = hasFurther() ? further.find(name) : null;
    if (charset != null) found.put(name, charset);
    return charset;
  }

  private static Charset create(String name) {
    switch (name) {
      case "UTF-8":
        return Utf8Charset.INSTANCE;
      case "ISO-8859-1":
        return SingleByteCharset.LATIN_1;
      case "US-ASCII":
        return SingleByteCharset.ASCII;
      case "UTF-16":
        return WideCharset.UTF_16;
      case "UTF-16BE":
        return WideCharset.UTF_16BE;
      case "UTF-16LE":
        return WideCharset.UTF_16LE;
      default:
        return name.contains("UTF")
          ? new WideCharset(name)
          : new SingleByteCharset(name, 0x80, CharsetTable.upperHalf(name));
    }
  }

  public static List<Charset> all() {
    List<Charset> all = new ArrayList<>();
    for (String row : CharsetTable.NAMES) all.add(find(row.substring(0, row.indexOf(' '))));
    if (hasFurther()) further.addTo(all);
    return all;
  }

  final String[] names() {
    for (String row : CharsetTable.NAMES) {
      if (row.startsWith(name() + " ")) return row.split(" ");
    }
    throw new AssertionError(name());
  }

  public final String[] aliasNames() {
    String[] names = names();
    return Arrays.copyOfRange(names, 2, names.length);
  }

  public boolean contains(Charset other) {
    return other instanceof BuiltInCharset || name().startsWith("UTF");
  }
}
