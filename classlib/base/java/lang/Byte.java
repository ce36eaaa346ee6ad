package java.lang;

import java.lang.constant.Constable;
import java.lang.constant.ConstantDescs;
import java.lang.constant.DynamicConstantDesc;
import java.util.Optional;

/** A boxed byte, and the operations on byte values. */
public final class Byte extends Number implements Comparable<Byte>, Constable {

  public static final byte MIN_VALUE = -128;
  public static final byte MAX_VALUE = 127;
  public static final int SIZE = 8;
  public static final int BYTES = 1;
  public static final Class<Byte> TYPE = (Class<Byte>) Class.primitive("byte");
  /** Filled on demand, so that the class initialises without a loop. */
  private static final Byte[] SMALL = new Byte[256];
  private final byte value;

  public Byte(byte value) {
    this.value = value;
  }

  public Byte(String text) {
    this(parseByte(text));
  }

  public static Byte valueOf(String text) {
    return valueOf(parseByte(text));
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

  public int compareTo(Byte other) {
    return compare(value, other.value);
  }

  public static Byte valueOf(byte value) {
    int slot = value + 128;
    Byte box = SMALL[slot];
    return box != null ? box : (SMALL[slot] = new Byte(value));
  }

  public static Byte valueOf(String text, int radix) {
    return valueOf(parseByte(text, radix));
  }

  public static byte parseByte(String text) {
    return parseByte(text, 10);
  }

  public boolean equals(Object other) {
    return other instanceof Byte && ((Byte) other).value == value;
  }

  public static byte parseByte(String text, int radix) {
    int value = Integer.parseInt(text, radix);
    if (value != (byte) value) {
      throw new NumberFormatException("Value out of range. Value:\"" + text + "\" Radix:" + radix);
    }
    return (byte) value;
  }

  public static Byte decode(String text) {
    int value = Integer.decode(text);
    if (value != (byte) value) throw new NumberFormatException("Value " + value + " out of range from input " + text);
    return valueOf((byte) value);
  }

  public static String toString(byte value) {
    return Integer.toString(value);
  }

  public static int hashCode(byte value) {
    return value;
  }

  public static int compare(byte a, byte b) {
    return a - b;
  }

  public static int compareUnsigned(byte a, byte b) {
    return (a & 0xff) - (b & 0xff);
  }

  public static int toUnsignedInt(byte value) {
    return value & 0xff;
  }

  public static long toUnsignedLong(byte value) {
    return value & 0xff;
  }

  public Optional<DynamicConstantDesc<Byte>> describeConstable() {
    return Optional.of(
      DynamicConstantDesc.ofNamed(
        ConstantDescs.BSM_EXPLICIT_CAST,
        ConstantDescs.DEFAULT_NAME,
        ConstantDescs.CD_byte,
        intValue()
      )
    );
  }
}
