package java.util;

import java.util.function.Predicate;

/** A sorted set that cannot descend by itself, or a part of it, seen from its other end. */
final class ReversedSortedSet<E> extends AbstractSet<E> implements SortedSet<E> {

  private final SortedSet<E> base;
  private final Predicate<E> inRange;

  ReversedSortedSet(SortedSet<E> base, Predicate<E> inRange) {
    this.base = base;
    this.inRange = inRange;
  }

  private List<E> copy() {
    List<E> elements = new ArrayList<>(base);
    elements.removeIf(inRange.negate());
    return elements.reversed();
  }

  public Iterator<E> iterator() {
    Iterator<E> cursor = copy().iterator();
    return new Iterator<E>() {
      private E last;

      public boolean hasNext() {
        return cursor.hasNext();
      }

      public E next() {
        last = cursor.next();
        return last;
      }

      public void remove() {
        cursor.remove();
        base.remove(last);
      }
    };
  }

  public int size() {
    return copy().size();
  }

  public boolean contains(Object element) {
    return inRange.test((E) element) && base.contains(element);
  }

  public boolean add(E element) {
    if (!inRange.test(element)) throw new IllegalArgumentException("key out of range");
    return base.add(element);
  }

  public boolean remove(Object element) {
    return inRange.test((E) element) && base.remove(element);
  }

  public Comparator<? super E> comparator() {
    return Collections.reverseOrder(base.comparator());
  }

  public E first() {
    return copy().getFirst();
  }

  public E last() {
    return copy().getLast();
  }

  public SortedSet<E> headSet(E to) {
    return new ReversedSortedSet<>(base, inRange.and(element -> comparator().compare(element, to) < 0));
  }

  public SortedSet<E> tailSet(E from) {
    return new ReversedSortedSet<>(base, inRange.and(element -> comparator().compare(element, from) >= 0));
  }

  public SortedSet<E> subSet(E from, E to) {
    return tailSet(from).headSet(to);
  }
}
