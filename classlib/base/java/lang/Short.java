package java.lang;

import java.lang.constant.Constable;
import java.lang.constant.ConstantDescs;
import java.lang.constant.DynamicConstantDesc;
import java.util.Optional;

/** A boxed short, and the operations on short values. */
public final class Short extends Number implements Comparable<Short>, Constable {

  public static final short MIN_VALUE = -32768;
  public static final short MAX_VALUE = 32767;
  public static final int SIZE = 16;
  public static final int BYTES = 2;
  public static final Class<Short> TYPE = (Class<Short>) Class.primitive("short");
  /** Filled on demand, so that the class initialises without a loop. */
  private static final Short[] SMALL = new Short[256];
  private final short value;

  public Short(short value) {
    this.value = value;
  }

  public Short(String text) {
    this(parseShort(text));
  }

  public static Short valueOf(String text) {
    return valueOf(parseShort(text));
  }

  public int intValue() {
    return (int) value;
  }

  public long longValue() {
    return (long) value;
  }

  public float floatValue() {
    return (float) value;
  }

  public double doubleValue() {
    return (double) value;
  }

  public String toString() {
    return toString(value);
  }

  public int hashCode() {
    return hashCode(value);
  }

  public int compareTo(Short other) {
    return compare(value, other.value);
  }

  public static Short valueOf(short value) {
    if (value < -128 || value > 127) return new Short(value);
    int slot = value + 128;
    Short box = SMALL[slot];
    return box != null ? box : (SMALL[slot] = new Short(value));
  }

  public static Short valueOf(String text, int radix) {
    return valueOf(parseShort(text, radix));
  }

  public static short parseShort(String text) {
    return parseShort(text, 10);
  }

  public boolean equals(Object other) {
    return other instanceof Short && ((Short) other).value == value;
  }

  public static short parseShort(String text, int radix) {
    int value = Integer.parseInt(text, radix);
    if (value != (short) value) {
      throw new NumberFormatException("Value out of range. Value:\"" + text + "\" Radix:" + radix);
    }
    return (short) value;
  }

  public static Short decode(String text) {
    int value = Integer.decode(text);
    if (value != (short) value) throw new NumberFormatException("Value " + value + " out of range from input " + text);
    return valueOf((short) value);
  }

  public static String toString(short value) {
    return Integer.toString(value);
  }

  public static int hashCode(short value) {
    return value;
  }

  public static int compare(short a, short b) {
    return a - b;
  }

  public static int compareUnsigned(short a, short b) {
    return (a & 0xffff) - (b & 0xffff);
  }

  public static int toUnsignedInt(short value) {
    return value & 0xffff;
  }

  public static long toUnsignedLong(short value) {
    return value & 0xffff;
  }

  public static short reverseBytes(short value) {
    return (short) ((value << 8) | ((value >> 8) & 0xff));
  }

  public Optional<DynamicConstantDesc<Short>> describeConstable() {
    return Optional.of(
      DynamicConstantDesc.ofNamed(
        ConstantDescs.BSM_EXPLICIT_CAST,
        ConstantDescs.DEFAULT_NAME,
        ConstantDescs.CD_short,
        intValue()
      )
    );
  }
}
