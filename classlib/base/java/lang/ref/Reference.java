package java.lang.ref;

/** A reference that does not keep its referent alive. */
public abstract class Reference<T> {

  Reference<? extends T> nextInQueue;
  boolean enqueued;

  private Object weak;
  private ReferenceQueue<? super T> queue;

  Reference(T referent, ReferenceQueue<? super T> queue) {
    this.queue = queue;
    if (referent == null) return;
    weak = weaken(referent);
    if (queue != null) watch(queue.watcher, referent, this);
  }

  public T get() {
    return referent();
  }

  public final boolean refersTo(T object) {
    return referent() == object;
  }

  public void clear() {
    weak = null;
  }

  public boolean isEnqueued() {
    if (queue != null) queue.collectCleared();
    return enqueued;
  }

  public boolean enqueue() {
    weak = null;
    return moveToQueue();
  }

  /** The object is reachable up to this call, since it is an argument. */
  public static void reachabilityFence(Object object) {
    if (object != null) object.getClass();
  }

  /** Called once the referent has been collected. A reference that the program cleared is not enqueued. */
  final void referentCollected() {
    if (weak != null) moveToQueue();
  }

  private boolean moveToQueue() {
    ReferenceQueue<? super T> target = queue;
    if (target == null) return false;
    queue = null;
    target.add(this);
    return true;
  }

  @SuppressWarnings("unchecked")
  private T referent() {
    return weak == null ? null : (T) follow(weak);
  }

  private static native Object weaken(Object referent);

  private static native Object follow(Object weak);

  private static native void watch(Object watcher, Object referent, Reference<?> reference);
}
