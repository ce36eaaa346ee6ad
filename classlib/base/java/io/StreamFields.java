package java.io;

import java.util.Map;

/** The values that a stream holds for one class's fields. */
final class StreamFields extends ObjectInputStream.GetField {

  final ObjectStreamClass description;
  final Map<String, Object> values;

  StreamFields(ObjectStreamClass description, Map<String, Object> values) {
    this.description = description;
    this.values = values;
  }

  public ObjectStreamClass getObjectStreamClass() {
    return description;
  }

  /** A null type matches any. */
  private boolean holds(String name, Class<?> type) {
    if (matches(description.getField(name), type)) return true;
    if (matches(ObjectStreamClass.lookupAny(description.type).getField(name), type)) return false;
    throw new IllegalArgumentException("no such field " + name + " with type " + type);
  }

  static boolean matches(ObjectStreamField field, Class<?> type) {
    return field != null && (type == null || type == (field.isPrimitive() ? field.getType() : Object.class));
  }

  public boolean defaulted(String name) {
    return !holds(name, null);
  }

  public Object get(String name, Object fallback) throws IOException {
    try {
      return holds(name, Object.class) ? ObjectReading.Missing.check(values.get(name)) : fallback;
    } catch (ClassNotFoundException e) {
      return StreamFields.<IOException>raise(e);
    }
  }

  /** Java 17's signature, which programs were compiled against, does not declare what Java 18's throws. */
  @SuppressWarnings("unchecked")
  private static <T extends Exception> Object raise(Exception e) throws T {
    throw (T) e;
  }

  public boolean get(String name, boolean fallback) {
    return holds(name, boolean.class) ? (Boolean) values.get(name) : fallback;
  }

  public byte get(String name, byte fallback) {
    return holds(name, byte.class) ? (Byte) values.get(name) : fallback;
  }

  public char get(String name, char fallback) {
    return holds(name, char.class) ? (Character) values.get(name) : fallback;
  }

  public short get(String name, short fallback) {
    return holds(name, short.class) ? (Short) values.get(name) : fallback;
  }

  public int get(String name, int fallback) {
    return holds(name, int.class) ? (Integer) values.get(name) : fallback;
  }

  public long get(String name, long fallback) {
    return holds(name, long.class) ? (Long) values.get(name) : fallback;
  }

  public float get(String name, float fallback) {
    return holds(name, float.class) ? (Float) values.get(name) : fallback;
  }

  public double get(String name, double fallback) {
    return holds(name, double.class) ? (Double) values.get(name) : fallback;
  }
}
