package java.util.concurrent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** The operations at both ends that the two concurrent deques share. */
interface GuardedDeque<E> extends Deque<E> {
  default GuardedQueue<E> guard() {
    return (GuardedQueue<E>) this;
  }

  default Deque<E> ends() {
    return (Deque<E>) guard().items;
  }

  default boolean offerFirst(E element) {
    Objects.requireNonNull(element);
    synchronized (ends()) {
      return guard().changed(guard().hasRoom() && ends().offerFirst(element));
    }
  }

  default void addFirst(E element) {
    if (!offerFirst(element)) throw new IllegalStateException("Deque full");
  }

  default E pollFirst() {
    synchronized (ends()) {
      E first = ends().pollFirst();
      guard().changed(first != null);
      return first;
    }
  }

  default E removeFirst() {
    synchronized (ends()) {
      E first = ends().removeFirst();
      guard().changed(true);
      return first;
    }
  }

  default E getFirst() {
    synchronized (ends()) {
      return ends().getFirst();
    }
  }

  default E peekFirst() {
    synchronized (ends()) {
      return ends().peekFirst();
    }
  }

  default boolean removeFirstOccurrence(Object element) {
    synchronized (ends()) {
      return guard().changed(ends().removeFirstOccurrence(element));
    }
  }

  default boolean offerLast(E element) {
    Objects.requireNonNull(element);
    synchronized (ends()) {
      return guard().changed(guard().hasRoom() && ends().offerLast(element));
    }
  }

  default void addLast(E element) {
    if (!offerLast(element)) throw new IllegalStateException("Deque full");
  }

  default E pollLast() {
    synchronized (ends()) {
      E last = ends().pollLast();
      guard().changed(last != null);
      return last;
    }
  }

  default E removeLast() {
    synchronized (ends()) {
      E last = ends().removeLast();
      guard().changed(true);
      return last;
    }
  }

  default E getLast() {
    synchronized (ends()) {
      return ends().getLast();
    }
  }

  default E peekLast() {
    synchronized (ends()) {
      return ends().peekLast();
    }
  }

  default boolean removeLastOccurrence(Object element) {
    synchronized (ends()) {
      return guard().changed(ends().removeLastOccurrence(element));
    }
  }

  default void push(E element) {
    addFirst(element);
  }

  default E pop() {
    return removeFirst();
  }

  default Iterator<E> descendingIterator() {
    if (ends() instanceof LinkedItems) return ((LinkedItems<E>) ends()).walker(false, () -> guard().changed(true));
    List<E> copy = new ArrayList<>(this);
    Collections.reverse(copy);
    return new SnapshotIterator<>(copy, this::removeLastOccurrence);
  }
}
