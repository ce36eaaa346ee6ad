package java.util.concurrent;

import evemaker.internal.concurrent.Waits;
import java.io.Serializable;
import java.util.AbstractQueue;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Objects;

/** A queue with no room: each element passes straight to a thread that is waiting for it. */
public class SynchronousQueue<E> extends AbstractQueue<E> implements BlockingQueue<E>, Serializable {

  private static final class Party<E> {

    E element;
    boolean met;
  }

  private final Object lock = new Object[0];
  private final LinkedList<Party<E>> givers = new LinkedList<>();
  private final LinkedList<Party<E>> takers = new LinkedList<>();

  public SynchronousQueue() {}

  public SynchronousQueue(boolean fair) {
    this();
  }

  /** Gives the element, or takes one if it is null. Returns what changed hands, or null if nobody was there. */
  private E meet(E element) {
    synchronized (lock) {
      Party<E> other = (element == null ? givers : takers).poll();
      if (other == null) return null;
      if (element != null) other.element = element;
      synchronized (other) {
        other.met = true;
        other.notify();
      }
      return other.element;
    }
  }

  private E meet(E element, long nanos) throws InterruptedException {
    Party<E> self = new Party<>();
    self.element = element;
    List<Party<E>> side = element == null ? takers : givers;
    synchronized (lock) {
      E passed = meet(element);
      if (passed != null) return passed;
      side.add(self);
    }
    InterruptedException interrupt = null;
    try {
      Waits.interruptibly(self, nanos, () -> self.met);
    } catch (InterruptedException e) {
      interrupt = e;
    }
    synchronized (lock) {
      if (!self.met) side.remove(self);
    }
    if (interrupt != null) {
      if (!self.met) throw interrupt;
      Thread.currentThread().interrupt();
    }
    return self.met ? self.element : null;
  }

  public boolean offer(E element) {
    return meet(Objects.requireNonNull(element)) != null;
  }

  public boolean offer(E element, long time, TimeUnit unit) throws InterruptedException {
    return meet(Objects.requireNonNull(element), unit.toNanos(time)) != null;
  }

  public void put(E element) throws InterruptedException {
    meet(Objects.requireNonNull(element), Waits.FOREVER);
  }

  public E poll() {
    return meet(null);
  }

  public E poll(long time, TimeUnit unit) throws InterruptedException {
    return meet(null, unit.toNanos(time));
  }

  public E take() throws InterruptedException {
    return meet(null, Waits.FOREVER);
  }

  public E peek() {
    return null;
  }

  public int size() {
    return 0;
  }

  public int remainingCapacity() {
    return 0;
  }

  public Iterator<E> iterator() {
    return Collections.emptyIterator();
  }

  public int drainTo(Collection<? super E> target) {
    return drainTo(target, Integer.MAX_VALUE);
  }

  public int drainTo(Collection<? super E> target, int limit) {
    synchronized (lock) {
      int count = Math.max(0, Math.min(limit, givers.size()));
      for (int i = 0; i < count; i++) target.add(poll());
      return count;
    }
  }
}
