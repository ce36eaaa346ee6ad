import java.io.*;
import java.lang.reflect.*;
import java.util.*;
import java.util.function.*;

/** The rarer parts of the serialization protocol. Streams are printed, so each must be Java's byte for byte. */
public class IoSerialProtocol {

  interface Step {
    Object run() throws Exception;
  }

  interface Writing {
    void write(ObjectOutputStream out) throws Exception;
  }

  static void show(String what, Step step) {
    try {
      System.out.println(what + ": " + step.run());
    } catch (Exception e) {
      System.out.println(what + ": " + e);
    }
  }

  static byte[] bytes(Writing writing) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      writing.write(out);
    }
    return bytes.toByteArray();
  }

  static ObjectInputStream reader(byte[] bytes) throws IOException {
    return new ObjectInputStream(new ByteArrayInputStream(bytes));
  }

  static ObjectInputStream shown(Writing writing) throws Exception {
    byte[] bytes = bytes(writing);
    System.out.println(Base64.getEncoder().encodeToString(bytes));
    return reader(bytes);
  }

  static Object copy(Object object) throws Exception {
    return shown(out -> out.writeObject(object)).readObject();
  }

  /** The stream with one name changed to another of the same length. */
  static ObjectInputStream renamed(Object object, String from, String to) throws Exception {
    return reader(
      new String(bytes(out -> out.writeObject(object)), "ISO-8859-1").replace(from, to).getBytes("ISO-8859-1")
    );
  }

  public interface Greeter {
    String greet(String name);
  }

  record Handler(String word) implements InvocationHandler, Serializable {
    public Object invoke(Object proxy, Method method, Object[] arguments) {
      return word + " " + arguments[0];
    }
  }

  public static class External implements Externalizable {

    private static final long serialVersionUID = 1;
    String text = "";

    public void writeExternal(ObjectOutput out) throws IOException {
      out.writeInt(7);
      out.writeObject("inner");
      out.writeUTF("end");
    }

    public void readExternal(ObjectInput in) throws IOException, ClassNotFoundException {
      text = in.readInt() + " " + in.readObject() + " " + in.readUTF();
    }
  }

  static class Validated implements Serializable {

    private static final long serialVersionUID = 1;
    transient List<String> log;

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
      log = new ArrayList<>();
      for (int priority : new int[] { 1, 5, 3 }) in.registerValidation(() -> log.add("p" + priority), priority);
      ObjectInputStream.GetField fields = in.readFields();
      log.add(fields.getObjectStreamClass().getName());
      show("no field", () -> fields.get("none", 0));
    }
  }

  static class Base implements Serializable {

    private static final long serialVersionUID = 1;
    String state = "made";

    private void readObjectNoData() {
      state = "no data";
    }
  }

  static class Before implements Serializable {

    private static final long serialVersionUID = 1;
    Object dropped = new Absent1();
    int kept = 4;
  }

  static class Latter extends Base {

    private static final long serialVersionUID = 1;
    int kept;
  }

  static class Typed1 implements Serializable {

    private static final long serialVersionUID = 1;
    int value;
  }

  static class Typed2 implements Serializable {

    private static final long serialVersionUID = 1;
    long value;
  }

  static class Absent1 implements Serializable {

    private static final long serialVersionUID = 1;
    int[] numbers = { 1, 2 };
  }

  /** Would drop every entry if it were filled through its own methods before its limit was read. */
  static class Recent extends LinkedHashMap<String, Integer> {

    private static final long serialVersionUID = 1;
    int limit = 2;

    protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
      return size() > limit;
    }
  }

  static Object filtered(String patterns, Object object) throws Exception {
    ObjectInputStream in = reader(bytes(out -> out.writeObject(object)));
    in.setObjectInputFilter(ObjectInputFilter.Config.createFilter(patterns));
    return in.readObject().getClass().getSimpleName();
  }

  static Object withOwnDescriptors() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (
      ObjectOutputStream out = new ObjectOutputStream(bytes) {
        protected void writeStreamHeader() throws IOException {
          writeByte(9);
        }

        protected void writeClassDescriptor(ObjectStreamClass description) throws IOException {
          writeUTF(description.getName());
        }

        protected void annotateClass(Class<?> type) throws IOException {
          writeObject("from " + type.getSimpleName());
        }
      }
    ) {
      out.writeObject(new Before());
    }
    System.out.println(Base64.getEncoder().encodeToString(bytes.toByteArray()));
    ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
      protected void readStreamHeader() throws IOException {
        System.out.println(readByte());
      }

      protected ObjectStreamClass readClassDescriptor() throws IOException, ClassNotFoundException {
        return ObjectStreamClass.lookup(Class.forName(readUTF()));
      }

      protected Class<?> resolveClass(ObjectStreamClass description) throws IOException, ClassNotFoundException {
        System.out.println(readObject());
        return super.resolveClass(description);
      }
    };
    return ((Before) in.readObject()).kept;
  }

  @SuppressWarnings("unchecked")
  public static void main(String[] args) throws Exception {
    Object proxy = Proxy.newProxyInstance(
      Greeter.class.getClassLoader(),
      new Class<?>[] { Greeter.class },
      new Handler("hello")
    );
    show("proxy", () -> ((Greeter) copy(proxy)).greet("you"));
    int step = 3;
    show("lambda", () ->
      (
        (IntUnaryOperator) reader(
          bytes(out -> out.writeObject((IntUnaryOperator & Serializable) x -> x + step))
        ).readObject()
      ).applyAsInt(4)
    );
    show("library lambda", () -> {
      Comparator<String> order = Comparator.comparing((Function<String, Integer> & Serializable) String::length);
      return ((Comparator<String>) reader(bytes(out -> out.writeObject(order))).readObject()).compare("bb", "c");
    });
    show("description", () -> copy(ObjectStreamClass.lookup(Typed1.class)));
    show("external", () -> ((External) copy(new External())).text);
    show("first protocol", () -> {
      ObjectInputStream in = shown(out -> {
        out.useProtocolVersion(ObjectStreamConstants.PROTOCOL_VERSION_1);
        out.writeObject(new External());
      });
      return ((External) in.readObject()).text;
    });
    show("unshared", () -> {
      int[] array = { 1 };
      ObjectInputStream in = shown(out -> {
        out.writeUnshared(array);
        out.writeObject(array);
        out.writeObject(array);
        out.writeObject(array);
      });
      System.out.println((in.readObject() == in.readObject()) + " " + in.readObject().getClass());
      return in.readUnshared();
    });
    show("reset", () -> {
      ObjectInputStream in = shown(out -> {
        out.writeInt(1);
        out.reset();
        out.writeInt(2);
        out.write(new byte[1500]);
        out.reset();
        out.writeObject("last");
      });
      return in.readInt() + in.readInt() + " " + in.skipBytes(1500) + " " + in.readObject();
    });
    show("aborted", () ->
      reader(
        bytes(out ->
          show("writer", () -> {
            out.writeObject(new Object[] { "a", new Object() });
            return null;
          })
        )
      ).readObject()
    );
    show("validated", () -> ((Validated) copy(new Validated())).log);
    show("evolved", () -> {
      byte[] written = bytes(out -> out.writeObject(new Before()));
      String text = new String(written, "ISO-8859-1").replace("Before", "Latter").replace("Absent1", "Absent2");
      Latter latter = (Latter) reader(text.getBytes("ISO-8859-1")).readObject();
      return latter.state + " " + latter.kept;
    });
    show("absent", () -> renamed(new Before(), "Absent1", "Absent2").readObject());
    show("absent in a list", () -> renamed(new ArrayList<>(List.of(new Absent1())), "Absent1", "Absent2").readObject());
    show("retyped", () -> renamed(new Typed1(), "Typed1", "Typed2").readObject());
    show("subclass", () -> {
      Recent recent = new Recent();
      for (String key : "a b c".split(" ")) recent.put(key, 1);
      return copy(recent);
    });
    show("own descriptors", IoSerialProtocol::withOwnDescriptors);
    for (String patterns : new String[] {
      "IoSerial*;!*",
      "!*$Absent1;!IoSerialProtocol$Absent1",
      "maxdepth=2",
      "maxarray=1",
      "maxrefs=90;maxbytes=900",
      "maxsize=1",
      "!.*",
    }) {
      show(patterns, () -> filtered(patterns, new Before()));
    }
    show("by module", () -> filtered("java.base/*;!*", new ArrayList<>(List.of(1))));
    show("by package", () -> filtered("java.util.*;!*", new ArrayList<>(List.of(1))));
    ObjectInputFilter.Config.setSerialFilter(
      ObjectInputFilter.rejectFilter(type -> type == Typed1.class, ObjectInputFilter.Status.UNDECIDED)
    );
    show("for all streams", () -> copy(new Typed1()));
  }
}
