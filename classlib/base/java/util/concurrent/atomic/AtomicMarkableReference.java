package java.util.concurrent.atomic;

/** A reference and a mark that are updated together, atomically. */
public class AtomicMarkableReference<V> {

  private V reference;
  private boolean mark;

  public AtomicMarkableReference(V reference, boolean mark) {
    set(reference, mark);
  }

  public V getReference() {
    return reference;
  }

  public boolean isMarked() {
    return mark;
  }

  public V get(boolean[] holder) {
    holder[0] = mark;
    return reference;
  }

  public void set(V reference, boolean mark) {
    this.reference = reference;
    this.mark = mark;
  }

  public boolean compareAndSet(V expected, V next, boolean markExpected, boolean markNext) {
    if (reference != expected || mark != markExpected) return false;
    set(next, markNext);
    return true;
  }

  public boolean attemptMark(V expected, boolean markNext) {
    return compareAndSet(expected, expected, mark, markNext);
  }

  public boolean weakCompareAndSet(V expected, V next, boolean markExpected, boolean markNext) {
    return compareAndSet(expected, next, markExpected, markNext);
  }
}
