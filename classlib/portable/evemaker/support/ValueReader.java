package evemaker.support;

import eve.data.DataUtils;
import eve.sys.Reflection;
import eve.sys.Wrapper;
import eve.util.ByteDecodable;
import eve.util.ByteEncodable;
import eve.util.CharArray;
import eve.util.Encodable;
import eve.util.Stringable;
import eve.util.TextEncodable;
import eve.util.mString;
import java.io.StreamCorruptedException;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Vector;

/**
 * Reads what {@link ValueWriter} wrote. The bytes may be a stranger's, so sizes are checked before memory is spent, and
 * a class is initialised only if it declares that it can be decoded.
 */
public final class ValueReader {

  static final int MAXIMUM_DEPTH = 200;

  private final byte[] bytes;
  private final int end;
  private final Class context;
  private int at;
  private int depth;

  /** Classes are looked for first where the context, which may be null, came from. */
  public ValueReader(byte[] bytes, int start, int count, Class context) {
    this.bytes = bytes;
    this.context = context;
    at = start;
    end = start + count;
  }

  /** Finds a class without running any of its code. */
  public static Class find(String name, Class context) throws ClassNotFoundException {
    for (ClassLoader loader : Resources.loaders(context)) {
      try {
        return Class.forName(name, false, loader);
      } catch (ClassNotFoundException | NoClassDefFoundError notHere) {
        continue;
      }
    }
    throw new ClassNotFoundException(name);
  }

  static int sizeOf(char type) {
    return "ZB1".indexOf(type) >= 0
      ? 1
      : "CS2".indexOf(type) >= 0
        ? 2
        : type == 'I'
          ? 4
          : "JFD".indexOf(type) >= 0
            ? 8
            : -1;
  }

  public int position() {
    return at;
  }

  public boolean hasMore() {
    return at < end;
  }

  /** The letter that starts the next value. */
  public char tag() throws StreamCorruptedException {
    if (!hasMore()) throw cutShort();
    return (char) (bytes[at] & 0xff);
  }

  public boolean atString() throws StreamCorruptedException {
    return tag() == '$' || tag() == '%';
  }

  public boolean atPrimitive() throws StreamCorruptedException {
    return "0Y;,.".indexOf(tag()) >= 0 || sizeOf(tag()) > 0;
  }

  public void skip() throws StreamCorruptedException {
    boolean isPrimitive = atPrimitive();
    char tag = (char) number(1);
    if (tag == '$') name();
    else if (isPrimitive) take(tag == 'Z' ? 0 : Math.max(sizeOf(tag), 0));
    else if ("%#[L".indexOf(tag) >= 0) take(length());
    else if (tag != 0) take((long) length() * sizeOf(elementType(tag)));
  }

  /** The class of the next value, which is an object or an array; null for null. */
  public String className() throws StreamCorruptedException {
    if (atString()) return String.class.getName();
    char tag = (char) number(1);
    if (tag == 0) return null;
    if (tag != 'L' && tag != '[') return "[" + (tag == '#' ? 'C' : elementType(tag));
    length();
    String name = name();
    if (tag == 'L') return name;
    return name.startsWith("[") ? "[" + name : "[L" + componentName(name) + ";";
  }

  public String text() throws StreamCorruptedException {
    if (!atString() && tag() != 0) throw new StreamCorruptedException("A string was expected at byte " + at + ".");
    char tag = (char) number(1);
    return tag == 0 ? null : tag == '$' ? name() : utf(length());
  }

  /** A reader of the content of the byte array that comes next. */
  public ValueReader byteArray() throws StreamCorruptedException {
    if (number(1) != 'b') throw new StreamCorruptedException("A byte array was expected at byte " + (at - 1) + ".");
    return inner();
  }

  public int remaining() {
    return end - at;
  }

  public Wrapper wrapped(Wrapper destination) throws StreamCorruptedException, ClassNotFoundException {
    return atPrimitive() ? destination.fromJavaWrapper(value(null)) : destination.setObject(value(null));
  }

  /** Boxes a primitive. An object is decoded into the one given, if that has its class. */
  public Object value(Object reused) throws StreamCorruptedException, ClassNotFoundException {
    if (tag() == 0 || atString()) return text();
    char tag = (char) number(1);
    if (tag == 'Y' || tag == 'Z') return tag == 'Z';
    if (tag == '0') return 0;
    if (tag == ';') return 0L;
    if (tag == ',') return 0f;
    if (tag == '.') return 0d;
    if (sizeOf(tag) > 0) return primitive(tag);
    if (tag == '#') return utf(length()).toCharArray();
    if (tag != 'L' && tag != '[') return primitives(elementType(tag));
    try {
      return tag == 'L' ? inner().object(reused) : inner().objects();
    } catch (RuntimeException unsuitable) {
      throw (StreamCorruptedException) new StreamCorruptedException(
        "A value does not suit its class: " + unsuitable
      ).initCause(unsuitable);
    }
  }

  /** Gives an object the state that fills the rest of this reader. */
  public void state(Object target) throws StreamCorruptedException, ClassNotFoundException {
    if (target instanceof ByteDecodable) {
      ((ByteDecodable) target).decodeBytes(bytes, at, remaining());
    } else if (target instanceof TextEncodable) {
      ((TextEncodable) target).textDecode(text());
    } else if (target instanceof Stringable) {
      ((Stringable) target).fromString(text());
    } else if (target instanceof Vector) {
      ((Vector) target).clear();
      while (hasMore()) ((Vector) target).addElement(value(null));
    } else if (target instanceof Encodable) {
      fields(target);
    }
  }

