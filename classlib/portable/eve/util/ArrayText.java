package eve.util;

import eve.sys.Convert;
import eve.sys.Reflection;
import java.lang.reflect.Array;

/** The text form of arrays: a size, a type, and then hexadecimal digits or one entry for each object. */
final class ArrayText {

  private ArrayText() {}

  private static int digitsOf(Class type) {
    return type == long.class || type == double.class
      ? 16
      : type == int.class || type == float.class
        ? 8
        : type == short.class || type == char.class
          ? 4
          : 2;
  }

  private static long bitsOf(Object value) {
    if (value instanceof Double) return Double.doubleToLongBits((Double) value);
    if (value instanceof Float) return Float.floatToIntBits((Float) value);
    if (value instanceof Boolean) return (Boolean) value ? 1 : 0;
    return Reflection.unwrapLong(value);
  }

  static String toHex(Object array) {
    int digits = digitsOf(array.getClass().getComponentType());
    StringBuilder hex = new StringBuilder();
    for (int i = 0; i < Array.getLength(array); i++) {
      long bits = bitsOf(Array.get(array, i));
      for (int shift = 4 * digits - 4; shift >= 0; shift -= 4) hex.append(
        TextEncoder.hex.charAt((int) (bits >> shift) & 0xf)
      );
    }
    return hex.toString();
  }

  static void fill(Object array, String hex) {
    Class type = array.getClass().getComponentType();
    int digits = digitsOf(type);
    for (int i = 0; i < Math.min(Array.getLength(array), hex.length() / digits); i++) {
      long bits = 0;
      for (int k = 0; k < digits; k++) bits = (bits << 4) | Character.digit(hex.charAt(i * digits + k), 16);
      if (type == double.class) Array.set(array, i, Double.longBitsToDouble(bits));
      else if (type == float.class) Array.set(array, i, Float.intBitsToFloat((int) bits));
      else Array.set(array, i, Reflection.toWrapper(type, bits));
    }
  }

  static String encode(Object array) {
    TextEncoder encoder = new TextEncoder();
    encoder.addValue("<size>", String.valueOf(Array.getLength(array)));
    encoder.addValue("<type>", Reflection.getEncodedName(array.getClass().getComponentType()));
    if (array instanceof Object[]) {
      for (Object item : (Object[]) array) TextEncoder.saveFullObject(item, encoder);
    } else {
      encoder.addValue("<value>", toHex(array));
    }
    return encoder.toString();
  }

  static Object decode(String text, Class context) {
    TextDecoder decoder = new TextDecoder(text);
    if (decoder.getValue("<type>") == null) return null;
    Class type = Reflection.forEncodedName(decoder.getValue("<type>"));
    if (type == null) return null;
    Object array = Array.newInstance(type, Convert.toInt(decoder.getValue("<size>")));
    if (type.isPrimitive()) {
      fill(array, mString.toString(decoder.getValue("<value>")));
    } else {
      for (int i = 2; i < Math.min(decoder.size(), Array.getLength(array) + 2); i++) Array.set(
        array,
        i - 2,
        TextEncoder.getObject(decoder.getName(i), decoder.getValue(i), context)
      );
    }
    return array;
  }
}
