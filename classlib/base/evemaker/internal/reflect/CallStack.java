package evemaker.internal.reflect;

/** Reads the calls that a thread is in. */
public final class CallStack {

  private static final int TEXTS_PER_CALL = 4;

  private CallStack() {}

  /** Leaves out the calls that were making the exception, if one is given. */
  public static StackTraceElement[] elementsOf(Object backtrace, Throwable exception) {
    String[] texts = describe(backtrace, exception);
    StackTraceElement[] elements = new StackTraceElement[texts.length / TEXTS_PER_CALL];
    for (int i = 0, at = 0; i < elements.length; i++, at += TEXTS_PER_CALL) {
      elements[i] = new StackTraceElement(texts[at], texts[at + 1], texts[at + 2], Integer.parseInt(texts[at + 3]));
    }
    return elements;
  }

  /** The class that called into reflection, or into one of the given classes. */
  public static Class<?> callerOf(Class<?> callee, Class<?> other) {
    for (Class<?> type : classes()) {
      if (type != CallStack.class && type != callee && type != other && !isReflection(type)) return type;
    }
    return callee;
  }

  public static Class<?> callerOf(Class<?> callee) {
    return callerOf(callee, callee);
  }

  public static boolean isReflection(Class<?> type) {
    String name = type.getName();
    return type == Class.class || name.startsWith("java.lang.reflect.") || name.startsWith("java.lang.invoke.");
  }

  /** Innermost first. */
  public static native Class<?>[] classes();

  private static native String[] describe(Object backtrace, Throwable exception);
}
