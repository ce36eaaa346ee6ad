package java.util;

/** A view of a navigable set that refuses every change. */
class UnmodifiableNavigableSet<E> extends UnmodifiableSortedSet<E> implements NavigableSet<E> {

  final NavigableSet<E> navigableSet;

  UnmodifiableNavigableSet(NavigableSet<E> navigableSet) {
    super(navigableSet);
    this.navigableSet = navigableSet;
  }

  public E lower(E element) {
    return navigableSet.lower(element);
  }

  public E floor(E element) {
    return navigableSet.floor(element);
  }

  public E ceiling(E element) {
    return navigableSet.ceiling(element);
  }

  public E higher(E element) {
    return navigableSet.higher(element);
  }

  public E pollFirst() {
    throw new UnsupportedOperationException();
  }

  public E pollLast() {
    throw new UnsupportedOperationException();
  }

  public NavigableSet<E> descendingSet() {
    return new UnmodifiableNavigableSet<>(navigableSet.descendingSet());
  }

  public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
    return new UnmodifiableNavigableSet<>(navigableSet.subSet(from, fromInclusive, to, toInclusive));
  }

  public NavigableSet<E> headSet(E to, boolean inclusive) {
    return new UnmodifiableNavigableSet<>(navigableSet.headSet(to, inclusive));
  }

  public NavigableSet<E> tailSet(E from, boolean inclusive) {
    return new UnmodifiableNavigableSet<>(navigableSet.tailSet(from, inclusive));
  }

  public Iterator<E> descendingIterator() {
    return descendingSet().iterator();
  }
}
