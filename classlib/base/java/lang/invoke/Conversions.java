package java.lang.invoke;

import evemaker.internal.reflect.Coercion;
import java.lang.reflect.Array;

/** What {@code asType} and {@code explicitCastArguments} do to a value. A primitive travels in a box of exactly its type. */
final class Conversions {

  private static final Class<?>[] PRIMITIVES = {
    boolean.class,
    byte.class,
    short.class,
    char.class,
    int.class,
    long.class,
    float.class,
    double.class,
  };

  private Conversions() {}

  /** The primitive of a box, and any other type itself. */
  static Class<?> primitiveOf(Class<?> type) {
    for (Class<?> primitive : PRIMITIVES) if (Coercion.boxOf(primitive) == type) return primitive;
    return type;
  }

  static Object zeroOf(Class<?> type) {
    return type.isPrimitive() && type != void.class ? Array.get(Array.newInstance(type, 1), 0) : null;
  }

  /** Whether any value of the one type can be converted to the other. */
  static boolean isPossible(Class<?> from, Class<?> to) {
    if (from == to || from == void.class || to == void.class) return true;
    if (from.isPrimitive()) return to.isPrimitive()
      ? Coercion.accepts(to, zeroOf(from))
      : to.isAssignableFrom(Coercion.boxOf(from));
    if (!to.isPrimitive() || from.isAssignableFrom(Coercion.boxOf(to))) return true;
    return primitiveOf(from) != from && isPossible(primitiveOf(from), to);
  }

  /** Whether the value travels as it is, and surely has the type. */
  static boolean isFree(Class<?> from, Class<?> to) {
    return from == to || (from != void.class && to.isAssignableFrom(Coercion.boxOf(from)));
  }

  static Object convert(Object value, Class<?> to) {
    if (to == void.class) return null;
    if (!to.isPrimitive()) return to.cast(value);
    if (value.getClass() == Coercion.boxOf(to)) return value;
    if (Coercion.accepts(to, value)) return Coercion.toExactType(value, to);
    throw new ClassCastException("Cannot cast " + value.getClass().getName() + " to " + Coercion.boxOf(to).getName());
  }

  /** Also narrows, takes null as zero, and takes a boolean as the lowest bit. */
  static Object cast(Object value, Class<?> to) {
    if (to == void.class || !to.isPrimitive()) return convert(value, to);
    if (value == null) return zeroOf(to);
    if (value instanceof Boolean) return to == boolean.class ? value : cast((Boolean) value ? 1 : 0, to);
    if (primitiveOf(value.getClass()) == value.getClass()) return convert(value, to);
    Number number = value instanceof Character ? Integer.valueOf((Character) value) : (Number) value;
    if (to == boolean.class) return (number.byteValue() & 1) != 0;
    if (to == byte.class) return number.byteValue();
    if (to == short.class) return number.shortValue();
    if (to == char.class) return (char) number.intValue();
    if (to == int.class) return number.intValue();
    if (to == long.class) return number.longValue();
    if (to == float.class) return number.floatValue();
    return number.doubleValue();
  }
}
