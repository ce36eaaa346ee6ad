package java.util;

import java.io.Serializable;

/** A set held as the keys of a hash map. */
public class HashSet<E> extends AbstractSet<E> implements Set<E>, Cloneable, Serializable {

  HashMap<E, Boolean> map;

  HashSet(HashMap<E, Boolean> map) {
    this.map = map;
  }

  public HashSet() {
    this(new HashMap<>());
  }

  public HashSet(int capacity) {
    this(new HashMap<>(capacity));
  }

  public HashSet(int capacity, float loadFactor) {
    this(new HashMap<>(capacity, loadFactor));
  }

  public HashSet(Collection<? extends E> source) {
    this(Math.max((int) (source.size() / 0.75f) + 1, 16));
    addAll(source);
  }

  public boolean add(E element) {
    return map.put(element, Boolean.TRUE) == null;
  }

  public boolean remove(Object element) {
    return map.remove(element) != null;
  }

  public boolean contains(Object element) {
    return map.containsKey(element);
  }

  public int size() {
    return map.size;
  }

  public boolean isEmpty() {
    return map.size == 0;
  }

  public void clear() {
    map.clear();
  }

  public Iterator<E> iterator() {
    return map.keySet().iterator();
  }

  public Object clone() {
    try {
      HashSet<E> copy = (HashSet<E>) super.clone();
      copy.map = (HashMap<E, Boolean>) map.clone();
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new InternalError(e);
    }
  }

  public static <T> HashSet<T> newHashSet(int count) {
    return new HashSet<>(HashMap.capacityFor(count, "elements"));
  }
}
