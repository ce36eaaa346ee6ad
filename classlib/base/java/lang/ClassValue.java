package java.lang;

import evemaker.internal.WeakTable;
import java.util.Objects;

/** A value for each class, computed when it is first asked for. */
public abstract class ClassValue<T> {

  /** Each value is in an array of one, since it may be null. */
  private final WeakTable<Class<?>, Object[]> values = new WeakTable<>();

  protected ClassValue() {}

  protected abstract T computeValue(Class<?> type);

  public T get(Class<?> type) {
    if (values.get(Objects.requireNonNull(type)) == null) {
      Object[] computed = { computeValue(type) };
      if (values.get(type) == null) values.put(type, computed);
    }
    return (T) values.get(type)[0];
  }

  public void remove(Class<?> type) {
    values.put(Objects.requireNonNull(type), null);
  }
}
