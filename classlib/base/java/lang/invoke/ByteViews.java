package java.lang.invoke;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;

/** Variable handles that see the bytes of an array or a buffer as wider values. */
final class ByteViews {

  private final Class<?> element;
  private final boolean isBigEndian;
  private final int width;

  private ByteViews(Class<?> element, boolean isBigEndian) {
    this.element = element;
    this.isBigEndian = isBigEndian;
    width =
      element == long.class || element == double.class ? 8 : element == int.class || element == float.class ? 4 : 2;
  }

  /** The holder is {@code byte[]} or {@code ByteBuffer}. */
  static VarHandle of(Class<?> holder, Class<?> viewType, ByteOrder order) {
    if (!viewType.isArray()) throw new IllegalArgumentException("not an array: " + viewType);
    Class<?> element = viewType.getComponentType();
    if (
      !element.isPrimitive() || element == byte.class || element == boolean.class
    ) throw new UnsupportedOperationException();
    ByteViews views = new ByteViews(element, Objects.requireNonNull(order) == ByteOrder.BIG_ENDIAN);
    return new VarHandle(MethodType.methodType(element, holder, int.class), false, views::access);
  }

  private MethodHandle access(String mode, MethodType type) {
    boolean isPlain = mode.equals("get") || mode.equals("set");
    if (isPlain && type.parameters[0] == byte[].class) {
      return MethodHandle.ofCode(type, HandleCode.ofByteView(element, isBigEndian, mode.equals("set")));
    }
    boolean updates = mode.contains("And");
    boolean calculates = updates && !mode.contains("AndSet") && !mode.contains("AndExchange");
    if ((updates && width == 2) || (calculates && (element == float.class || element == double.class))) return null;
    return new MethodHandle(type, arguments -> access(mode, isPlain, arguments));
  }

  /** An update is worked out on a copy of the value, by what does the same for an array of such values. */
  private Object access(String mode, boolean isPlain, Object[] arguments) throws Throwable {
    Object holder = Objects.requireNonNull(arguments[0]);
    ByteBuffer bytes = holder instanceof byte[] ? ByteBuffer.wrap((byte[]) holder) : ((ByteBuffer) holder).duplicate();
    bytes.order(isBigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int at = Objects.checkIndex((Integer) arguments[1], bytes.limit() - width + 1);
    if (!isPlain && at % width != 0) throw new IllegalStateException("Misaligned access at index: " + at);
    if (arguments.length == 2) return read(bytes, at);
    if (mode.startsWith("set")) return write(bytes, at, arguments[2]);
    Object cell = Array.newInstance(element, 1);
    MethodHandle update = MethodHandles.arrayElementVarHandle(cell.getClass()).toMethodHandle(
      VarHandle.AccessMode.valueFromMethodName(mode)
    );
    synchronized (ByteViews.class) {
      Array.set(cell, 0, read(bytes, at));
      Object result = update.body.call(Arguments.splice(arguments, 0, 2, new Object[] { cell, 0 }));
      write(bytes, at, Array.get(cell, 0));
      return result;
    }
  }

  private Object read(ByteBuffer bytes, int at) {
    if (element == short.class) return bytes.getShort(at);
    if (element == char.class) return bytes.getChar(at);
    if (element == int.class) return bytes.getInt(at);
    if (element == long.class) return bytes.getLong(at);
    if (element == float.class) return bytes.getFloat(at);
    return bytes.getDouble(at);
  }

  private Object write(ByteBuffer bytes, int at, Object value) {
    if (element == short.class) bytes.putShort(at, (Short) value);
    else if (element == char.class) bytes.putChar(at, (Character) value);
    else if (element == int.class) bytes.putInt(at, (Integer) value);
    else if (element == long.class) bytes.putLong(at, (Long) value);
    else if (element == float.class) bytes.putFloat(at, (Float) value);
    else bytes.putDouble(at, (Double) value);
    return null;
  }
}
