package evemaker.internal.collections;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;

/** The keys of a map, as a set. */
public class KeyView<K> extends AbstractSet<K> {

  private final Map<K, ?> map;

  public KeyView(Map<K, ?> map) {
    this.map = map;
  }

  public int size() {
    return map.size();
  }

  public void clear() {
    map.clear();
  }

  public boolean contains(Object key) {
    return map.containsKey(key);
  }

  public boolean remove(Object key) {
    if (!map.containsKey(key)) return false;
    map.remove(key);
    return true;
  }

  public Iterator<K> iterator() {
    return new EntryPartIterator<>(map.entrySet().iterator(), true);
  }
}
