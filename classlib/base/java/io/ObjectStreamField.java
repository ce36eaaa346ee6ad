package java.io;

import java.util.Objects;

/** The name and type of a serialized field. */
public class ObjectStreamField implements Comparable<Object> {

  private static final String CODES = "ZBCSIJFD";
  private static final Class<?>[] PRIMITIVES = {
    boolean.class,
    byte.class,
    char.class,
    short.class,
    int.class,
    long.class,
    float.class,
    double.class,
  };

  private final String name;
  private final String descriptor;
  private final Class<?> type;
  private final boolean unshared;
  private int offset;

  public ObjectStreamField(String name, Class<?> type) {
    this(name, type, false);
  }

  public ObjectStreamField(String name, Class<?> type, boolean unshared) {
    this.name = Objects.requireNonNull(name);
    this.type = type;
    this.unshared = unshared;
    descriptor = type.descriptorString().intern();
  }

  ObjectStreamField(String name, String descriptor) {
    this.name = name;
    this.descriptor = descriptor.intern();
    int primitive = CODES.indexOf(descriptor.charAt(0));
    type = primitive < 0 ? Object.class : PRIMITIVES[primitive];
    unshared = false;
  }

  /** Null if the name is not a primitive type's. */
  static Class<?> primitiveNamed(String name) {
    for (Class<?> primitive : PRIMITIVES) if (primitive.getName().equals(name)) return primitive;
    return name.equals("void") ? void.class : null;
  }

  /** The bytes that a primitive takes in a stream. */
  int size() {
    return "11224848".charAt(CODES.indexOf(getTypeCode())) - '0';
  }

  public String getName() {
    return name;
  }

  public Class<?> getType() {
    return type;
  }

  public char getTypeCode() {
    return descriptor.charAt(0);
  }

  public String getTypeString() {
    return isPrimitive() ? null : descriptor;
  }

  public int getOffset() {
    return offset;
  }

  protected void setOffset(int offset) {
    this.offset = offset;
  }

  public boolean isPrimitive() {
    return descriptor.length() == 1;
  }

  public boolean isUnshared() {
    return unshared;
  }

  public int compareTo(Object other) {
    ObjectStreamField that = (ObjectStreamField) other;
    return isPrimitive() == that.isPrimitive() ? name.compareTo(that.name) : isPrimitive() ? -1 : 1;
  }

  public String toString() {
    return descriptor + " " + name;
  }
}
