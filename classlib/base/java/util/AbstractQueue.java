package java.util;

/** The throwing operations of a queue, built from offer, poll and peek. */
public abstract class AbstractQueue<E> extends AbstractCollection<E> implements Queue<E> {

  protected AbstractQueue() {}

  public boolean add(E element) {
    if (!offer(element)) throw new IllegalStateException("Queue full");
    return true;
  }

  public E remove() {
    return present(poll());
  }

  public E element() {
    return present(peek());
  }

  static <E> E present(E element) {
    if (element == null) throw new NoSuchElementException();
    return element;
  }

  public void clear() {
    while (poll() != null) {}
  }

  public boolean addAll(Collection<? extends E> other) {
    if (other == this) throw new IllegalArgumentException();
    return super.addAll(other);
  }
}
