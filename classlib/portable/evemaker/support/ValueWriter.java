package evemaker.support;

import eve.data.DataUtils;
import eve.sys.Reflection;
import eve.sys.Wrapper;
import eve.util.ByteArray;
import eve.util.ByteEncodable;
import eve.util.Encodable;
import eve.util.Stringable;
import eve.util.TextEncodable;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.Vector;

/** Writes values in the bytes of {@link ByteEncoder}. docs/remote.md describes them. */
public final class ValueWriter {

  private final ByteArray out;
  private int depth;

  public ValueWriter(ByteArray out) {
    this.out = out;
  }

  /** A string that a zero ends. */
  public ValueWriter text(String text) {
    if (text == null) return value(null, false);
    out.append((byte) '$');
    name(text);
    return this;
  }

  public ValueWriter value(Wrapper value) {
    int type = value == null ? Wrapper.OBJECT : value.getType();
    if (type == Wrapper.NONE || type == Wrapper.VOID) throw new IllegalArgumentException(
      "There is no value to encode."
    );
    return value(value == null ? null : value.toJavaWrapper(), type != Wrapper.OBJECT);
  }

  public ValueWriter value(Object value, boolean isPrimitive) {
    if (value == null) out.append((byte) 0);
    else if (isPrimitive) primitive(value);
    else if (value instanceof String) chars('%', ((String) value).toCharArray());
    else if (value instanceof char[]) chars('#', (char[]) value);
    else if (value instanceof byte[]) bytes((byte[]) value, 0, ((byte[]) value).length);
    else if (!value.getClass().isArray()) object(value);
    else if (value.getClass().getComponentType().isPrimitive()) primitives(value);
    else objects((Object[]) value);
    return this;
  }

  public ValueWriter bytes(byte[] bytes, int start, int count) {
    out.append((byte) 'b');
    length(count);
    out.append(bytes, start, count);
    return this;
  }

  /** An object's state, without its class. */
  public void state(Object value) {
    if (value instanceof ByteEncodable) ((ByteEncodable) value).encodeBytes(out);
    else if (value instanceof TextEncodable) value(((TextEncodable) value).textEncode(), false);
    else if (value instanceof Stringable) value(value.toString(), false);
    else if (value instanceof Vector) for (Object item : ((Vector) value).toArray()) value(item, false);
    else if (value instanceof Encodable) fields(value);
    else value(value.toString(), false);
  }

  public void fields(Object owner) {
    for (Field field : DataUtils.getCachedFieldList(owner.getClass(), owner, false)) {
      value(field.getName(), false).value(Fields.get(field, owner), field.getType().isPrimitive());
    }
  }

  private void object(Object value) {
    ValueWriter inner = inner(value.getClass().getName());
    inner.state(value);
    counted('L', inner.out);
  }

  private void objects(Object[] items) {
    Class type = items.getClass().getComponentType();
    ValueWriter inner = inner(type == String.class ? "$" : type == Object.class ? "#" : type.getName());
    inner.length(items.length);
    for (Object item : items) inner.value(item, false);
    counted('[', inner.out);
  }

  private ValueWriter inner(String className) {
    if (depth == ValueReader.MAXIMUM_DEPTH) {
      throw new IllegalArgumentException("An object cannot be encoded: it is nested too deeply, or holds itself.");
    }
    ValueWriter inner = new ValueWriter(new ByteArray());
    inner.depth = depth + 1;
    inner.name(className);
    return inner;
  }

  private void primitive(Object value) {
    char type = Reflection.getWrapperType(Fields.unboxed(value.getClass()));
    int number = type == 'I' ? (Integer) value : 0;
    if (type == 'Z') {
      out.append((byte) ((Boolean) value ? 'Z' : 'Y'));
    } else if (value.equals(0L) || value.equals(0f) || value.equals(0d)) {
      out.append((byte) (type == 'J' ? ';' : type == 'F' ? ',' : '.'));
    } else if (type == 'I' && number == (short) number) {
      int size = number == 0 ? 0 : number == (byte) number ? 1 : 2;
      out.append((byte) ('0' + size));
      if (size > 0) out.appendInt(number, size);
    } else {
      out.append((byte) type);
      bits(type, value);
    }
  }

  private void primitives(Object array) {
    char type = Reflection.getWrapperType(array.getClass().getComponentType());
    out.append((byte) Character.toLowerCase(type));
    length(Array.getLength(array));
    for (int i = 0; i < Array.getLength(array); i++) bits(type, Array.get(array, i));
  }

  private void bits(char type, Object value) {
    if (type == 'Z') out.append((byte) ((Boolean) value ? 1 : 0));
    else if (type == 'C') out.appendInt((Character) value, 2);
    else if (type == 'J') out.appendLong((Long) value);
    else if (type == 'F' || type == 'D') out.appendLong(Double.doubleToLongBits(((Number) value).doubleValue()));
    else out.appendInt(((Number) value).intValue(), ValueReader.sizeOf(type));
  }

  private void chars(char tag, char[] chars) {
    counted(tag, Utf8.encode(chars, 0, chars.length, true, new ByteArray()));
  }

  private void counted(char tag, ByteArray content) {
    out.append((byte) tag);
    length(content.length);
    if (content.length > 0) out.append(content.data, 0, content.length);
  }

  private void name(String text) {
    Utf8.encode(text.toCharArray(), 0, text.length(), true, out).append((byte) 0);
  }

  private void length(int count) {
    if (count < 0x80) out.append((byte) count);
    else if (count < 0x4000) out.appendInt(0x8000 | count, 2);
    else out.appendInt(0xc0000000 | count);
  }
}
