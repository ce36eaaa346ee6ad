package java.util.concurrent;

import evemaker.internal.concurrent.Waits;
import java.util.Collection;
import java.util.Deque;
import java.util.Objects;

/** A transfer queue without a limit, first in, first out. */
public class LinkedTransferQueue<E> extends GuardedBlockingQueue<E> implements TransferQueue<E> {

  private int consumers;
  private transient int transfers;

  public LinkedTransferQueue() {
    super(new LinkedItems<>(), Integer.MAX_VALUE);
  }

  public LinkedTransferQueue(Collection<? extends E> source) {
    this();
    addAll(source);
  }

  boolean changed(boolean changed) {
    if (changed && transfers > 0) items.notifyAll();
    return super.changed(changed);
  }

  public int remainingCapacity() {
    return Integer.MAX_VALUE;
  }

  public E poll(long time, TimeUnit unit) throws InterruptedException {
    synchronized (items) {
      consumers++;
      try {
        return super.poll(time, unit);
      } finally {
        consumers--;
      }
    }
  }

  public int getWaitingConsumerCount() {
    return Math.max(0, consumers - size());
  }

  public boolean hasWaitingConsumer() {
    return getWaitingConsumerCount() > 0;
  }

  public boolean tryTransfer(E element) {
    Objects.requireNonNull(element);
    synchronized (items) {
      return hasWaitingConsumer() && offer(element);
    }
  }

  public void transfer(E element) throws InterruptedException {
    tryTransfer(element, Waits.FOREVER, TimeUnit.NANOSECONDS);
  }

  /** Where several threads transfer the very same object, each waits until all have been taken. */
  public boolean tryTransfer(E element, long time, TimeUnit unit) throws InterruptedException {
    synchronized (items) {
      if (tryTransfer(element)) return true;
      offer(element);
      boolean isTaken = false;
      transfers++;
      try {
        isTaken = Waits.interruptibly(items, unit.toNanos(time), () -> items.stream().noneMatch(e -> e == element));
      } finally {
        transfers--;
        if (!isTaken) ((Deque<E>) items).removeLastOccurrence(element);
      }
      return isTaken;
    }
  }
}
