package evemaker.internal.collections;

import java.util.AbstractSet;
import java.util.Map;
import java.util.Objects;

/** The entries of a map, as a set. The map supplies the iterator. */
public abstract class EntryView<K, V> extends AbstractSet<Map.Entry<K, V>> {

  private final Map<K, V> map;

  protected EntryView(Map<K, V> map) {
    this.map = map;
  }

  public int size() {
    return map.size();
  }

  public void clear() {
    map.clear();
  }

  public boolean contains(Object element) {
    if (!(element instanceof Map.Entry)) return false;
    Map.Entry<?, ?> entry = (Map.Entry<?, ?>) element;
    return map.containsKey(entry.getKey()) && Objects.equals(map.get(entry.getKey()), entry.getValue());
  }

  public boolean remove(Object element) {
    if (!contains(element)) return false;
    map.remove(((Map.Entry<?, ?>) element).getKey());
    return true;
  }
}
