package java.io;

import evemaker.internal.host.ClassPlaces;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringTokenizer;

/** A filter given as text, such as {@code maxdepth=5;java.util.*;!*}. */
final class PatternFilter implements ObjectInputFilter {

  private static final List<String> LIMITS = Arrays.asList("maxdepth", "maxrefs", "maxbytes", "maxarray");

  private final String text;
  private final List<String> patterns = new ArrayList<>();
  /** In the order of their names. */
  private final long[] limits = { Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE };
  private boolean hasLimit;

  private PatternFilter(String text) {
    this.text = text;
    for (StringTokenizer parts = new StringTokenizer(text, ";"); parts.hasMoreTokens(); ) {
      String part = parts.nextToken();
      if (part.contains("=")) addLimit(part);
      else addPattern(part);
    }
  }

  /** Null if the text asks for nothing. */
  static ObjectInputFilter of(String text) {
    PatternFilter filter = new PatternFilter(text);
    return filter.hasLimit || !filter.patterns.isEmpty() ? filter : null;
  }

  private void addLimit(String part) {
    String name = part.substring(0, part.indexOf('='));
    if (!LIMITS.contains(name)) throw new IllegalArgumentException("unknown limit: " + name);
    long value = Long.parseLong(part.substring(name.length() + 1));
    if (value < 0) throw new IllegalArgumentException("negative limit: " + value);
    limits[LIMITS.indexOf(name)] = value;
    hasLimit = true;
  }

  private void addPattern(String part) {
    String pattern = part.startsWith("!") ? part.substring(1) : part;
    String name = pattern.substring(pattern.indexOf('/') + 1);
    String lacking = pattern.startsWith("/")
      ? "module name is"
      : name.isEmpty()
        ? "class or package"
        : name.equals(".*") || name.equals(".**")
          ? "package"
          : null;
    if (lacking != null) throw new IllegalArgumentException(lacking + " missing in: \"" + text + "\"");
    patterns.add(part);
  }

  /** Class.getModule would bring the module system into every target that reads objects. */
  private static String moduleOf(Class<?> type) {
    if (type.getClassLoader() != null) return null;
    byte[] table = ClassPlaces.read(ClassPlaces.LIBRARY, "META-INF/jdk/packages.txt");
    String rows = table == null ? "" : "\n" + new String(table);
    int row = rows.indexOf("\n" + type.getPackageName() + " ");
    if (row >= 0) return new StringTokenizer(rows.substring(rows.indexOf(' ', row))).nextToken();
    return type.getName().startsWith("java.") ? "java.base" : null;
  }

  private static boolean matches(String pattern, Class<?> type) {
    int slash = pattern.indexOf('/');
    if (slash >= 0 && !pattern.substring(0, slash).equals(moduleOf(type))) return false;
    pattern = pattern.substring(slash + 1);
    String name = type.getName();
    if (pattern.endsWith(".**")) return name.startsWith(pattern.substring(0, pattern.length() - 2));
    if (pattern.endsWith(".*")) return pattern.equals(type.getPackageName() + ".*");
    return pattern.endsWith("*") ? name.startsWith(pattern.substring(0, pattern.length() - 1)) : name.equals(pattern);
  }

  public Status checkInput(FilterInfo info) {
    Class<?> type = info.serialClass();
    long[] amounts = {
      info.depth(),
      info.references(),
      info.streamBytes(),
      type != null && type.isArray() ? info.arrayLength() : 0,
    };
    for (int i = 0; i < limits.length; i++) if (amounts[i] > limits[i]) return Status.REJECTED;
    while (type != null && type.isArray()) type = type.getComponentType();
    if (type == null || type.isPrimitive()) return Status.UNDECIDED;
    for (String pattern : patterns) {
      boolean rejects = pattern.startsWith("!");
      if (matches(rejects ? pattern.substring(1) : pattern, type)) return rejects ? Status.REJECTED : Status.ALLOWED;
    }
    return Status.UNDECIDED;
  }

  public String toString() {
    return text;
  }
}
