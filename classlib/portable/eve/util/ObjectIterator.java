package eve.util;

import java.util.Iterator;

/** Gives one object, or none for null. */
public class ObjectIterator extends IteratorEnumerator {

  public static final Iterator NullIterator = new ObjectIterator();

  private Object pending;

  public ObjectIterator() {}

  public ObjectIterator(Object only) {
    pending = only;
  }

  public static ObjectIterator getCached(Object only) {
    return new ObjectIterator(only);
  }

  /** Gives the iterator up. Returns null, to assign to the variable that held it. */
  public ObjectIterator cache() {
    pending = null;
    return null;
  }

  public ObjectIterator setFor(Object only) {
    pending = only;
    return this;
  }

  public boolean hasNext() {
    return pending != null;
  }

  public Object next() {
    Object next = pending;
    pending = null;
    return next;
  }
}
