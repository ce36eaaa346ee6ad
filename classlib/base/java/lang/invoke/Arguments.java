package java.lang.invoke;

/** Changed copies of the boxed arguments of a call. */
final class Arguments {

  static final Object[] NONE = {};

  private Arguments() {}

  static Object[] slice(Object[] arguments, int start, int count) {
    if (count == arguments.length) return arguments;
    Object[] part = new Object[count];
    for (int i = 0; i < count; i++) part[i] = arguments[start + i];
    return part;
  }

  static Object[] replace(Object[] arguments, int start, int count, Object value) {
    return splice(arguments, start, count, new Object[] { value });
  }

  static Object[] splice(Object[] arguments, int start, int count, Object[] values) {
    Object[] changed = new Object[arguments.length - count + values.length];
    int at = 0;
    for (int i = 0; i < start; i++) changed[at++] = arguments[i];
    for (Object value : values) changed[at++] = value;
    for (int i = start + count; i < arguments.length; i++) changed[at++] = arguments[i];
    return changed;
  }

  /** What a call returned, as arguments for the next: none for {@code void}. */
  static Object[] of(Object result, MethodType type) {
    return type.result == void.class ? NONE : new Object[] { result };
  }
}
