package java.util.concurrent;

import java.util.Collection;

/** A blocking queue, first in, first out, with an optional capacity. */
public class LinkedBlockingQueue<E> extends GuardedBlockingQueue<E> implements BlockingQueue<E> {

  public LinkedBlockingQueue() {
    this(Integer.MAX_VALUE);
  }

  public LinkedBlockingQueue(int capacity) {
    super(new LinkedItems<>(), capacity);
  }

  public LinkedBlockingQueue(Collection<? extends E> source) {
    this();
    addAll(source);
  }
}
