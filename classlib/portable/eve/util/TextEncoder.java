package eve.util;

import eve.data.DataUtils;
import eve.data.Property;
import eve.data.PropertyList;
import eve.sys.Reflection;
import eve.sys.Wrapper;
import evemaker.support.Fields;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.Vector;

/** Writes names and values in the style of a URL's query, and objects as such lists. */
public class TextEncoder {

  /** The classes whose own fields an object has already written here. */
  public final Set<Class> finishedClasses = new HashSet<>();

  public static final String hex = "0123456789ABCDEF";

  public int entries;
  private final StringBuilder text = new StringBuilder();

  public void addValue(String name, String value) {
    if (entries++ > 0) text.append('&');
    text
      .append(eve.net.URL.encodeURL(name, true))
      .append('=')
      .append(eve.net.URL.encodeURL(mString.toString(value), true));
  }

  protected void addValue(String name, char[] value, int start, int length) {
    addValue(name, new String(value, start, length));
  }

  public void addValues(PropertyList values) {
    for (Object each : values.toArray()) {
      Property property = (Property) each;
      if (property.value != null) addValue(property.name, toString(property.value));
    }
  }

  public void addValues(Map values) {
    for (Object key : values.keySet()) addValue(key.toString(), toString(values.get(key)));
  }

  public void clear() {
    text.setLength(0);
    entries = 0;
  }

  public String toString() {
    return text.toString();
  }

  public SubString toSubString(SubString destination) {
    return (destination == null ? new SubString() : destination).set(toString());
  }

  /** Adds an object under the name of its class; no name stands for a string, or with no text for null. */
  public static void saveFullObject(Object value, TextEncoder encoder) {
    boolean unnamed = value == null || (value instanceof String && !value.equals(""));
    encoder.addValue(unnamed ? "" : value.getClass().getName().replace('.', '/'), toString(value));
  }

  public static Object getFullObject(String text, Class context) {
    TextDecoder decoder = new TextDecoder(text);
    return decoder.size() == 0 ? null : getObject(decoder.getName(0), decoder.getValue(0), context);
  }

  public static Object getObject(String className, String text, Class context) {
    if (className == null) return null;
    if (className.isEmpty()) return text.isEmpty() ? null : text;
    Class type = Reflection.forName(className.replace('/', '.'), context);
    return type == null ? null : valueOf(type, null, text, context);
  }

  public static Object arrayFromText(String text, Class context) {
    return ArrayText.decode(text, context);
  }

  public static String toString(Object value) {
    if (value == null) return "";
    if (value instanceof TextEncodable) return ((TextEncodable) value).textEncode();
    if (value instanceof Stringable) return value.toString();
    if (value.getClass().isArray()) return ArrayText.encode(value);
    TextEncoder encoder = new TextEncoder();
    if (value instanceof Vector) {
      for (Object item : ((Vector) value).toArray()) saveFullObject(item, encoder);
    } else if (value instanceof Encodable) {
      for (Field field : DataUtils.getCachedFieldList(value.getClass(), value, false))
        encoder.addValue(field.getName(), withClass(field, value));
    } else {
      return value.toString();
    }
    return encoder.toString();
  }

  private static String withClass(Field field, Object owner) {
    if (field.getType().isPrimitive()) return toString(field, owner, null);
    TextEncoder encoder = new TextEncoder();
    saveFullObject(Fields.get(field, owner), encoder);
    return encoder.toString();
  }

  public static String toString(Field field, Object owner, Wrapper scratch) {
    return toString(Fields.get(field, owner));
  }

  public static void fromString(Field field, Object owner, String text, Wrapper scratch) {
    Fields.set(field, owner, valueOf(field.getType(), Fields.get(field, owner), text, owner.getClass()));
  }

  private static Object valueOf(Class type, Object current, String text, Class context) {
    if (type == String.class || (type == Object.class && (current == null || current instanceof String))) return text;
    Object simple = Fields.parse(type, text);
    if (simple != null) return simple;
    if (type.isArray()) return ArrayText.decode(text, context);
    if (current == null && !(text.isEmpty() && type != Vector.class)) current = Reflection.newInstance(type);
    if (current != null) fromString(current, text, context);
    return current;
  }

  public static void fromString(Object target, String text) {
    if (target != null) fromString(target, text, target.getClass());
  }

  public static void fromString(Object target, String text, Class context) {
    if (target instanceof TextEncodable) {
      ((TextEncodable) target).textDecode(text);
    } else if (target instanceof Stringable) {
      ((Stringable) target).fromString(text);
    } else if (target instanceof StringBuffer) {
      ((StringBuffer) target).replace(0, ((StringBuffer) target).length(), text);
    } else if (target instanceof Vector) {
      TextDecoder decoder = new TextDecoder(text);
      ((Vector) target).clear();
      for (int i = 0; i < decoder.size(); i++) ((Vector) target).addElement(
        getObject(decoder.getName(i), decoder.getValue(i), context)
      );
    } else if (target instanceof Encodable) {
      TextDecoder decoder = new TextDecoder(text);
      for (Field field : DataUtils.getCachedFieldList(target.getClass(), target, false)) {
        String value = decoder.getValue(field.getName());
        if (value == null) continue;
        if (field.getType().isPrimitive()) fromString(field, target, value, null);
        else Fields.set(field, target, getFullObject(value, context));
      }
    }
  }

  /** Stores two hexadecimal digits for each byte of the size. */
  public static char[] toText(long value, int size, char[] target, int at) {
    if (target == null) target = new char[at + 2 * size];
    for (int i = 2 * size - 1; i >= 0; i--, value >>= 4) target[at + i] = hex.charAt((int) value & 0xf);
    return target;
  }

  public static char[] toText(double value, char[] target, int at) {
    return toText(Double.doubleToLongBits(value), Double.BYTES, target, at);
  }

  public static long longFromText(int size, char[] chars, int at) {
    long value = 0;
    for (int i = 0; i < 2 * size; i++) value = (value << 4) | Character.digit(chars[at + i], 16);
    return value;
  }

  public static double doubleFromText(char[] chars, int at) {
    return Double.longBitsToDouble(longFromText(Double.BYTES, chars, at));
  }
}
