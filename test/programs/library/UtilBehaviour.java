import java.io.*;
import java.math.*;
import java.util.*;
import java.util.regex.*;

/** Checked views, properties as XML, ranges of arrays, and patterns at the end of their text. */
public class UtilBehaviour {

  static void show(Object... values) {
    System.out.println(Arrays.deepToString(values));
  }

  @SuppressWarnings("unchecked")
  public static void main(String[] args) throws Exception {
    NavigableMap checked = Collections.checkedNavigableMap(new TreeMap<>(Map.of("a", 1)), String.class, Integer.class);
    try {
      checked.descendingMap().put("b", "two");
    } catch (ClassCastException e) {
      show(e.getMessage(), checked, Collections.checkedQueue(new ArrayDeque<>(), String.class).addAll(List.of("x")));
    }
    Properties properties = new Properties();
    properties.setProperty("a<b", "\u00e9 & c");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    properties.storeToXML(out, "note", "ISO-8859-1");
    properties.clear();
    properties.loadFromXML(new ByteArrayInputStream(out.toByteArray()));
    show(out.toString("ISO-8859-1"), properties);
    short[] shorts = { 1, -1, 3 };
    show(
      Arrays.compare(shorts, 0, 2, shorts, 1, 3),
      Arrays.compareUnsigned(shorts, 0, 2, shorts, 1, 3),
      new MathContext("precision=3 roundingMode=UP")
    );
    UUID id = UUID.fromString("c232ab00-9414-11ec-b3c8-9f6bdeced846");
    show(
      id.timestamp(),
      id.clockSequence(),
      id.node(),
      HexFormat.ofDelimiter(":").formatHex(new StringBuilder(), new byte[] { 1, -1 })
    );
    for (String pattern : "a+ ab$ ab\\b ^x x ab(?!c) (?m)^ a".split(" ")) {
      for (String text : new String[] { "ab", "ab\n", "" }) {
        Matcher match = Pattern.compile(pattern).matcher(text);
        show(pattern, match.find(), match.hitEnd(), match.requireEnd());
      }
    }
    show(
      "e\u0301x".matches("\\X\\X"),
      "e\u0301\r\nx".split("\\b{g}").length,
      Pattern.compile("caf\u00e9 [\u00e0-\u00e5]+", Pattern.CANON_EQ).matcher("cafe\u0301 a\u030a\u00e0").matches()
    );
    ByteArrayOutputStream stored = new ByteArrayOutputStream();
    new ObjectOutputStream(stored).writeObject(
      Comparator.nullsLast(Map.Entry.<String, String>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
    );
    Comparator<Object> order = (Comparator<Object>) new ObjectInputStream(
      new ByteArrayInputStream(stored.toByteArray())
    ).readObject();
    show(order.compare(Map.entry("b", "x"), Map.entry("a", "x")));
  }
}
