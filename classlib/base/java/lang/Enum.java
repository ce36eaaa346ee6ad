package java.lang;

import java.io.Serializable;
import java.lang.constant.ClassDesc;
import java.lang.constant.Constable;
import java.lang.constant.ConstantDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.DynamicConstantDesc;
import java.lang.invoke.MethodHandles;
import java.util.Optional;

/** What every enum class extends. */
public abstract class Enum<E extends Enum<E>> implements Comparable<E>, Serializable, Constable {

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

  public final Optional<EnumDesc<E>> describeConstable() {
    return getDeclaringClass()
      .describeConstable()
      .map(type -> EnumDesc.of(type, name));
  }

  /** Names an enum's constant. */
  public static final class EnumDesc<E extends Enum<E>> extends DynamicConstantDesc<E> {

    private EnumDesc(ClassDesc type, String name) {
      super(ConstantDescs.BSM_ENUM_CONSTANT, name, type);
    }

    public static <E extends Enum<E>> EnumDesc<E> of(ClassDesc type, String name) {
      return new EnumDesc<>(type, name);
    }

    public E resolveConstantDesc(MethodHandles.Lookup lookup) throws ReflectiveOperationException {
      return Enum.valueOf((Class<E>) ((ConstantDesc) constantType()).resolveConstantDesc(lookup), constantName());
    }

    public String toString() {
      return "EnumDesc[" + constantType().displayName() + "." + constantName() + "]";
    }
  }
}
