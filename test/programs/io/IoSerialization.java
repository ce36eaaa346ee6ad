import java.io.*;
import java.math.*;
import java.util.*;
import java.util.concurrent.Callable;

/** Object streams: the bytes that Java writes, and what comes back from them. */
public class IoSerialization {

  enum Color {
    RED,
    GREEN {},
  }

  record Pair(int left, String right) implements Serializable {}

  static class Base {

    int fresh = 7;
  }

  static class Node extends Base implements Serializable, Comparable<Node> {

    static final List<String> LOG = new ArrayList<>();
    final long id;
    transient int scratch = 5;
    double weight = 0.5;
    char mark = 'm';
    Node next;
    Color color = Color.GREEN;
    int[][] grid = { { 1, 2 }, null };
    Object box = 3;

    Node(long id) {
      this.id = id;
      fresh = 1;
    }

    public int compareTo(Node other) {
      return Long.compare(id, other.id);
    }
  }

  static class Custom extends Node {

    private static final long serialVersionUID = 9;
    transient String extra = "é";

    Custom() {
      super(2);
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
      out.defaultWriteObject();
      out.writeUTF(extra);
      out.writeObject(this);
      out.write(new byte[1500]);
    }

    private void readObject(ObjectInputStream in) throws Exception {
      in.defaultReadObject();
      extra = in.readUTF() + (in.readObject() == this);
    }
  }

  public static class External implements Externalizable {

    int value;

    public void writeExternal(ObjectOutput out) throws IOException {
      out.writeInt(41);
    }

    public void readExternal(ObjectInput in) throws IOException {
      value = in.readInt();
    }

    private Object readResolve() {
      return "resolved " + value;
    }
  }

  static byte[] write(Object... objects) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      for (Object each : objects) out.writeObject(each);
    }
    return bytes.toByteArray();
  }

  static ObjectInputStream read(byte[] bytes) throws IOException {
    return new ObjectInputStream(new ByteArrayInputStream(bytes));
  }

  static Object both(Object value) throws Exception {
    byte[] bytes = write(value);
    return all(bytes.length, Arrays.hashCode(bytes), read(bytes).readObject());
  }

  static Object copy(Object value) throws Exception {
    return read(write(value)).readObject();
  }

  static <T extends Collection<String>> T fill(T items) {
    Collections.addAll(items, "b", "a", "c");
    return items;
  }

  static <T extends Map<Object, Object>> T fill(T map) {
    map.put("k", 1L);
    map.put("a", true);
    return map;
  }

  public static void main(String[] args) {
    show("versions", () ->
      all(
        ObjectStreamClass.lookup(Node.class).getSerialVersionUID(),
        ObjectStreamClass.lookup(int[].class).getSerialVersionUID(),
        ObjectStreamClass.lookup(Node.class).getFields(),
        ObjectStreamClass.lookup(Base.class)
      )
    );
    show("values", () ->
      all(
        both("text"),
        both(2.5f),
        both(Color.GREEN),
        both(new Pair(1, "r")),
        both(new External()),
        both(String[].class),
        both(new byte[] { 1 })
      )
    );
    show("graph", () -> {
      Node a = new Node(1);
      Custom b = new Custom();
      a.next = b;
      b.next = a;
      Node c = (Node) copy(a);
      return all(
        Arrays.hashCode(write(a, b)),
        c.id,
        c.fresh,
        c.scratch,
        c.weight,
        c.mark,
        c.color,
        c.grid,
        c.box,
        c.next.next == c,
        ((Custom) c.next).extra
      );
    });
    show("collections", () ->
      all(
        both(fill(new ArrayList<String>())),
        both(fill(new LinkedList<String>())),
        both(fill(new ArrayDeque<String>())),
        both(fill(new HashSet<String>())),
        both(fill(new LinkedHashSet<String>())),
        both(fill(new TreeSet<String>())),
        both(fill(new Vector<String>()))
      )
    );
    show("maps", () ->
      all(
        both(fill(new HashMap<Object, Object>())),
        both(fill(new LinkedHashMap<Object, Object>())),
        both(fill(new TreeMap<Object, Object>())),
        new TreeMap<>((Hashtable<?, ?>) copy(fill(new Hashtable<Object, Object>()))),
        ((Date) copy(new Date(5))).getTime()
      )
    );
    show("others", () ->
      all(
        copy(new BigDecimal("1.50")),
        copy(new StringBuilder("sb")),
        copy(List.of(1, 2)),
        copy(Arrays.asList("x")),
        copy(fill(new java.util.concurrent.ConcurrentHashMap<Object, Object>())),
        copy(new File("a/b")),
        copy(new UUID(1, 2)),
        copy(EnumSet.of(Color.RED)),
        copy(new EnumMap<>(Map.of(Color.RED, 1))),
        copy(Locale.GERMANY),
        copy(fill(new TreeSet<String>(Collections.reverseOrder()))),
        ((Throwable) copy(new IOException("m", new Error("c")))).getCause()
      )
    );
    show("not serializable", () -> write(new ArrayList<>(List.of(new Base()))));
    show("past the end", () -> read(write()).readObject());
    show("bad header", () -> read("nonsense".getBytes()));
    show("primitive data", () -> {
      var bytes = new ByteArrayOutputStream();
      var out = new ObjectOutputStream(bytes);
      out.writeInt(4);
      out.writeObject("s");
      out.reset();
      out.writeObject("s");
      out.flush();
      var in = read(bytes.toByteArray());
      return all(bytes.toByteArray(), in.available(), in.readInt(), in.read(), in.readObject(), in.readObject());
    });
    show("changed class", () -> {
      byte[] bytes = write(new Custom());
      bytes[37]++;
      return read(bytes).readObject();
    });
  }

  static Object[] all(Object... values) {
    return values;
  }

  static void show(String label, Callable<Object> source) {
    try {
      System.out.println(label + ": " + Arrays.deepToString(all(source.call())));
    } catch (Exception e) {
      System.out.println(label + ": " + e);
    }
  }
}
