package java.lang.ref;

/** A reference for caches. It holds its referent until the heap is full, and from then on is weak until it is read. */
public class SoftReference<T> extends Reference<T> {

  public SoftReference(T referent) {
    this(referent, null);
  }

  public SoftReference(T referent, ReferenceQueue<? super T> queue) {
    super(referent, queue);
    hold(referent);
  }

  @Override
  public T get() {
    T referent = held();
    if (referent == null) hold((referent = super.get()));
    return referent;
  }

  @Override
  public void clear() {
    hold(null);
    super.clear();
  }

  @Override
  public boolean enqueue() {
    hold(null);
    return super.enqueue();
  }

  private native T held();

  private native void hold(T referent);
}
