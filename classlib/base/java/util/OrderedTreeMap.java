package java.util;

import evemaker.internal.collections.EntryView;
import evemaker.internal.collections.NavigableKeyView;
import java.io.Serializable;

/** The navigation that a tree map and its ranges share, in terms of a few searches for nodes. */
abstract class OrderedTreeMap<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V>, Serializable {

  abstract TreeMap<K, V> tree();

  abstract boolean isDescending();

  /** The first node in this map's own order, or the last. */
  abstract TreeNode<K, V> end(boolean last);

  /** The nearest node after the key in this map's own order, or before it. */
  abstract TreeNode<K, V> nearest(K key, boolean after, boolean inclusive);

  abstract TreeRange<K, V> asRange();

  private Entry<K, V> snapshot(TreeNode<K, V> node) {
    return node == null ? null : new SimpleImmutableEntry<>(node.key, node.value);
  }

  private K keyOf(TreeNode<K, V> node) {
    return node == null ? null : node.key;
  }

  public Entry<K, V> lowerEntry(K key) {
    return snapshot(nearest(key, false, false));
  }

  public K lowerKey(K key) {
    return keyOf(nearest(key, false, false));
  }

  public Entry<K, V> floorEntry(K key) {
    return snapshot(nearest(key, false, true));
  }

  public K floorKey(K key) {
    return keyOf(nearest(key, false, true));
  }

  public Entry<K, V> ceilingEntry(K key) {
    return snapshot(nearest(key, true, true));
  }

  public K ceilingKey(K key) {
    return keyOf(nearest(key, true, true));
  }

  public Entry<K, V> higherEntry(K key) {
    return snapshot(nearest(key, true, false));
  }

  public K higherKey(K key) {
    return keyOf(nearest(key, true, false));
  }

  public Entry<K, V> firstEntry() {
    return snapshot(end(false));
  }

  public K firstKey() {
    return AbstractQueue.present(end(false)).key;
  }

  public Entry<K, V> pollFirstEntry() {
    TreeNode<K, V> node = end(false);
    if (node != null) tree().delete(node);
    return snapshot(node);
  }

  public Entry<K, V> lastEntry() {
    return snapshot(end(true));
  }

  public K lastKey() {
    return AbstractQueue.present(end(true)).key;
  }

  public Entry<K, V> pollLastEntry() {
    TreeNode<K, V> node = end(true);
    if (node != null) tree().delete(node);
    return snapshot(node);
  }

  public NavigableMap<K, V> descendingMap() {
    return asRange().flipped();
  }

  public Set<K> keySet() {
    return navigableKeySet();
  }

  public NavigableSet<K> navigableKeySet() {
    return new NavigableKeyView<>(this);
  }

  public NavigableSet<K> descendingKeySet() {
    return descendingMap().navigableKeySet();
  }

  public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
    int order = tree().compare(from, to);
    if (isDescending() ? order < 0 : order > 0) throw new IllegalArgumentException("fromKey > toKey");
    TreeRange<K, V> whole = asRange();
    whole.checkBound(from, fromInclusive, "fromKey");
    whole.checkBound(to, toInclusive, "toKey");
    return whole.cut(from, fromInclusive, false).cut(to, toInclusive, true);
  }

  public NavigableMap<K, V> headMap(K to, boolean inclusive) {
    return asRange().checkBound(to, inclusive, "toKey").cut(to, inclusive, true);
  }

  public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
    return asRange().checkBound(from, inclusive, "fromKey").cut(from, inclusive, false);
  }

  public SortedMap<K, V> subMap(K from, K to) {
    return subMap(from, true, to, false);
  }

  public SortedMap<K, V> headMap(K to) {
    return headMap(to, false);
  }

  public SortedMap<K, V> tailMap(K from) {
    return tailMap(from, true);
  }

  public Set<Entry<K, V>> entrySet() {
    return new EntryView<K, V>(this) {
      public Iterator<Entry<K, V>> iterator() {
        return new Walker();
      }
    };
  }

  private final class Walker implements Iterator<Entry<K, V>> {

    private final TreeMap<K, V> tree = tree();
    private final boolean forward = !isDescending();
    private final TreeNode<K, V> end = end(true);
    private TreeNode<K, V> ahead = end(false);
    private TreeNode<K, V> last;
    private int expected = tree.modCount;

    public boolean hasNext() {
      return ahead != null;
    }

    public Entry<K, V> next() {
      if (ahead == null) throw new NoSuchElementException();
      if (tree.modCount != expected) throw new ConcurrentModificationException();
      last = ahead;
      ahead = last == end ? null : last.neighbour(forward);
      return last;
    }

    public void remove() {
      if (last == null) throw new IllegalStateException();
      if (tree.modCount != expected) throw new ConcurrentModificationException();
      tree.delete(last);
      last = null;
      expected = tree.modCount;
    }
  }
}
