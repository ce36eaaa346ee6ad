package evemaker.internal.collections;

import java.util.Iterator;
import java.util.Map;

/** Walks either the keys or the values of a run of entries. */
public final class EntryPartIterator<E> implements Iterator<E> {

  private final Iterator<? extends Map.Entry<?, ?>> entries;
  private final boolean keys;

  public EntryPartIterator(Iterator<? extends Map.Entry<?, ?>> entries, boolean keys) {
    this.entries = entries;
    this.keys = keys;
  }

  public boolean hasNext() {
    return entries.hasNext();
  }

  public E next() {
    Map.Entry<?, ?> entry = entries.next();
    return (E) (keys ? entry.getKey() : entry.getValue());
  }

  public void remove() {
    entries.remove();
  }
}
