package evemaker.internal.collections;

import java.util.AbstractCollection;
import java.util.Iterator;
import java.util.Map;

/** The values of a map, as a collection. */
public class ValueView<V> extends AbstractCollection<V> {

  private final Map<?, V> map;

  public ValueView(Map<?, V> map) {
    this.map = map;
  }

  public int size() {
    return map.size();
  }

  public void clear() {
    map.clear();
  }

  public boolean contains(Object value) {
    return map.containsValue(value);
  }

  public Iterator<V> iterator() {
    return new EntryPartIterator<>(map.entrySet().iterator(), false);
  }
}
