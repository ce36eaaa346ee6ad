package java.util.concurrent;

import evemaker.internal.concurrent.Waits;
import java.util.Collection;
import java.util.PriorityQueue;

/** A blocking queue that gives each element only when its delay is over. */
public class DelayQueue<E extends Delayed> extends GuardedBlockingQueue<E> implements BlockingQueue<E> {

  public DelayQueue() {
    super(new PriorityQueue<>(), Integer.MAX_VALUE);
  }

  DelayQueue(TaskHeap<E> heap) {
    super(heap, Integer.MAX_VALUE);
  }

  public DelayQueue(Collection<? extends E> source) {
    this();
    addAll(source);
  }

  private long headDelay() {
    return items.isEmpty() ? Waits.FOREVER : items.peek().getDelay(TimeUnit.NANOSECONDS);
  }

  public boolean add(E element) {
    return offer(element);
  }

  public boolean offer(E element) {
    return super.offer(element);
  }

  public void put(E element) {
    offer(element);
  }

  public boolean offer(E element, long time, TimeUnit unit) {
    return offer(element);
  }

  public E remove() {
    return super.remove();
  }

  public E peek() {
    return super.peek();
  }

  public E take() throws InterruptedException {
    return super.take();
  }

  public E poll() {
    synchronized (items) {
      return headDelay() > 0 ? null : super.poll();
    }
  }

  public E poll(long time, TimeUnit unit) throws InterruptedException {
    long start = System.nanoTime();
    synchronized (items) {
      takers++;
      try {
        while (true) {
          long left = unit.toNanos(time) - (System.nanoTime() - start);
          E head = items.peek();
          Waits.interruptibly(items, Math.min(left, headDelay()), () -> items.peek() != head);
          if (headDelay() <= 0 || left <= 0) return poll();
        }
      } finally {
        takers--;
        // This may have been the only thread that knew when the head is due.
        changed(true);
      }
    }
  }
}
