package java.util;

/** A view of a sorted set that refuses every change. */
class UnmodifiableSortedSet<E> extends UnmodifiableSet<E> implements SortedSet<E> {

  final SortedSet<E> sortedSet;

  UnmodifiableSortedSet(SortedSet<E> sortedSet) {
    super(sortedSet);
    this.sortedSet = sortedSet;
  }

  public Comparator<? super E> comparator() {
    return sortedSet.comparator();
  }

  public E first() {
    return sortedSet.first();
  }

  public E last() {
    return sortedSet.last();
  }

  public SortedSet<E> subSet(E from, E to) {
    return new UnmodifiableSortedSet<>(sortedSet.subSet(from, to));
  }

  public SortedSet<E> headSet(E to) {
    return new UnmodifiableSortedSet<>(sortedSet.headSet(to));
  }

  public SortedSet<E> tailSet(E from) {
    return new UnmodifiableSortedSet<>(sortedSet.tailSet(from));
  }
}
