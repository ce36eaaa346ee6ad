package eve.util;

import java.util.Vector;

/** Goes through a vector, which may be null and may change meanwhile. */
public class VectorIterator extends IteratorEnumerator {

  private Vector<?> vector;
  private int index;

  public VectorIterator() {}

  public VectorIterator(Vector vector) {
    set(vector);
  }

  public VectorIterator set(Vector vector) {
    this.vector = vector;
    index = 0;
    return this;
  }

  public boolean hasNext() {
    return vector != null && index < vector.size();
  }

  public Object next() {
    return hasNext() ? vector.get(index++) : null;
  }
}
