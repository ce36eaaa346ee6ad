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

/** An ordinary queue, guarded by its own monitor. */
abstract class GuardedQueue<E> extends AbstractQueue<E> implements Serializable {

  final Queue<E> items;
  final int capacity;
  /** Threads that wait for an element, and for room. */
  transient int takers, givers;

  GuardedQueue(Queue<E> items, int capacity) {
    if (capacity <= 0) throw new IllegalArgumentException();
    this.items = items;
    this.capacity = capacity;
  }

  /** If the queue has changed, wakes a thread that can go on. Its own change then wakes the next. */
  boolean changed(boolean changed) {
    if (!changed) return false;
    boolean forTaker = takers > 0 && !items.isEmpty();
    boolean forGiver = givers > 0 && hasRoom();
    if (!forTaker && !forGiver) return true;
    if (takers > 0 && givers > 0) items.notifyAll();
    else items.notify();
    return true;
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
    synchronized (items) {
      if (items instanceof LinkedItems) return ((LinkedItems<E>) items).walker(true, () -> changed(true));
      return new SnapshotIterator<>(Arrays.asList((E[]) toArray()), this::remove);
    }
  }

  boolean offerWithin(E element, long nanos, BooleanSupplier attempt) throws InterruptedException {
    Objects.requireNonNull(element);
    synchronized (items) {
      if (Thread.interrupted()) throw new InterruptedException();
      if (attempt.getAsBoolean()) return true;
      givers++;
      try {
        if (!Waits.interruptibly(items, nanos, this::hasRoom)) return false;
      } finally {
        givers--;
      }
      return attempt.getAsBoolean();
    }
  }

  E pollWithin(long nanos, Supplier<E> taker) throws InterruptedException {
    synchronized (items) {
      takers++;
      try {
        if (!Waits.interruptibly(items, nanos, () -> !items.isEmpty())) return null;
      } finally {
        takers--;
      }
      return taker.get();
    }
  }
}
