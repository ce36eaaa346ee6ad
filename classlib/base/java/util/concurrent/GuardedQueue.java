package java.util.concurrent;

import evemaker.internal.concurrent.Waits;
import java.io.Serializable;
import java.util.AbstractQueue;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** An ordinary queue, guarded by its own monitor. Iterators walk a copy. */
abstract class GuardedQueue<E> extends AbstractQueue<E> implements Serializable {

  final Queue<E> items;
  final int capacity;

  GuardedQueue(Queue<E> items, int capacity) {
    if (capacity <= 0) throw new IllegalArgumentException();
    this.items = items;
    this.capacity = capacity;
  }

  /** Wakes the waiting threads if the queue has changed. */
  boolean changed(boolean changed) {
    if (changed) items.notifyAll();
    return changed;
  }

  boolean hasRoom() {
    return items.size() < capacity;
  }

  public boolean offer(E element) {
    Objects.requireNonNull(element);
    synchronized (items) {
      return changed(hasRoom() && items.offer(element));
    }
  }

  public E poll() {
    synchronized (items) {
      E head = items.poll();
      changed(head != null);
      return head;
    }
  }

  public E peek() {
    synchronized (items) {
      return items.peek();
    }
  }

  public int size() {
    return items.size();
  }

  public boolean remove(Object element) {
    synchronized (items) {
      return changed(items.remove(element));
    }
  }

  public boolean removeIf(Predicate<? super E> filter) {
    synchronized (items) {
      return changed(items.removeIf(filter));
    }
  }

  public void clear() {
    removeIf(element -> true);
  }

  public Object[] toArray() {
    synchronized (items) {
      return items.toArray();
    }
  }

  public Iterator<E> iterator() {
    return new SnapshotIterator<>(Arrays.asList((E[]) toArray()), this::remove);
  }

  boolean offerWithin(E element, long nanos, BooleanSupplier attempt) throws InterruptedException {
    Objects.requireNonNull(element);
    return Waits.interruptibly(items, nanos, attempt);
  }

  E pollWithin(long nanos, Supplier<E> taker) throws InterruptedException {
    synchronized (items) {
      return Waits.interruptibly(items, nanos, () -> !items.isEmpty()) ? taker.get() : null;
    }
  }
}
