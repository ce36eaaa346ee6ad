package java.util.concurrent;

import java.util.Collection;
import java.util.Deque;

/** A queue for many threads, open at both ends. */
public class ConcurrentLinkedDeque<E> extends GuardedQueue<E> implements Deque<E>, GuardedDeque<E> {

  public ConcurrentLinkedDeque() {
    super(new LinkedItems<>(), Integer.MAX_VALUE);
  }

  public ConcurrentLinkedDeque(Collection<? extends E> source) {
    this();
    addAll(source);
  }
}
