package evemaker.database;

import eve.data.IDate;
import eve.data.ITime;
import eve.data.PlainDate;
import eve.data.PlainTime;
import eve.database.DatabaseIOException;
import eve.database.DatabaseTypes;
import eve.database.TimeStamp;
import eve.math.BigDecimal;
import eve.math.Decimal;
import eve.sys.DayOfYear;
import eve.sys.Time;
import eve.sys.TimeOfDay;
import eve.sys.Wrapper;
import eve.util.ByteArray;
import eve.util.ByteEncoder;
import eve.util.CharArray;
import eve.util.Intable;
import evemaker.support.Fields;
import java.io.IOException;

/** Converts between the values that programs use and those that {@link RecordBytes} stores. */
public final class Values implements DatabaseTypes {

  /** By type. */
  private static final Class[] CLASSES = {
    null,
    int.class,
    long.class,
    boolean.class,
    String.class,
    double.class,
    ByteArray.class,
    Time.class,
    Decimal.class,
    DayOfYear.class,
    TimeOfDay.class,
    TimeStamp.class,
    Object.class,
    PlainDate.class,
    PlainTime.class,
  };

  private Values() {}

  public static Class classOf(int type) {
    if (!isType(type)) throw new IllegalArgumentException("There is no field type " + type);
    return CLASSES[type];
  }

  public static boolean isType(int type) {
    return type >= INTEGER && type <= PLAIN_TIME;
  }

  public static int typeOf(Class type) {
    for (int i = INTEGER; i <= PLAIN_TIME; i++) if (CLASSES[i] == type) return i;
    if (type == byte[].class) return BYTE_ARRAY;
    for (int i : new int[] { DATE, TIME, TIMESTAMP, DATE_TIME, DECIMAL, PLAIN_DATE, PLAIN_TIME }) {
      if (CLASSES[i].isAssignableFrom(type)) return i;
    }
    return JAVA_OBJECT;
  }

  /** A new object that a value of the type can be read into. */
  private static Object holder(int type) {
    switch (type) {
      case STRING:
        return new CharArray();
      case BYTE_ARRAY:
        return new ByteArray();
      case DATE_TIME:
        return new Time();
      case DECIMAL:
        return new Decimal();
      case DATE:
        return new DayOfYear();
      case TIME:
        return new TimeOfDay();
      case TIMESTAMP:
        return new TimeStamp();
      case PLAIN_DATE:
        return new PlainDate();
      case PLAIN_TIME:
        return new PlainTime();
      default:
        return null;
    }
  }

  public static Wrapper zero(int type) {
    return classOf(type).isPrimitive() ? new Wrapper().zero(classOf(type)) : new Wrapper().setObject(holder(type));
  }

  static Object toStored(int type, Object value) {
    if (value instanceof Wrapper) value = ((Wrapper) value).toJavaWrapper();
    switch (type) {
      case INTEGER:
        return value instanceof Number ? (Object) ((Number) value).intValue() : parse(type, value);
      case LONG:
        return value instanceof Number ? (Object) ((Number) value).longValue() : parse(type, value);
      case DOUBLE:
        return value instanceof Number ? (Object) ((Number) value).doubleValue() : parse(type, value);
      case BOOLEAN:
        return value instanceof Boolean ? value : parse(type, value);
      case STRING:
        return value == null ? "" : value instanceof char[] ? new String((char[]) value) : value.toString();
      case BYTE_ARRAY:
        return value instanceof ByteArray ? ((ByteArray) value).toBytes() : expect(byte[].class, type, value);
      case DECIMAL:
        if (value instanceof Decimal) return ((Decimal) value).getJavaBigDecimal();
        if (value instanceof BigDecimal) return BigDecimal.toJavaBigDecimal((BigDecimal) value);
        return value instanceof java.math.BigDecimal
          ? value
          : new java.math.BigDecimal(value == null ? "0" : value.toString());
      case JAVA_OBJECT:
        if (value == null) return null;
        ByteArray encoded = new ByteArray();
        new ByteEncoder().encodeObject(encoded, value);
        return encoded.toBytes();
      case PLAIN_DATE:
        return value == null ? 0 : expect(IDate.class, type, value).getDate(null).getInt();
      case PLAIN_TIME:
        return value == null ? 0 : expect(ITime.class, type, value).getTime(null).getInt();
      default:
        classOf(type);
        return value == null ? RecordBytes.NULL : expect(Time.class, type, value).getEncodedTime();
    }
  }

  private static Object parse(int type, Object value) {
    if (value == null) throw new IllegalArgumentException("A field of type " + classOf(type) + " cannot be null");
    return Fields.parse(classOf(type), value.toString());
  }

  private static <T> T expect(Class<T> wanted, int type, Object value) {
    if (value == null || wanted.isInstance(value)) return wanted.cast(value);
    throw new IllegalArgumentException(
      "A field of type " + classOf(type).getName() + " cannot hold a " + value.getClass().getName()
    );
  }

  /** Fills the destination if it can hold the value, and otherwise makes a new object. */
  static Object fromStored(int type, Object stored, Object destination) {
    if (stored == null) return null;
    switch (type) {
      case INTEGER:
      case LONG:
      case DOUBLE:
      case BOOLEAN:
        return stored;
      case STRING:
        if (!(destination instanceof CharArray)) return stored;
        ((CharArray) destination).setLength(0);
        return ((CharArray) destination).append((String) stored);
      case JAVA_OBJECT:
        return decodeObject((byte[]) stored, destination);
      default:
    }
    boolean isTime = RecordBytes.isTime(type);
    if (!(isTime ? Time.class : CLASSES[type]).isInstance(destination)) destination = holder(type);
    if (isTime && (Long) stored == RecordBytes.NULL) return null;
    if (isTime) ((Time) destination).setEncodedTime((Long) stored);
    else if (type == BYTE_ARRAY) ((ByteArray) destination).copyFrom((byte[]) stored);
    else if (type == DECIMAL) ((Decimal) destination).setJavaBigDecimal((java.math.BigDecimal) stored);
    else ((Intable) destination).setInt((Integer) stored);
    return destination;
  }

  private static Object decodeObject(byte[] bytes, Object destination) {
    try {
      boolean fits =
        destination != null &&
        !(destination instanceof String) &&
        !destination.getClass().isArray() &&
        destination
          .getClass()
          .getName()
          .equals(ByteEncoder.classOfData(bytes, 0, bytes.length));
      return new ByteEncoder().decodeObject(bytes, 0, bytes.length, fits ? destination : null);
    } catch (IOException e) {
      throw new DatabaseIOException(e);
    } catch (RuntimeException e) {
      throw new DatabaseIOException(new IOException("A record holds an object that cannot be decoded: " + e, e));
    } catch (ClassNotFoundException e) {
      throw new DatabaseIOException(
        new IOException("A record holds an object of the absent class " + e.getMessage(), e)
      );
    }
  }

  /** ByteEncoder stores an object that it cannot take apart, such as a boxed number, as its class and its text. */
  static String textOfObject(byte[] bytes) {
    try {
      int at = bytes.length < 2 || bytes[0] != 'L' ? bytes.length : bytes[1] >= 0 ? 2 : (bytes[1] & 0x40) == 0 ? 3 : 5;
      while (at < bytes.length && bytes[at] != 0) at++;
      if (++at >= bytes.length || !ByteEncoder.isString(bytes, at, bytes.length - at)) return null;
      return (String) decodeObject(java.util.Arrays.copyOfRange(bytes, at, bytes.length), null);
    } catch (IOException e) {
      throw new DatabaseIOException(e);
    }
  }
}
