package java.lang.ref;

/** A reference that only tells, through its queue, that its referent has been collected. */
public class PhantomReference<T> extends Reference<T> {

  public PhantomReference(T referent, ReferenceQueue<? super T> queue) {
    super(referent, queue);
  }

  @Override
  public T get() {
    return null;
  }
}
