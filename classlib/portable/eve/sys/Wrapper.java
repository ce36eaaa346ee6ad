package eve.sys;

import eve.data.DataUnit;
import eve.util.CharArray;
import eve.util.Stringable;
import eve.util.Utils;
import eve.util.mString;
import evemaker.support.Fields;
import java.lang.reflect.Field;

/** Holds one value of any type; the type is the letter that class files use for it. */
public class Wrapper extends Number implements DataUnit, DataConverter {

  public static final int BOOLEAN = 90;
  public static final int BYTE = 66;
  public static final int CHAR = 67;
  public static final int DOUBLE = 68;
  public static final int FLOAT = 70;
  public static final int INT = 73;
  public static final int LONG = 74;
  public static final int NONE = 0;
  public static final int OBJECT = 76;
  public static final int SHORT = 83;
  public static final int VOID = 86;

  private static final int ARRAY = '[';
  public static final Wrapper[] noParameter = {};
  protected int type;
  protected Object objValue;

  public static Wrapper getCached() {
    return new Wrapper();
  }

  public void cache() {
    clear();
  }

  public void cached() {
    clear();
  }

  public static void cache(Wrapper finished) {
    if (finished != null) finished.clear();
  }

  private Wrapper hold(int type, Object value) {
    this.type = type == ARRAY ? OBJECT : type;
    objValue = value;
    return this;
  }

  private Object held(int wanted) {
    if (type != wanted) throw new IllegalStateException("The wrapper holds another type");
    return objValue;
  }

  public int getType() {
    return type;
  }

  public Wrapper setType(int type) {
    return zero(type);
  }

  public Wrapper clear() {
    return hold(NONE, null);
  }

  public boolean isNull() {
    return type != OBJECT || objValue == null;
  }

  public boolean isInstance(Class wanted) {
    return type == OBJECT && wanted.isInstance(objValue);
  }

  public Wrapper setBoolean(boolean value) {
    return hold(BOOLEAN, value);
  }

  public Wrapper setByte(byte value) {
    return hold(BYTE, value);
  }

  public Wrapper setChar(char value) {
    return hold(CHAR, value);
  }

  public Wrapper setShort(short value) {
    return hold(SHORT, value);
  }

  public Wrapper setInt(int value) {
    return hold(INT, value);
  }

  public Wrapper setLong(long value) {
    return hold(LONG, value);
  }

  public Wrapper setFloat(float value) {
    return hold(FLOAT, value);
  }

  public Wrapper setDouble(double value) {
    return hold(DOUBLE, value);
  }

  public Wrapper setObject(Object value) {
    return hold(OBJECT, value);
  }

  public boolean getBoolean() {
    return (Boolean) held(BOOLEAN);
  }

  public byte getByte() {
    return (Byte) held(BYTE);
  }

  public char getChar() {
    return (Character) held(CHAR);
  }

  public short getShort() {
    return (Short) held(SHORT);
  }

  public int getInt() {
    return (Integer) held(INT);
  }

  public long getLong() {
    return (Long) held(LONG);
  }

  public float getFloat() {
    return (Float) held(FLOAT);
  }

  public double getDouble() {
    return (Double) held(DOUBLE);
  }

  public Object getObject() {
    return held(OBJECT);
  }

  public Object getArray() {
    return getObject();
  }

  public Object getObject(Class wanted) {
    return isInstance(wanted) ? objValue : null;
  }

  public static Object getObject(Wrapper wrapper, Class wanted) {
    return wrapper == null ? null : wrapper.getObject(wanted);
  }

  public boolean booleanValue() {
    return Boolean.TRUE.equals(objValue);
  }

  public int intValue() {
    return (int) longValue();
  }

  public long longValue() {
    return isNumeric() ? Reflection.unwrapLong(objValue) : 0;
  }

  public float floatValue() {
    return (float) doubleValue();
  }

  public double doubleValue() {
    return isNumeric() ? Reflection.unwrapDouble(objValue) : 0;
  }

  private boolean isNumeric() {
    return objValue instanceof Number || objValue instanceof Character;
  }

  public boolean isCompatibleWith(int wanted) {
    return type == (wanted == ARRAY ? OBJECT : wanted);
  }

  public short toShort() {
    return (short) longValue();
  }

  public int toInt() {
    return intValue();
  }

  public long toLong() {
    return longValue();
  }

  public double toDouble() {
    return doubleValue();
  }

  public static int toWrapperType(Class type) {
    return Reflection.getWrapperType(type);
  }

  public static int getWrapperType(Object value) {
    return value == null || value.getClass().isArray() ? OBJECT : toWrapperType(Fields.unboxed(value.getClass()));
  }

  public static boolean isJavaWrapper(Object value) {
    return getWrapperType(value) != OBJECT;
  }

  public Class getDataClass() {
    if (type != OBJECT) return Reflection.forEncodedName(String.valueOf((char) type));
    return objValue == null ? Object.class : objValue.getClass();
  }

  public Wrapper zero() {
    return zero(type);
  }

  public Wrapper zero(Class type) {
    return zero(toWrapperType(type));
  }

