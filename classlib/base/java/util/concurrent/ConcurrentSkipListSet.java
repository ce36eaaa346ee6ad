package java.util.concurrent;

import evemaker.internal.collections.NavigableKeyView;
import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.SortedSet;

/** A sorted set for many threads. */
public class ConcurrentSkipListSet<E> extends NavigableKeyView<E> implements NavigableSet<E>, Cloneable, Serializable {

  private ConcurrentSkipListSet(NavigableMap<E, Object> map) {
    super(map);
  }

  public ConcurrentSkipListSet() {
    super(new ConcurrentSkipListMap<>());
  }

  public ConcurrentSkipListSet(Comparator<? super E> order) {
    super(new ConcurrentSkipListMap<>(order));
  }

  public ConcurrentSkipListSet(Collection<? extends E> source) {
    this();
    addAll(source);
  }

  public ConcurrentSkipListSet(SortedSet<E> source) {
    this(source.comparator());
    addAll(source);
  }

  protected NavigableSet<E> viewOf(NavigableMap<E, Object> part) {
    return new ConcurrentSkipListSet<>(part);
  }

  public boolean add(E element) {
    return keysOf.putIfAbsent(element, Boolean.TRUE) == null;
  }

  public boolean remove(Object element) {
    return keysOf.remove(element) != null;
  }

  public NavigableSet<E> subSet(E from, E to) {
    return subSet(from, true, to, false);
  }

  public NavigableSet<E> headSet(E to) {
    return headSet(to, false);
  }

  public NavigableSet<E> tailSet(E from) {
    return tailSet(from, true);
  }

  public ConcurrentSkipListSet<E> clone() {
    return new ConcurrentSkipListSet<>(this);
  }
}
