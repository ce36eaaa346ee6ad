package java.util;

import java.io.Serializable;

/** A hash set that remembers the order of insertion. */
public class LinkedHashSet<E> extends HashSet<E> implements Set<E>, Cloneable, Serializable {

  public LinkedHashSet() {
    this(16);
  }

  public LinkedHashSet(int capacity) {
    this(capacity, 0.75f);
  }

  public LinkedHashSet(int capacity, float loadFactor) {
    super(new LinkedHashMap<>(capacity, loadFactor));
  }

  public LinkedHashSet(Collection<? extends E> source) {
    this();
    addAll(source);
  }
}
