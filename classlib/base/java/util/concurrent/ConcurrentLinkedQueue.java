package java.util.concurrent;

import java.util.Collection;
import java.util.Queue;

/** A queue for many threads, first in, first out. */
public class ConcurrentLinkedQueue<E> extends GuardedQueue<E> implements Queue<E> {

  public ConcurrentLinkedQueue() {
    super(new LinkedItems<>(), Integer.MAX_VALUE);
  }

  public ConcurrentLinkedQueue(Collection<? extends E> source) {
    this();
    addAll(source);
  }
}
