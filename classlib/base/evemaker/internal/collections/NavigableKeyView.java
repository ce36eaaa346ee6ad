package evemaker.internal.collections;

import java.util.AbstractSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.SortedSet;

/** The keys of a navigable map, as a navigable set. */
public class NavigableKeyView<E> extends AbstractSet<E> implements NavigableSet<E> {

  protected NavigableMap<E, Object> keysOf;

  public NavigableKeyView(NavigableMap<E, ?> map) {
    keysOf = (NavigableMap<E, Object>) map;
  }

  /** Wraps a part of the map in a set of this kind. */
  protected NavigableSet<E> viewOf(NavigableMap<E, Object> part) {
    return new NavigableKeyView<>(part);
  }

  public int size() {
    return keysOf.size();
  }

  public boolean isEmpty() {
    return keysOf.isEmpty();
  }

  public void clear() {
    keysOf.clear();
  }

  public boolean contains(Object element) {
    return keysOf.containsKey(element);
  }

  public boolean remove(Object element) {
    if (!keysOf.containsKey(element)) return false;
    keysOf.remove(element);
    return true;
  }

  public Iterator<E> iterator() {
    return new EntryPartIterator<>(keysOf.entrySet().iterator(), true);
  }

  public Iterator<E> descendingIterator() {
    return descendingSet().iterator();
  }

  public Comparator<? super E> comparator() {
    return keysOf.comparator();
  }

  public E lower(E element) {
    return keysOf.lowerKey(element);
  }

  public E floor(E element) {
    return keysOf.floorKey(element);
  }

  public E ceiling(E element) {
    return keysOf.ceilingKey(element);
  }

  public E higher(E element) {
    return keysOf.higherKey(element);
  }

  public E first() {
    return keysOf.firstKey();
  }

  public E pollFirst() {
    Map.Entry<E, ?> entry = keysOf.pollFirstEntry();
    return entry == null ? null : entry.getKey();
  }

  public E last() {
    return keysOf.lastKey();
  }

  public E pollLast() {
    Map.Entry<E, ?> entry = keysOf.pollLastEntry();
    return entry == null ? null : entry.getKey();
  }

  public NavigableSet<E> descendingSet() {
    return viewOf(keysOf.descendingMap());
  }

  public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
    return viewOf(keysOf.subMap(from, fromInclusive, to, toInclusive));
  }

  public NavigableSet<E> headSet(E to, boolean inclusive) {
    return viewOf(keysOf.headMap(to, inclusive));
  }

  public NavigableSet<E> tailSet(E from, boolean inclusive) {
    return viewOf(keysOf.tailMap(from, inclusive));
  }

  public SortedSet<E> subSet(E from, E to) {
    return subSet(from, true, to, false);
  }

  public SortedSet<E> headSet(E to) {
    return headSet(to, false);
  }

  public SortedSet<E> tailSet(E from) {
    return tailSet(from, true);
  }
}
