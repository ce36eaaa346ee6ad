package java.util;

import evemaker.internal.collections.NavigableKeyView;
import java.io.Serializable;

/** A sorted set held as the keys of a tree map. */
public class TreeSet<E> extends NavigableKeyView<E> implements NavigableSet<E>, Cloneable, Serializable {

  private TreeSet(NavigableMap<E, Object> map) {
    super(map);
  }

  public TreeSet() {
    super(new TreeMap<>());
  }

  public TreeSet(Comparator<? super E> comparator) {
    super(new TreeMap<>(comparator));
  }

  public TreeSet(Collection<? extends E> source) {
    this();
    addAll(source);
  }

  public TreeSet(SortedSet<E> source) {
    this(source.comparator());
    addAll(source);
  }

  protected NavigableSet<E> viewOf(NavigableMap<E, Object> part) {
    return new TreeSet<>(part);
  }

  public boolean add(E element) {
    return keysOf.put(element, Boolean.TRUE) == null;
  }

  public boolean remove(Object element) {
    return keysOf.remove(element) != null;
  }

  public Object clone() {
    try {
      TreeSet<E> copy = (TreeSet<E>) super.clone();
      copy.keysOf = new TreeMap<>(keysOf);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new InternalError(e);
    }
  }
}
