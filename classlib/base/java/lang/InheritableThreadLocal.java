package java.lang;

import java.util.ArrayList;
import java.util.Map;
import java.util.WeakHashMap;

/** A thread-local variable whose value passes to new threads. */
public class InheritableThreadLocal<T> extends ThreadLocal<T> {

  /** The inheritable variables that a thread has set. */
  static final class Heritage {

    private final Map<InheritableThreadLocal<?>.Key, Object> keys = new WeakHashMap<>();

    Values passOn(Values parent) {
      Values child = new Values();
      for (InheritableThreadLocal<?>.Key key : new ArrayList<>(keys.keySet())) key.passOn(parent, child);
      return child;
    }
  }

  /** Stands for the variable, whose class may have an equality of its own. */
  private final class Key {

    void passOn(Values parent, Values child) {
      Object stored = parent.table.get(InheritableThreadLocal.this);
      if (stored != null) store(child, childValue(unmasked(stored)));
    }
  }

  private final Key key = new Key();

  void store(Values values, T value) {
    if (values.heritage == null) values.heritage = new Heritage();
    if (values.table.get(this) == null) values.heritage.keys.put(key, null);
    super.store(values, value);
  }

  protected T childValue(T parentValue) {
    return parentValue;
  }
}
