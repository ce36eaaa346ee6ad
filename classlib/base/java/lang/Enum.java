package java.lang;

import java.io.Serializable;

/** What every enum class extends. */
public abstract class Enum<E extends Enum<E>> implements Comparable<E>, Serializable {

  private final String name;
  private final int ordinal;

  protected Enum(String name, int ordinal) {
    this.name = name;
    this.ordinal = ordinal;
  }

  public final String name() {
    return name;
  }

  public final int ordinal() {
    return ordinal;
  }

  public String toString() {
    return name;
  }

  public final boolean equals(Object other) {
    return this == other;
  }

  public final int hashCode() {
    return super.hashCode();
  }

  protected final Object clone() throws CloneNotSupportedException {
    throw new CloneNotSupportedException();
  }

  public final int compareTo(E other) {
    if (getClass() != other.getClass() && getDeclaringClass() != other.getDeclaringClass()) {
      throw new ClassCastException();
    }
    return ordinal - other.ordinal();
  }

  public final Class<E> getDeclaringClass() {
    Class<?> type = getClass();
    Class<?> parent = type.getSuperclass();
    return (Class<E>) (parent == Enum.class ? type : parent);
  }

  public static <T extends Enum<T>> T valueOf(Class<T> type, String name) {
    T[] constants = type.getEnumConstants();
    if (constants == null) throw new IllegalArgumentException(type.getName() + " is not an enum class");
    if (name == null) throw new NullPointerException("Name is null");
    for (T constant : constants) {
      if (constant.name().equals(name)) return constant;
    }
    throw new IllegalArgumentException("No enum constant " + type.getCanonicalName() + "." + name);
  }
}
