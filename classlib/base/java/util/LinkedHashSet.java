package java.util;

import java.io.Serializable;

/** A hash set that remembers the order of insertion. */
public class LinkedHashSet<E> extends HashSet<E> implements SequencedSet<E>, Cloneable, Serializable {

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

  public static <T> LinkedHashSet<T> newLinkedHashSet(int count) {
    return new LinkedHashSet<>(HashMap.capacityFor(count, "elements"));
  }

  public void addFirst(E element) {
    ((LinkedHashMap<E, Boolean>) map).putFirst(element, Boolean.TRUE);
  }

  public void addLast(E element) {
    ((LinkedHashMap<E, Boolean>) map).putLast(element, Boolean.TRUE);
  }

  public SequencedSet<E> reversed() {
    return new SequencedViews.Elements<>(((LinkedHashMap<E, Boolean>) map).reversed());
  }

  public Spliterator<E> spliterator() {
    return Spliterators.spliterator(this, Spliterator.DISTINCT | Spliterator.ORDERED);
  }
}