  public Wrapper zero(int type) {
    return hold(type, Reflection.createZeroValue(Reflection.forEncodedName(String.valueOf((char) type))));
  }

  public Wrapper fromJavaWrapper(Object value) {
    return hold(getWrapperType(value), value);
  }

  public Wrapper fromJavaWrapper(Object value, Class type) {
    return hold(toWrapperType(type), widenJavaWrapper(value, type));
  }

  public Object toJavaWrapper() {
    return objValue;
  }

  public static Object toJavaWrapper(Object value) {
    return value instanceof Wrapper ? ((Wrapper) value).objValue : value;
  }

  public static Wrapper toEveWrapper(Object value) {
    return value instanceof Wrapper ? (Wrapper) value : new Wrapper().fromJavaWrapper(value);
  }

  public static Wrapper toEveWrapper(Object value, Class type) {
    return new Wrapper().fromJavaWrapper(toJavaWrapper(value), type);
  }

  public static Object[] toJavaWrappers(Wrapper[] wrappers) {
    Object[] values = new Object[wrappers == null ? 0 : wrappers.length];
    for (int i = 0; i < values.length; i++) values[i] = toJavaWrapper(wrappers[i]);
    return values;
  }

  public static Wrapper[] toEveWrappers(Object[] values) {
    Wrapper[] wrappers = new Wrapper[values == null ? 0 : values.length];
    for (int i = 0; i < wrappers.length; i++) wrappers[i] = toEveWrapper(values[i]);
    return wrappers;
  }

  public static Wrapper[] toEveWrappers(Object[] values, Class[] types) {
    Wrapper[] wrappers = new Wrapper[values == null ? 0 : values.length];
    for (int i = 0; i < wrappers.length; i++) wrappers[i] = toEveWrapper(values[i], types[i]);
    return wrappers;
  }

  public static Object widenJavaWrapper(Object value, Class type) throws IllegalArgumentException {
    if (!type.isPrimitive() || type == void.class) return value;
    if (type == double.class || type == float.class) return Reflection.toWrapper(type, Reflection.unwrapDouble(value));
    return Reflection.toWrapper(type, Reflection.unwrapLong(value));
  }

  public boolean getFromField(Field field, Object owner) {
    try {
      fromJavaWrapper(Fields.get(field, owner), field.getType());
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  public boolean putInField(Field field, Object owner) {
    try {
      Fields.set(field, owner, objValue);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /** Null when there is no conversion. */
  public static Object doConvertData(Object value, Class from, Class to) {
    value = toJavaWrapper(value);
    if (to.isInstance(value)) return value;
    if (to == String.class) return mString.toString(value);
    Class plain = Fields.unboxed(to);
    if (plain.isPrimitive()) {
      return isJavaWrapper(value)
        ? widenJavaWrapper(value, plain)
        : Fields.parse(plain, mString.toString(value).trim());
    }
    Object fresh = value != null && Stringable.class.isAssignableFrom(to) ? Reflection.newInstance(to) : null;
    if (fresh != null) ((Stringable) fresh).fromString(value.toString());
    return fresh;
  }

  public static boolean doConvertData(Wrapper source, Class from, Wrapper destination, Class to) {
    Object converted = doConvertData(source, from, to);
    if (converted == null && source.objValue != null) return false;
    destination.fromJavaWrapper(converted, to);
    return true;
  }

  public boolean convertData(Wrapper source, Class from, Wrapper destination, Class to) {
    return doConvertData(source, from, destination, to);
  }

  public void fromString(String text) {
    if (type == OBJECT || type == NONE) setObject(text);
    else objValue = Fields.parse(getDataClass(), text);
  }

  public void copyFrom(Object other) {
    if (other instanceof Wrapper) hold(((Wrapper) other).type, ((Wrapper) other).objValue);
  }

  public Object getNew() {
    return new Wrapper();
  }

  public Object getCopy() {
    return new Wrapper().hold(type, objValue);
  }

  public int compareTo(Object other) {
    return Integer.signum(Utils.compare(objValue, toJavaWrapper(other)));
  }

  public String toString() {
    return mString.toString(objValue);
  }

  public CharArray toString(CharArray destination) {
    return CharArray.unNull(destination).append(toString());
  }

  /** As the others, but decimal numbers and dates are written and read in the way of the locale. */
  public static boolean doConvertData(Locale locale, Wrapper source, Class from, Wrapper destination, Class to) {
    if (locale != null && to == String.class) {
      destination.setObject(source.toString(null, locale).toString());
      return true;
    }
    if (locale != null && source.objValue instanceof String && (to == double.class || to == float.class)) {
      source = new Wrapper().setObject(source.toString().replace(locale.getString(Locale.DecimalSeparator), "."));
    }
    return doConvertData(source, from, destination, to);
  }

  public CharArray toString(CharArray destination, Locale locale) {
    String text = mString.toString(objValue, locale);
    boolean isDecimal = locale != null && (type == DOUBLE || type == FLOAT);
    return CharArray.unNull(destination).append(
      isDecimal ? text.replace(".", locale.getString(Locale.DecimalSeparator)) : text
    );
  }
}
