package java.util.concurrent;

import evemaker.internal.concurrent.Waits;
import java.util.Collection;
import java.util.Queue;

/** The waiting operations of a guarded queue. */
abstract class GuardedBlockingQueue<E> extends GuardedQueue<E> implements BlockingQueue<E> {

  GuardedBlockingQueue(Queue<E> items, int capacity) {
    super(items, capacity);
  }

  public void put(E element) throws InterruptedException {
    offer(element, Waits.FOREVER, TimeUnit.NANOSECONDS);
  }

  public boolean offer(E element, long time, TimeUnit unit) throws InterruptedException {
    return offerWithin(element, unit.toNanos(time), () -> changed(hasRoom() && items.offer(element)));
  }

  public E take() throws InterruptedException {
    return poll(Waits.FOREVER, TimeUnit.NANOSECONDS);
  }

  public E poll(long time, TimeUnit unit) throws InterruptedException {
    return pollWithin(unit.toNanos(time), this::poll);
  }

  public int remainingCapacity() {
    return capacity - size();
  }

  public int drainTo(Collection<? super E> target) {
    return drainTo(target, Integer.MAX_VALUE);
  }

  public int drainTo(Collection<? super E> target, int limit) {
    if (target == this) throw new IllegalArgumentException();
    synchronized (items) {
      int count = 0;
      for (; count < limit; count++) {
        E head = poll();
        if (head == null) break;
        target.add(head);
      }
      return count;
    }
  }
}
