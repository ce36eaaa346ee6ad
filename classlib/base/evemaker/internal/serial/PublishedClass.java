package evemaker.internal.serial;

import evemaker.internal.host.ClassPlaces;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringTokenizer;

/** A line of {@code published.txt}: how Java describes, in a stream, a class that our library has in its own way. */
public final class PublishedClass {

  private static String table;

  public final String name;
  public final long version;
  public final boolean writesMore;
  /** The name of our own class. */
  public final String parent;
  public final List<PublishedField> fields = new ArrayList<>();
  final String ownName;
  private final boolean isSupported;
  private SerialForm form;

  /** A field in the stream, and the name of our own that holds its value. */
  public static final class PublishedField {

    public final String name;
    public final String descriptor;
    final String ownName;

    PublishedField(String text) {
      int colon = text.indexOf(':');
      String names = text.substring(0, colon);
      name = before(names);
      ownName = after(names);
      descriptor = text.substring(colon + 1);
    }
  }

  private PublishedClass(String line) {
    // String.split would bring in regular expressions.
    String[] words = Collections.list(new StringTokenizer(line)).toArray(new String[0]);
    name = before(words[0]);
    ownName = after(words[0]);
    version = Long.parseLong(words[1]);
    isSupported = !words[2].equals("!");
    writesMore = words[2].equals("+");
    parent = isSupported ? words[3] : null;
    for (int i = 4; i < words.length; i++) fields.add(new PublishedField(words[i]));
  }

  private static String before(String names) {
    return names.contains("=") ? names.substring(0, names.indexOf('=')) : names;
  }

  private static String after(String names) {
    return names.substring(names.indexOf('=') + 1);
  }

  private static PublishedClass lineWith(String text) {
    if (table == null) table = new String(
      ClassPlaces.read(ClassPlaces.LIBRARY, "evemaker/internal/serial/published.txt")
    );
    int at = table.indexOf(text);
    return at < 0
      ? null
      : new PublishedClass(table.substring(table.lastIndexOf('\n', at) + 1, table.indexOf('\n', at + 1)));
  }

  /** By the name of our own class. Null if it is not listed. */
  public static PublishedClass of(String ownName) {
    PublishedClass renamed = lineWith("=" + ownName + " ");
    return renamed != null ? renamed : lineWith("\n" + ownName + " ");
  }

  /** The name of the class that takes the place of Java's, if that is another. */
  public static String aliasOf(String name) {
    PublishedClass renamed = name.startsWith("java.") || name.startsWith("sun.") ? lineWith("\n" + name + "=") : null;
    return renamed == null ? null : renamed.ownName;
  }

  public boolean isSupported() {
    return isSupported;
  }

  public SerialForm form() {
    if (form == null) {
      form = isSupported ? CollectionForms.of(name) : null;
      if (form == null && isSupported) form = ValueForms.of(name);
      if (form == null) form = new SerialForm();
      form.published = this;
    }
    return form;
  }
}
