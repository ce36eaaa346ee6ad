package java.util;

/** The list that List.of gives. */
final class ImmutableList<E> extends UnmodifiableList<E> implements RandomAccess {

  private ImmutableList(List<E> list) {
    super(list);
  }

  static <E> List<E> of(Object... owned) {
    for (Object element : owned) Objects.requireNonNull(element);
    return new ImmutableList<>(Arrays.asList((E[]) owned));
  }

  public E get(int index) {
    int size = size();
    if (size == 1 || size == 2) {
      if (index < 0 || index >= size) throw new IndexOutOfBoundsException("Index: " + index + " Size: " + size);
    }
    return super.get(index);
  }

  public boolean contains(Object element) {
    return indexOf(element) >= 0;
  }

  public int indexOf(Object element) {
    return super.indexOf(Objects.requireNonNull(element));
  }

  public List<E> subList(int from, int to) {
    return new ImmutableList<>(list.subList(from, to));
  }
}
