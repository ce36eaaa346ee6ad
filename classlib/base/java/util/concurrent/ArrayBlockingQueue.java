package java.util.concurrent;

import java.util.Collection;

/** A blocking queue of fixed capacity. */
public class ArrayBlockingQueue<E> extends GuardedBlockingQueue<E> implements BlockingQueue<E> {

  public ArrayBlockingQueue(int capacity) {
    super(new LinkedItems<>(), capacity);
  }

  public ArrayBlockingQueue(int capacity, boolean fair) {
    this(capacity);
  }

  public ArrayBlockingQueue(int capacity, boolean fair, Collection<? extends E> source) {
    this(capacity);
    if (source.size() > capacity) throw new IllegalArgumentException();
    addAll(source);
  }
}
