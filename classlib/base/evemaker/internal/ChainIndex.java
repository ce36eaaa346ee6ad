package evemaker.internal;

/**
 * A search tree over one long chain of a hash table, which stays a chain and keeps its order. Nodes are sorted by hash,
 * and then by their keys for as long as those are all of one comparable class. The tree is a treap.
 */
public final class ChainIndex<K, V> {

  /** The length at which a chain is worth an index. */
  public static final int LONG_CHAIN = 32;

  private static final class Branch<K, V> {

    HashNode<K, V> node;
    /** In the chain. */
    Branch<K, V> before, after;
    Branch<K, V> parent, left, right;
    int priority;
  }

  private final Object[] table;
  private final int bucket;
  private Branch<K, V> root, first, last;
  /** Null once keys cannot be compared. */
  private Class<?> keyClass;
  private int random = 1;

  private ChainIndex(Object[] table, int bucket) {
    this.table = table;
    this.bucket = bucket;
    HashNode<K, V> node = (HashNode<K, V>) table[bucket];
    if (node.key instanceof Comparable) keyClass = node.key.getClass();
    for (; node != null; node = node.next) follow(node, last, null);
  }

  /** Gives a bucket an index if its chain is long. `indexes` is by bucket, and null until there is one. */
  public static Object[] indexIfLong(Object[] indexes, Object[] table, int bucket) {
    int length = 0;
    for (HashNode<?, ?> node = (HashNode<?, ?>) table[bucket]; node != null; node = node.next) length++;
    if (length < LONG_CHAIN) return indexes;
    if (indexes == null) indexes = new Object[table.length];
    indexes[bucket] = new ChainIndex<>(table, bucket);
    return indexes;
  }

  /** The indexes for a table that has grown out of one that had some. */
  public static Object[] indexAll(Object[] table) {
    Object[] indexes = null;
    for (int bucket = 0; bucket < table.length; bucket++) indexes = indexIfLong(indexes, table, bucket);
    return indexes;
  }

  /** Null if the hash's bucket has no index. */
  public static <K, V> ChainIndex<K, V> of(Object[] indexes, int hash) {
    return indexes == null ? null : (ChainIndex<K, V>) indexes[hash & (indexes.length - 1)];
  }

  public synchronized HashNode<K, V> find(int hash, Object key) {
    Branch<K, V> branch = search(root, hash, key, null);
    return branch == null ? null : branch.node;
  }

  /** Puts a new node at one end of the chain. */
  public synchronized void add(HashNode<K, V> node, boolean atFront) {
    link(follow(node, atFront ? null : last, atFront ? first : null).before, node);
    if (atFront && first.after != null) node.next = first.after.node;
  }

  public synchronized void remove(HashNode<K, V> node) {
    Branch<K, V> branch = first.node == node ? first : search(root, node.hash, node.key, node);
    // A key that has changed since it was put in is not where its order says.
    if (branch == null) for (branch = first; branch.node != node; ) branch = branch.after;
    link(branch.before, node.next);
    join(branch.before, branch.after);
    while (branch.left != null && branch.right != null) {
      raise(branch.left.priority > branch.right.priority ? branch.left : branch.right);
    }
    replace(branch, branch.left != null ? branch.left : branch.right);
  }

  private void link(Branch<K, V> before, HashNode<K, V> node) {
    if (before == null) table[bucket] = node;
    else before.node.next = node;
  }

  private void join(Branch<K, V> before, Branch<K, V> after) {
    if (before == null) first = after;
    else before.after = after;
    if (after == null) last = before;
    else after.before = before;
  }

  private int compare(int hash, Object key, HashNode<K, V> node) {
    if (hash != node.hash) return hash < node.hash ? -1 : 1;
    if (key == null || key.getClass() != keyClass) return 0;
    try {
      return ((Comparable<Object>) key).compareTo(node.key);
    } catch (RuntimeException notComparable) {
      keyClass = null;
      return 0;
    }
  }

  /** For the key, or else for that very node. */
  private Branch<K, V> search(Branch<K, V> branch, int hash, Object key, HashNode<K, V> sought) {
    while (branch != null) {
      HashNode<K, V> node = branch.node;
      int order = compare(hash, key, node);
      if (order == 0) {
        if (sought != null ? node == sought : node.key == key || (key != null && key.equals(node.key))) return branch;
        Branch<K, V> found = search(branch.left, hash, key, sought);
        if (found != null) return found;
      }
      branch = order < 0 ? branch.left : branch.right;
    }
    return null;
  }

  private Branch<K, V> follow(HashNode<K, V> node, Branch<K, V> before, Branch<K, V> after) {
    if (node.key == null || node.key.getClass() != keyClass) keyClass = null;
    Branch<K, V> added = new Branch<>();
    added.node = node;
    added.priority = random = random * 1664525 + 1013904223;
    boolean isLeft = false;
    for (Branch<K, V> branch = root; branch != null; branch = isLeft ? branch.left : branch.right) {
      added.parent = branch;
      isLeft = compare(node.hash, node.key, branch.node) < 0;
    }
    if (added.parent == null) root = added;
    else if (isLeft) added.parent.left = added;
    else added.parent.right = added;
    while (added.parent != null && added.parent.priority < added.priority) raise(added);
    join(before, added);
    join(added, after);
    return added;
  }

  /** Rotates a branch above its parent. */
  private void raise(Branch<K, V> branch) {
    Branch<K, V> parent = branch.parent;
    replace(parent, branch);
    Branch<K, V> moved;
    if (parent.left == branch) {
      parent.left = moved = branch.right;
      branch.right = parent;
    } else {
      parent.right = moved = branch.left;
      branch.left = parent;
    }
    if (moved != null) moved.parent = parent;
    parent.parent = branch;
  }

  private void replace(Branch<K, V> old, Branch<K, V> branch) {
    if (old.parent == null) root = branch;
    else if (old.parent.left == old) old.parent.left = branch;
    else old.parent.right = branch;
    if (branch != null) branch.parent = old.parent;
  }
}
