package java.util;

/** A view of a list that refuses elements of the wrong class. */
final class CheckedList<E> extends AbstractList<E> {

  private final List<E> list;
  private final Class<E> type;

  CheckedList(List<E> list, Class<E> type) {
    this.list = list;
    this.type = type;
  }

  static <E> E checked(E element, Class<E> type) {
    if (element == null || type.isInstance(element)) return element;
    throw new ClassCastException(
      "Attempt to insert " + element.getClass() + " element into collection with element type " + type
    );
  }

  public int size() {
    return list.size();
  }

  public E get(int index) {
    return list.get(index);
  }

  public E set(int index, E element) {
    return list.set(index, checked(element, type));
  }

  public void add(int index, E element) {
    list.add(index, checked(element, type));
  }

  public E remove(int index) {
    return list.remove(index);
  }

  public Iterator<E> iterator() {
    return list.iterator();
  }
}
