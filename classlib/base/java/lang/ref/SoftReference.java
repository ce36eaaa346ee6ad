package java.lang.ref;

/** A reference for caches. The host gives no warning of low memory, so it holds its referent until it is cleared. */
public class SoftReference<T> extends Reference<T> {

  private T kept;

  public SoftReference(T referent) {
    this(referent, null);
  }

  public SoftReference(T referent, ReferenceQueue<? super T> queue) {
    super(referent, queue);
    kept = referent;
  }

  @Override
  public T get() {
    return kept;
  }

  @Override
  public void clear() {
    kept = null;
    super.clear();
  }

  @Override
  public boolean enqueue() {
    kept = null;
    return super.enqueue();
  }
}
