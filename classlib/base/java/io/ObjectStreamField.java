package java.io;

/** The name and type of a serialized field. */
public class ObjectStreamField implements Comparable<Object> {

  private final String name;
  private final String descriptor;
  private Class<?> type = Object.class;

  public ObjectStreamField(String name, Class<?> type) {
    this(name, type.descriptorString());
    this.type = type;
  }

  ObjectStreamField(String name, String descriptor) {
    this.name = name;
    this.descriptor = descriptor.intern();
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

  public boolean isPrimitive() {
    return descriptor.length() == 1;
  }

  public int compareTo(Object other) {
    ObjectStreamField that = (ObjectStreamField) other;
    return isPrimitive() == that.isPrimitive() ? name.compareTo(that.name) : isPrimitive() ? -1 : 1;
  }

  public String toString() {
    return descriptor + " " + name;
  }
}
