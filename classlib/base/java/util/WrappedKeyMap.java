package java.util;

import evemaker.internal.HashNode;
import evemaker.internal.collections.EntryView;

/** A hash map whose keys are wrapped to change how they compare, or how strongly they are held. */
abstract class WrappedKeyMap<K, V> extends AbstractMap<K, V> {

  HashMap<Object, V> wrapped = new HashMap<>();

  abstract Object wrap(Object key, boolean toKeep);

  abstract K unwrap(Object wrapper);

  /** Whether the wrapper no longer has its key. */
  boolean isStale(Object wrapper) {
    return false;
  }

  public V get(Object key) {
    return wrapped.get(wrap(key, false));
  }

  public boolean containsKey(Object key) {
    return wrapped.containsKey(wrap(key, false));
  }

  public V put(K key, V value) {
    return wrapped.put(wrap(key, true), value);
  }

  public V remove(Object key) {
    return wrapped.remove(wrap(key, false));
  }

  public int size() {
    return wrapped.size();
  }

  public void clear() {
    wrapped.clear();
  }

  public Set<Entry<K, V>> entrySet() {
    return new EntryView<K, V>(this) {
      public Iterator<Entry<K, V>> iterator() {
        return new Walker();
      }
    };
  }

  private final class Walker implements Iterator<Entry<K, V>> {

    private HashNode<Object, V> ahead = wrapped.firstNode();
    private HashNode<Object, V> last;
    private K aheadKey;
    private int expected = wrapped.modCount;

    public boolean hasNext() {
      for (; ahead != null; ahead = wrapped.nodeAfter(ahead)) {
        aheadKey = unwrap(ahead.key);
        if (!isStale(ahead.key)) return true;
      }
      return false;
    }

    public Entry<K, V> next() {
      wrapped.checkUnchanged(expected);
      if (!hasNext()) throw new NoSuchElementException();
      HashNode<Object, V> node = ahead;
      last = node;
      ahead = wrapped.nodeAfter(node);
      return new SimpleEntry<K, V>(aheadKey, node.value) {
        public V setValue(V value) {
          super.setValue(value);
          return node.setValue(value);
        }
      };
    }

    public void remove() {
      if (last == null) throw new IllegalStateException();
      wrapped.checkUnchanged(expected);
      wrapped.unlink(last);
      last = null;
      expected = wrapped.modCount;
    }
  }
}
