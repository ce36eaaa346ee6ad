package evemaker.internal.reflect;

/** The unboxing and widening that reflection applies to a value (JLS 5.1.2). */
public final class Coercion {

  /** Each widens to those after it, except that nothing widens to char. */
  private static final String NUMERIC = "BSCIJFD";

  private Coercion() {}

  public static boolean accepts(Class<?> type, Object value) {
    if (!type.isPrimitive()) return value == null || type.isInstance(value);
    if (value == null) return false;
    if (value.getClass() == boxOf(type)) return true;
    int from = rankOf(value);
    return from >= 0 && type != char.class && from < NUMERIC.indexOf(type.descriptorString());
  }

  /** The value itself, or for a primitive type a box of exactly that type. */
  public static Object toExactType(Object value, Class<?> type) {
    if (!accepts(type, value)) throw new IllegalArgumentException("argument type mismatch");
    if (!type.isPrimitive() || value.getClass() == boxOf(type)) return value;
    Number number = value instanceof Character ? Integer.valueOf((Character) value) : (Number) value;
    if (type == short.class) return number.shortValue();
    if (type == int.class) return number.intValue();
    if (type == long.class) return number.longValue();
    if (type == float.class) return number.floatValue();
    return number.doubleValue();
  }

  /** The box of a primitive type, and any other type itself. */
  public static Class<?> boxOf(Class<?> type) {
    if (!type.isPrimitive()) return type;
    if (type == int.class) return Integer.class;
    if (type == boolean.class) return Boolean.class;
    if (type == long.class) return Long.class;
    if (type == double.class) return Double.class;
    if (type == float.class) return Float.class;
    if (type == char.class) return Character.class;
    if (type == short.class) return Short.class;
    return type == byte.class ? Byte.class : Void.class;
  }

  private static int rankOf(Object value) {
    if (value instanceof Byte) return 0;
    if (value instanceof Short) return 1;
    if (value instanceof Character) return 2;
    if (value instanceof Integer) return 3;
    if (value instanceof Long) return 4;
    return value instanceof Float ? 5 : -1;
  }
}
