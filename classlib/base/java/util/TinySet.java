package java.util;

import java.io.Serializable;

/** A fixed set of one element or none. */
final class TinySet<E> extends AbstractSet<E> implements Serializable {

  private final List<E> elements;

  TinySet(int size, E element) {
    elements = new RepeatedList<>(size, element);
  }

  public int size() {
    return elements.size();
  }

  public Iterator<E> iterator() {
    return elements.iterator();
  }
}
