package java.util;

import evemaker.internal.collections.AbstractEntry;
import java.io.Serializable;

/** A node of a tree map. */
final class TreeNode<K, V> extends AbstractEntry<K, V> implements Serializable {

  final K key;
  V value;
  TreeNode<K, V> parent;
  TreeNode<K, V> left;
  TreeNode<K, V> right;
  int height = 1;

  TreeNode(K key, V value, TreeNode<K, V> parent) {
    this.key = key;
    this.value = value;
    this.parent = parent;
  }

  public K getKey() {
    return key;
  }

  public V getValue() {
    return value;
  }

  public V setValue(V value) {
    V old = this.value;
    this.value = value;
    return old;
  }

  TreeNode<K, V> child(boolean greater) {
    return greater ? right : left;
  }

  void setChild(boolean greater, TreeNode<K, V> child) {
    if (greater) {
      right = child;
    } else {
      left = child;
    }
    if (child != null) child.parent = this;
  }

  /** Recomputes the height, and returns how much taller the right side is than the left. */
  int measure() {
    int leftHeight = left == null ? 0 : left.height;
    int rightHeight = right == null ? 0 : right.height;
    height = Math.max(leftHeight, rightHeight) + 1;
    return rightHeight - leftHeight;
  }

  TreeNode<K, V> extreme(boolean greatest) {
    TreeNode<K, V> node = this;
    while (node.child(greatest) != null) node = node.child(greatest);
    return node;
  }

  TreeNode<K, V> neighbour(boolean greater) {
    if (child(greater) != null) return child(greater).extreme(!greater);
    TreeNode<K, V> node = this;
    while (node.parent != null && node.parent.child(greater) == node) node = node.parent;
    return node.parent;
  }
}
