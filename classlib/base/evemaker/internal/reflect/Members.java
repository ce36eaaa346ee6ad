package evemaker.internal.reflect;

/** Uses members through Metadata's handles, with no checks. A primitive must be in a box of exactly its type. */
public final class Members {

  /** In the name of a class that a program has defined as hidden. */
  public static final String HIDDEN_MARK = "$$Hidden$";

  private Members() {}

  /** Loads the type of a field descriptor, as the given class would. */
  public static native Class<?> typeOf(Class<?> from, String descriptor);

  /** Initialises the class and makes an instance, with no constructor run. */
  public static native Object allocate(Class<?> type);

  public static native void initialize(Class<?> type);

  /** Gives a hidden class its nest and its data. */
  public static native void adopt(Class<?> hidden, Class<?> nestHost, Object data);

  /** Null unless the class is hidden. */
  public static native Class<?> adoptedNestHost(Class<?> type);

  public static native Object classData(Class<?> type);

  public static native boolean hasStaticInitializer(Class<?> type);

  public static native Object get(Object field, Object target);

  public static native void set(Object field, Object target, Object value);

  public static native Object invoke(Object method, boolean isVirtual, Object target, Object[] arguments);

  public static Class<?> returnType(Class<?> from, String descriptor) {
    return typeOf(from, descriptor.substring(descriptor.lastIndexOf(')') + 1));
  }

  public static Class<?>[] parameterTypes(Class<?> from, String descriptor) {
    int count = 0;
    for (int at = 1; descriptor.charAt(at) != ')'; at = endOfType(descriptor, at)) count++;
    Class<?>[] types = new Class<?>[count];
    for (int i = 0, at = 1; i < count; i++, at = endOfType(descriptor, at)) {
      types[i] = typeOf(from, descriptor.substring(at, endOfType(descriptor, at)));
    }
    return types;
  }

  private static int endOfType(String descriptor, int start) {
    char first = descriptor.charAt(start);
    if (first == '[') return endOfType(descriptor, start + 1);
    return (first == 'L' ? descriptor.indexOf(';', start) : start) + 1;
  }
}
