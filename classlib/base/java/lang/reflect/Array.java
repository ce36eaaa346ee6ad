package java.lang.reflect;

import evemaker.internal.reflect.Coercion;

/** Makes and uses arrays whose type is known only at run time. */
public final class Array {

  private Array() {}

  public static Object newInstance(Class<?> component, int length) {
    if (component == void.class) throw new IllegalArgumentException();
    return create(component, length);
  }

  public static Object newInstance(Class<?> element, int... lengths) {
    if (lengths.length == 0) throw new IllegalArgumentException("Empty dimensions array.");
    Class<?> component = element;
    for (int i = 1; i < lengths.length; i++) component = component.arrayType();
    return createNested(component, lengths, 0);
  }

  public static int getLength(Object array) {
    componentOf(array);
    return lengthOf(array);
  }

  public static Object get(Object array, int index) {
    Class<?> type = componentOf(array);
    if (type == boolean.class) return ((boolean[]) array)[index];
    if (type == byte.class) return ((byte[]) array)[index];
    if (type == char.class) return ((char[]) array)[index];
    if (type == short.class) return ((short[]) array)[index];
    if (type == int.class) return ((int[]) array)[index];
    if (type == long.class) return ((long[]) array)[index];
    if (type == float.class) return ((float[]) array)[index];
    if (type == double.class) return ((double[]) array)[index];
    return ((Object[]) array)[index];
  }

  public static void set(Object array, int index, Object value) {
    Class<?> type = componentOf(array);
    Object exact = Coercion.toExactType(value, type);
    if (type == boolean.class) ((boolean[]) array)[index] = (Boolean) exact;
    else if (type == byte.class) ((byte[]) array)[index] = (Byte) exact;
    else if (type == char.class) ((char[]) array)[index] = (Character) exact;
    else if (type == short.class) ((short[]) array)[index] = (Short) exact;
    else if (type == int.class) ((int[]) array)[index] = (Integer) exact;
    else if (type == long.class) ((long[]) array)[index] = (Long) exact;
    else if (type == float.class) ((float[]) array)[index] = (Float) exact;
    else if (type == double.class) ((double[]) array)[index] = (Double) exact;
    else ((Object[]) array)[index] = exact;
  }

  public static boolean getBoolean(Object array, int index) {
    return (Boolean) Coercion.toExactType(get(ofPrimitives(array), index), boolean.class);
  }

  public static void setBoolean(Object array, int index, boolean value) {
    set(ofPrimitives(array), index, value);
  }

  public static byte getByte(Object array, int index) {
    return (Byte) Coercion.toExactType(get(ofPrimitives(array), index), byte.class);
  }

  public static void setByte(Object array, int index, byte value) {
    set(ofPrimitives(array), index, value);
  }

  public static char getChar(Object array, int index) {
    return (Character) Coercion.toExactType(get(ofPrimitives(array), index), char.class);
  }

  public static void setChar(Object array, int index, char value) {
    set(ofPrimitives(array), index, value);
  }

  public static short getShort(Object array, int index) {
    return (Short) Coercion.toExactType(get(ofPrimitives(array), index), short.class);
  }

  public static void setShort(Object array, int index, short value) {
    set(ofPrimitives(array), index, value);
  }

  public static int getInt(Object array, int index) {
    return (Integer) Coercion.toExactType(get(ofPrimitives(array), index), int.class);
  }

  public static void setInt(Object array, int index, int value) {
    set(ofPrimitives(array), index, value);
  }

  public static long getLong(Object array, int index) {
    return (Long) Coercion.toExactType(get(ofPrimitives(array), index), long.class);
  }

  public static void setLong(Object array, int index, long value) {
    set(ofPrimitives(array), index, value);
  }

  public static float getFloat(Object array, int index) {
    return (Float) Coercion.toExactType(get(ofPrimitives(array), index), float.class);
  }

  public static void setFloat(Object array, int index, float value) {
    set(ofPrimitives(array), index, value);
  }

  public static double getDouble(Object array, int index) {
    return (Double) Coercion.toExactType(get(ofPrimitives(array), index), double.class);
  }

  public static void setDouble(Object array, int index, double value) {
    set(ofPrimitives(array), index, value);
  }

  private static Object createNested(Class<?> component, int[] lengths, int level) {
    Object array = newInstance(component, lengths[level]);
    for (int i = 0; level + 1 < lengths.length && i < lengths[level]; i++) {
      ((Object[]) array)[i] = createNested(component.getComponentType(), lengths, level + 1);
    }
    return array;
  }

  private static Class<?> componentOf(Object array) {
    Class<?> component = array.getClass().getComponentType();
    if (component == null) throw new IllegalArgumentException("Argument is not an array");
    return component;
  }

  private static Object ofPrimitives(Object array) {
    if (componentOf(array).isPrimitive()) return array;
    throw new IllegalArgumentException("Argument is not an array of primitive type");
  }

  private static native Object create(Class<?> component, int length);

  private static native int lengthOf(Object array);
}
