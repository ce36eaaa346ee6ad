package java.lang;

/** A thread-local variable whose value passes to new threads. */
public class InheritableThreadLocal<T> extends ThreadLocal<T> {

  protected T childValue(T parentValue) {
    return parentValue;
  }
}
