package java.util.concurrent;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.AbstractQueue;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** The elements of a guarded queue, in a chain whose iterators carry on while it changes. Callers hold its monitor. */
final class LinkedItems<E> extends AbstractQueue<E> implements Deque<E>, Serializable {

  private static final long serialVersionUID = 1;

  /** One that is taken out has no item, and keeps its links for the iterators that stand on it. */
  private static final class Link<E> {

    E item;
    Link<E> previous = this;
    Link<E> next = this;
  }

  /** Comes after the last and before the first. */
  private transient Link<E> end = new Link<>();
  private transient int size;

  private boolean insert(Link<E> previous, E item) {
    Link<E> link = new Link<>();
    link.item = item;
    link.previous = previous;
    link.next = previous.next;
    previous.next.previous = link;
    previous.next = link;
    size++;
    return true;
  }

  private E take(Link<E> link) {
    E item = link.item;
    if (item == null) return null;
    link.item = null;
    link.previous.next = link.next;
    link.next.previous = link.previous;
    // An idle iterator must not keep all that has passed through since. It will start again from the end.
    boolean wasFirst = link.previous == end;
    if (link.next == end) link.previous = link;
    if (wasFirst) link.next = link;
    size--;
    return item;
  }

  private Link<E> beyond(Link<E> link, boolean forward) {
    do {
      Link<E> step = forward ? link.next : link.previous;
      link = step != link ? step : forward ? end.next : end.previous;
    } while (link != end && link.item == null);
    return link;
  }

  private boolean removeOne(Object sought, boolean forward) {
    if (sought == null) return false;
    for (Link<E> link = beyond(end, forward); link != end; link = beyond(link, forward)) {
      if (sought.equals(link.item)) return take(link) != null;
    }
    return false;
  }

  private static <E> E present(E item) {
    if (item == null) throw new NoSuchElementException();
    return item;
  }

  public int size() {
    return size;
  }

  public boolean offerFirst(E item) {
    return insert(end, item);
  }

  public boolean offerLast(E item) {
    return insert(end.previous, item);
  }

  public boolean offer(E item) {
    return offerLast(item);
  }

  public void addFirst(E item) {
    offerFirst(item);
  }

  public void addLast(E item) {
    offerLast(item);
  }

  public void push(E item) {
    offerFirst(item);
  }

  public E pollFirst() {
    return take(end.next);
  }

  public E pollLast() {
    return take(end.previous);
  }

  public E poll() {
    return pollFirst();
  }

  public E removeFirst() {
    return present(pollFirst());
  }

  public E removeLast() {
    return present(pollLast());
  }

  public E pop() {
    return removeFirst();
  }

  public E peekFirst() {
    return end.next.item;
  }

  public E peekLast() {
    return end.previous.item;
  }

  public E peek() {
    return peekFirst();
  }

  public E getFirst() {
    return present(peekFirst());
  }

  public E getLast() {
    return present(peekLast());
  }

  public boolean removeFirstOccurrence(Object item) {
    return removeOne(item, true);
  }

  public boolean removeLastOccurrence(Object item) {
    return removeOne(item, false);
  }

  public boolean remove(Object item) {
    return removeOne(item, true);
  }

  public Iterator<E> iterator() {
    return walker(true, () -> {});
  }

  public Iterator<E> descendingIterator() {
    return walker(false, () -> {});
  }

  /** Its methods take the monitor themselves. */
  Iterator<E> walker(boolean forward, Runnable afterRemoval) {
    return new Walker(forward, afterRemoval);
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    for (E item : this) out.writeObject(item);
    out.writeObject(null);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    end = new Link<>();
    for (Object item; (item = in.readObject()) != null; ) offer((E) item);
  }

  private final class Walker implements Iterator<E> {

    private final boolean forward;
    private final Runnable afterRemoval;
    private Link<E> ahead = end;
    /** What hasNext has promised, even if it is taken out meanwhile. */
    private E promised;
    private Link<E> last;

    Walker(boolean forward, Runnable afterRemoval) {
      this.forward = forward;
      this.afterRemoval = afterRemoval;
      advance();
    }

    private void advance() {
      synchronized (LinkedItems.this) {
        ahead = beyond(ahead, forward);
        promised = ahead.item;
      }
    }

    public boolean hasNext() {
      return promised != null;
    }

    public E next() {
      E item = present(promised);
      last = ahead;
      advance();
      return item;
    }

    public void remove() {
      if (last == null) throw new IllegalStateException();
      synchronized (LinkedItems.this) {
        if (take(last) != null) afterRemoval.run();
      }
      last = null;
    }
  }
}
