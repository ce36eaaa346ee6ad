package eve.util;

import java.util.Enumeration;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** An iterator that is also an enumeration; a subclass overrides the iterator's methods. */
public class IteratorEnumerator implements Enumeration, Iterator {

  protected IteratorEnumerator() {}

  public boolean hasNext() {
    return false;
  }

  public Object next() {
    throw new NoSuchElementException();
  }

  public boolean hasMoreElements() {
    return hasNext();
  }

  public Object nextElement() {
    return next();
  }

  public void remove() {
    throw new UnsupportedOperationException();
  }
}
