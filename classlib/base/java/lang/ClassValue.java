package java.lang;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;

/** A value for each class, computed when it is first asked for. */
public abstract class ClassValue<T> {

  private final Map<Class<?>, T> values = Collections.synchronizedMap(new IdentityHashMap<>());

  protected ClassValue() {}

  protected abstract T computeValue(Class<?> type);

  public T get(Class<?> type) {
    if (!values.containsKey(type)) values.putIfAbsent(type, computeValue(type));
    return values.get(type);
  }

  public void remove(Class<?> type) {
    values.remove(type);
  }
}
