package java.util.concurrent;

import evemaker.internal.concurrent.Waits;
import java.util.Collection;

/** A blocking queue, open at both ends, with an optional capacity. */
public class LinkedBlockingDeque<E> extends GuardedBlockingQueue<E> implements BlockingDeque<E>, GuardedDeque<E> {

  public LinkedBlockingDeque() {
    this(Integer.MAX_VALUE);
  }

  public LinkedBlockingDeque(int capacity) {
    super(new LinkedItems<>(), capacity);
  }

  public LinkedBlockingDeque(Collection<? extends E> source) {
    this();
    addAll(source);
  }

  public void putFirst(E element) throws InterruptedException {
    offerFirst(element, Waits.FOREVER, TimeUnit.NANOSECONDS);
  }

  public boolean offerFirst(E element, long time, TimeUnit unit) throws InterruptedException {
    return offerWithin(element, unit.toNanos(time), () -> offerFirst(element));
  }

  public E takeFirst() throws InterruptedException {
    return pollFirst(Waits.FOREVER, TimeUnit.NANOSECONDS);
  }

  public E pollFirst(long time, TimeUnit unit) throws InterruptedException {
    return pollWithin(unit.toNanos(time), this::pollFirst);
  }

  public void putLast(E element) throws InterruptedException {
    offerLast(element, Waits.FOREVER, TimeUnit.NANOSECONDS);
  }

  public boolean offerLast(E element, long time, TimeUnit unit) throws InterruptedException {
    return offerWithin(element, unit.toNanos(time), () -> offerLast(element));
  }

  public E takeLast() throws InterruptedException {
    return pollLast(Waits.FOREVER, TimeUnit.NANOSECONDS);
  }

  public E pollLast(long time, TimeUnit unit) throws InterruptedException {
    return pollWithin(unit.toNanos(time), this::pollLast);
  }
}
