package java.util.concurrent;

import java.util.Collection;
import java.util.Comparator;
import java.util.PriorityQueue;

/** A blocking queue that gives its least element first. */
public class PriorityBlockingQueue<E> extends GuardedBlockingQueue<E> implements BlockingQueue<E> {

  public PriorityBlockingQueue() {
    this(11);
  }

  public PriorityBlockingQueue(int size) {
    this(size, null);
  }

  public PriorityBlockingQueue(int size, Comparator<? super E> order) {
    super(new PriorityQueue<>(size, order), Integer.MAX_VALUE);
  }

  public PriorityBlockingQueue(Collection<? extends E> source) {
    super(new PriorityQueue<>(source), Integer.MAX_VALUE);
  }

  public Comparator<? super E> comparator() {
    return ((PriorityQueue<E>) items).comparator();
  }

  public int remainingCapacity() {
    return Integer.MAX_VALUE;
  }
}