  public void fields(Object target) throws StreamCorruptedException, ClassNotFoundException {
    Map<String, Field> fields = new HashMap<>();
    for (Field field : DataUtils.getCachedFieldList(target.getClass(), target, false))
      fields.put(field.getName(), field);
    while (hasMore()) {
      Field field = fields.get(text());
      try {
        if (field == null) skip();
        else Fields.set(field, target, value(null));
      } catch (IllegalArgumentException e) {
        throw new StreamCorruptedException("The value of " + field + " has another type.");
      }
    }
  }

  /** Null, as in the original, for a class that has no way to be decoded. */
  private Object object(Object reused) throws StreamCorruptedException, ClassNotFoundException {
    Class<?> type = find(name(), context);
    Class<?> primitive = Fields.unboxed(type);
    if (primitive.isPrimitive()) return Fields.parse(primitive, mString.toString(text()));
    if (ByteEncodable.class.isAssignableFrom(type) && !ByteDecodable.class.isAssignableFrom(type)) return constructed(
      type
    );
    for (Class<?> kind : new Class<?>[] {
      ByteDecodable.class,
      TextEncodable.class,
      Stringable.class,
      Vector.class,
      Encodable.class,
    }) {
      if (!kind.isAssignableFrom(type)) continue;
      Object target = type.isInstance(reused) ? reused : Reflection.newInstance(type);
      if (target != null) state(target);
      return target;
    }
    return null;
  }

  /** A value that cannot change, such as a BigInteger, takes its bytes in a constructor. */
  private Object constructed(Class<?> type) throws StreamCorruptedException {
    try {
      return Fields.open(type.getConstructor(byte[].class, int.class, int.class)).newInstance(bytes, at, remaining());
    } catch (NoSuchMethodException e) {
      return null;
    } catch (ReflectiveOperationException e) {
      throw new StreamCorruptedException("These bytes are no " + type.getName() + ".");
    }
  }

  private Object objects() throws StreamCorruptedException, ClassNotFoundException {
    Class type = find(componentName(name()), context);
    int count = length();
    // The count is not believed: each level of a nest of arrays could claim all that is left.
    List<Object> items = new ArrayList<>();
    while (items.size() < count) items.add(value(null));
    return items.toArray((Object[]) Array.newInstance(type, count));
  }

  private Object primitives(char type) throws StreamCorruptedException {
    int count = length();
    if ((long) count * sizeOf(type) > remaining()) throw cutShort();
    if (type == 'B') return Arrays.copyOfRange(bytes, take(count), at);
    Object array = Array.newInstance(Reflection.forEncodedName(String.valueOf(type)), count);
    for (int i = 0; i < count; i++) Array.set(array, i, primitive(type));
    return array;
  }

  private Object primitive(char type) throws StreamCorruptedException {
    long bits = number(sizeOf(type));
    switch (type) {
      case 'Z':
        return bits != 0;
      case 'B':
        return (byte) bits;
      case 'C':
        return (char) bits;
      case 'S':
        return (short) bits;
      case 'J':
        return bits;
      case 'F':
        return (float) Double.longBitsToDouble(bits);
      case 'D':
        return Double.longBitsToDouble(bits);
      default:
        return (int) bits;
    }
  }

  private static String componentName(String name) {
    return name.equals("$") ? String.class.getName() : name.equals("#") ? Object.class.getName() : name;
  }

  private char elementType(char tag) throws StreamCorruptedException {
    if ("zbcsijfd".indexOf(tag) < 0) throw new StreamCorruptedException(
      "Byte " + (at - 1) + " starts no encoded value."
    );
    return Character.toUpperCase(tag);
  }

  private ValueReader inner() throws StreamCorruptedException {
    if (depth == MAXIMUM_DEPTH) throw new StreamCorruptedException("The encoded values are nested too deeply.");
    int count = length();
    ValueReader inner = new ValueReader(bytes, take(count), count, context);
    inner.depth = depth + 1;
    return inner;
  }

  private String name() throws StreamCorruptedException {
    int zero = at;
    while (zero < end && bytes[zero] != 0) zero++;
    String name = utf(zero - at);
    take(1);
    return name;
  }

  private String utf(int count) throws StreamCorruptedException {
    CharArray chars = new CharArray();
    Utf8.decode(bytes, take(count), count, chars);
    return chars.toString();
  }

  private int length() throws StreamCorruptedException {
    int first = tag();
    return (int) (first < 0x80 ? number(1) : first < 0xc0 ? number(2) & 0x3fff : number(4) & 0x3fffffff);
  }

  /** Signed, with the highest byte first. */
  private long number(int size) throws StreamCorruptedException {
    int start = take(size);
    long value = bytes[start];
    for (int i = 1; i < size; i++) value = (value << 8) | (bytes[start + i] & 0xff);
    return value;
  }

  /** Passes so many bytes, and gives the place of the first. */
  private int take(long count) throws StreamCorruptedException {
    if (count > remaining()) throw cutShort();
    at += (int) count;
    return at - (int) count;
  }

  private static StreamCorruptedException cutShort() {
    return new StreamCorruptedException("The encoded data is cut short.");
  }
}
