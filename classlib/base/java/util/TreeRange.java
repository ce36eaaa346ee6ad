package java.util;

import java.io.Serializable;

/** A live view of part of a tree map, in either direction. */
final class TreeRange<K, V> extends OrderedTreeMap<K, V> {

  private static final class Bound<K> implements Serializable {

    final K key;
    final boolean inclusive;

    Bound(K key, boolean inclusive) {
      this.key = key;
      this.inclusive = inclusive;
    }
  }

  private final TreeMap<K, V> tree;
  private final Bound<K> low;
  private final Bound<K> high;
  private final boolean descending;

  TreeRange(TreeMap<K, V> tree, Bound<K> low, Bound<K> high, boolean descending) {
    this.tree = tree;
    this.low = low;
    this.high = high;
    this.descending = descending;
  }

  TreeMap<K, V> tree() {
    return tree;
  }

  boolean isDescending() {
    return descending;
  }

  TreeRange<K, V> asRange() {
    return this;
  }

  TreeRange<K, V> flipped() {
    return new TreeRange<>(tree, low, high, !descending);
  }

  TreeRange<K, V> cut(K key, boolean inclusive, boolean atEnd) {
    Bound<K> bound = new Bound<>(key, inclusive);
    return atEnd != descending
      ? new TreeRange<>(tree, low, bound, descending)
      : new TreeRange<>(tree, bound, high, descending);
  }

  TreeRange<K, V> checkBound(K key, boolean inclusive, String name) {
    tree.compare(key, key);
    if (beyond(key, false, !inclusive) || beyond(key, true, !inclusive)) {
      throw new IllegalArgumentException(name + " out of range");
    }
    return this;
  }

  private boolean beyond(Object key, boolean upper, boolean allowEqual) {
    Bound<K> bound = upper ? high : low;
    if (bound == null) return false;
    int order = tree.compare(key, bound.key);
    return order == 0 ? !bound.inclusive && !allowEqual : order > 0 == upper;
  }

  private boolean covers(Object key) {
    return !beyond(key, false, false) && !beyond(key, true, false);
  }

  private TreeNode<K, V> ifCovered(TreeNode<K, V> node) {
    return node != null && covers(node.key) ? node : null;
  }

  TreeNode<K, V> end(boolean last) {
    boolean upper = last != descending;
    Bound<K> bound = upper ? high : low;
    return ifCovered(bound == null ? tree.end(upper) : tree.nearest(bound.key, !upper, bound.inclusive));
  }

  TreeNode<K, V> nearest(K key, boolean after, boolean inclusive) {
    boolean upward = after != descending;
    return beyond(key, !upward, false) ? end(!after) : ifCovered(tree.nearest(key, upward, inclusive));
  }

  public Comparator<? super K> comparator() {
    return descending ? Collections.reverseOrder(tree.comparator()) : tree.comparator();
  }

  public V get(Object key) {
    return covers(key) ? tree.get(key) : null;
  }

  public boolean containsKey(Object key) {
    return covers(key) && tree.containsKey(key);
  }

  public V remove(Object key) {
    return covers(key) ? tree.remove(key) : null;
  }

  public V put(K key, V value) {
    if (!covers(key)) throw new IllegalArgumentException("key out of range");
    return tree.put(key, value);
  }

  public boolean isEmpty() {
    return end(false) == null;
  }

  public int size() {
    if (low == null && high == null) return tree.size();
    int count = 0;
    for (Iterator<?> entries = entrySet().iterator(); entries.hasNext(); entries.next()) count++;
    return count;
  }

  public void clear() {
    for (TreeNode<K, V> node = end(false); node != null; node = end(false)) tree.delete(node);
  }
}
