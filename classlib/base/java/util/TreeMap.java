package java.util;

import java.io.Serializable;

/** A sorted map in an AVL tree. */
public class TreeMap<K, V> extends OrderedTreeMap<K, V> implements NavigableMap<K, V>, Cloneable, Serializable {

  private final Comparator<? super K> comparator;
  private TreeNode<K, V> root;
  private int size;
  int modCount;

  public TreeMap() {
    comparator = null;
  }

  public TreeMap(Comparator<? super K> comparator) {
    this.comparator = comparator;
  }

  public TreeMap(Map<? extends K, ? extends V> source) {
    this();
    putAll(source);
  }

  public TreeMap(SortedMap<K, ? extends V> source) {
    this(source.comparator());
    putAll(source);
  }

  final int compare(Object a, Object b) {
    return comparator == null ? ((Comparable<Object>) a).compareTo(b) : comparator.compare((K) a, (K) b);
  }

  public Comparator<? super K> comparator() {
    return comparator;
  }

  public int size() {
    return size;
  }

  public void clear() {
    root = null;
    size = 0;
    modCount++;
  }

  private TreeNode<K, V> find(Object key) {
    if (key == null && comparator == null) throw new NullPointerException();
    TreeNode<K, V> node = root;
    while (node != null) {
      int order = compare(key, node.key);
      if (order == 0) break;
      node = order < 0 ? node.left : node.right;
    }
    return node;
  }

  public V get(Object key) {
    TreeNode<K, V> node = find(key);
    return node == null ? null : node.value;
  }

  public boolean containsKey(Object key) {
    return find(key) != null;
  }

  public V remove(Object key) {
    TreeNode<K, V> node = find(key);
    if (node == null) return null;
    delete(node);
    return node.value;
  }

  public V put(K key, V value) {
    if (key == null && comparator == null) throw new NullPointerException();
    TreeNode<K, V> parent = null;
    int order = 0;
    for (TreeNode<K, V> node = root; node != null; node = order < 0 ? node.left : node.right) {
      order = compare(key, node.key);
      if (order == 0) return node.setValue(value);
      parent = node;
    }
    TreeNode<K, V> added = new TreeNode<>(key, value, parent);
    if (parent == null) {
      // A key that cannot be compared is refused even when it is the first.
      compare(key, key);
      root = added;
    } else {
      parent.setChild(order > 0, added);
      rebalance(parent);
    }
    size++;
    modCount++;
    return null;
  }

  /** Nodes are relinked and never overwritten, so the entries that iterators hold stay valid. */
  final void delete(TreeNode<K, V> node) {
    TreeNode<K, V> lowest = node.parent;
    if (node.left == null || node.right == null) {
      substitute(node, node.left == null ? node.right : node.left);
    } else {
      TreeNode<K, V> heir = node.right.extreme(false);
      lowest = heir.parent == node ? heir : heir.parent;
      substitute(heir, heir.right);
      heir.setChild(false, node.left);
      heir.setChild(true, node.right);
      heir.height = node.height;
      substitute(node, heir);
    }
    rebalance(lowest);
    size--;
    modCount++;
  }

  private void substitute(TreeNode<K, V> old, TreeNode<K, V> node) {
    if (old.parent != null) {
      old.parent.setChild(old.parent.right == old, node);
    } else {
      root = node;
      if (node != null) node.parent = null;
    }
  }

  private void rebalance(TreeNode<K, V> node) {
    for (; node != null; node = node.parent) {
      int height = node.height;
      int lean = node.measure();
      if (lean > 1 || lean < -1) {
        boolean heavy = lean > 0;
        if (node.child(heavy).measure() * lean < 0) lift(node.child(heavy), !heavy);
        node = lift(node, heavy);
      }
      if (node.height == height) return;
    }
  }

  /** Rotates so that one child takes the node's place. */
  private TreeNode<K, V> lift(TreeNode<K, V> node, boolean side) {
    TreeNode<K, V> child = node.child(side);
    substitute(node, child);
    node.setChild(side, child.child(!side));
    child.setChild(!side, node);
    node.measure();
    child.measure();
    return child;
  }

  final TreeMap<K, V> tree() {
    return this;
  }

  final boolean isDescending() {
    return false;
  }

  final TreeRange<K, V> asRange() {
    return new TreeRange<>(this, null, null, false);
  }

  final TreeNode<K, V> end(boolean last) {
    return root == null ? null : root.extreme(last);
  }

  final TreeNode<K, V> nearest(K key, boolean after, boolean inclusive) {
    TreeNode<K, V> best = null;
    for (TreeNode<K, V> node = root; node != null; ) {
      int order = compare(key, node.key);
      if (order == 0 && inclusive) return node;
      boolean qualifies = after ? order < 0 : order > 0;
      if (qualifies) best = node;
      node = node.child(qualifies != after);
    }
    return best;
  }

  public Object clone() {
    try {
      TreeMap<K, V> copy = (TreeMap<K, V>) super.clone();
      copy.root = null;
      copy.size = 0;
      copy.putAll(this);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new InternalError(e);
    }
  }
}
