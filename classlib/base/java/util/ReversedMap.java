package java.util;

import evemaker.internal.collections.EntryView;

/** A map seen from its other end. A subclass says how to walk it backwards. */
abstract class ReversedMap<K, V> extends AbstractMap<K, V> implements SequencedMap<K, V> {

  private final SequencedMap<K, V> base;

  ReversedMap(SequencedMap<K, V> base) {
    this.base = base;
  }

  /** Null after the last. */
  abstract Entry<K, V> entryAfter(Entry<K, V> entry);

  public int size() {
    return base.size();
  }

  public boolean containsKey(Object key) {
    return base.containsKey(key);
  }

  public V get(Object key) {
    return base.get(key);
  }

  public V put(K key, V value) {
    return base.put(key, value);
  }

  public V putFirst(K key, V value) {
    return base.putLast(key, value);
  }

  public V putLast(K key, V value) {
    return base.putFirst(key, value);
  }

  public V remove(Object key) {
    return base.remove(key);
  }

  public SequencedMap<K, V> reversed() {
    return base;
  }

  public Set<Entry<K, V>> entrySet() {
    return new EntryView<K, V>(this) {
      public Iterator<Entry<K, V>> iterator() {
        return new Iterator<Entry<K, V>>() {
          private Entry<K, V> ahead = entryAfter(null);
          private Entry<K, V> last;

          public boolean hasNext() {
            return ahead != null;
          }

          public Entry<K, V> next() {
            if (ahead == null) throw new NoSuchElementException();
            last = ahead;
            ahead = entryAfter(last);
            return last;
          }

          public void remove() {
            if (last == null) throw new IllegalStateException();
            base.remove(last.getKey());
            last = null;
          }
        };
      }
    };
  }
}
