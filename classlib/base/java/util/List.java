package java.util;

import java.util.function.UnaryOperator;

/** A collection whose elements have positions. */
public interface List<E> extends SequencedCollection<E> {
  E get(int index);
  E set(int index, E element);
  void add(int index, E element);
  E remove(int index);
  boolean addAll(int index, Collection<? extends E> other);
  int indexOf(Object element);
  int lastIndexOf(Object element);
  ListIterator<E> listIterator();
  ListIterator<E> listIterator(int index);
  List<E> subList(int from, int to);

  default void replaceAll(UnaryOperator<E> operator) {
    for (ListIterator<E> cursor = listIterator(); cursor.hasNext(); ) cursor.set(operator.apply(cursor.next()));
  }

  default void sort(Comparator<? super E> order) {
    E[] sorted = (E[]) toArray();
    Arrays.sort(sorted, order);
    Collections.overwrite(this, sorted);
  }

  default Spliterator<E> spliterator() {
    return Spliterators.spliterator(this, Spliterator.ORDERED);
  }

  default E getFirst() {
    if (isEmpty()) throw new NoSuchElementException();
    return get(0);
  }

  default E getLast() {
    if (isEmpty()) throw new NoSuchElementException();
    return get(size() - 1);
  }

  static <E> List<E> copyOf(Collection<? extends E> source) {
    return source instanceof ImmutableList ? (List<E>) source : ImmutableList.of(source.toArray());
  }

  @SafeVarargs
  @SuppressWarnings("varargs")
  static <E> List<E> of(E... elements) {
    return ImmutableList.of(Arrays.copyOf(elements, elements.length, Object[].class));
  }

  static <E> List<E> of() {
    return ImmutableList.of();
  }

  static <E> List<E> of(E e1) {
    return ImmutableList.of(e1);
  }

  static <E> List<E> of(E e1, E e2) {
    return ImmutableList.of(e1, e2);
  }

  static <E> List<E> of(E e1, E e2, E e3) {
    return ImmutableList.of(e1, e2, e3);
  }

  static <E> List<E> of(E e1, E e2, E e3, E e4) {
    return ImmutableList.of(e1, e2, e3, e4);
  }

  static <E> List<E> of(E e1, E e2, E e3, E e4, E e5) {
    return ImmutableList.of(e1, e2, e3, e4, e5);
  }

  static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6) {
    return ImmutableList.of(e1, e2, e3, e4, e5, e6);
  }

  static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7) {
    return ImmutableList.of(e1, e2, e3, e4, e5, e6, e7);
  }

  static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8) {
    return ImmutableList.of(e1, e2, e3, e4, e5, e6, e7, e8);
  }

  static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9) {
    return ImmutableList.of(e1, e2, e3, e4, e5, e6, e7, e8, e9);
  }

  static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9, E e10) {
    return ImmutableList.of(e1, e2, e3, e4, e5, e6, e7, e8, e9, e10);
  }

  default void addFirst(E element) {
    add(0, element);
  }

  default void addLast(E element) {
    add(element);
  }

  default E removeFirst() {
    getFirst();
    return remove(0);
  }

  default E removeLast() {
    getLast();
    return remove(size() - 1);
  }

  default List<E> reversed() {
    return new ReversedList<>(this);
  }
}
