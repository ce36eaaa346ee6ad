package java.util.concurrent;

import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

/** Walks a copy of a collection, and passes removals on to the original. */
final class SnapshotIterator<E> implements Iterator<E> {

  private final Iterator<E> copy;
  private final Consumer<E> remover;
  private E last;

  SnapshotIterator(List<E> copy, Consumer<E> remover) {
    this.copy = copy.iterator();
    this.remover = remover;
  }

  public boolean hasNext() {
    return copy.hasNext();
  }

  public E next() {
    last = copy.next();
    return last;
  }

  public void remove() {
    if (last == null) throw new IllegalStateException();
    remover.accept(last);
    last = null;
  }
}
