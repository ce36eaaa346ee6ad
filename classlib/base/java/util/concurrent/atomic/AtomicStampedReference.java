package java.util.concurrent.atomic;

/** A reference and a stamp that are updated together, atomically. */
public class AtomicStampedReference<V> {

  private V reference;
  private int stamp;

  public AtomicStampedReference(V reference, int stamp) {
    set(reference, stamp);
  }

  public V getReference() {
    return reference;
  }

  public int getStamp() {
    return stamp;
  }

  public V get(int[] holder) {
    holder[0] = stamp;
    return reference;
  }

  public void set(V reference, int stamp) {
    this.reference = reference;
    this.stamp = stamp;
  }

  public boolean compareAndSet(V expected, V next, int stampExpected, int stampNext) {
    if (reference != expected || stamp != stampExpected) return false;
    set(next, stampNext);
    return true;
  }

  public boolean weakCompareAndSet(V expected, V next, int stampExpected, int stampNext) {
    return compareAndSet(expected, next, stampExpected, stampNext);
  }

  public boolean attemptStamp(V expected, int next) {
    return compareAndSet(expected, expected, stamp, next);
  }
}
