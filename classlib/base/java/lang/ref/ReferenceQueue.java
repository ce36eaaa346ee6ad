package java.lang.ref;

/** Receives references whose referents have been collected. */
public class ReferenceQueue<T> {

  final Object watcher = newWatcher();

  private Reference<? extends T> head;

  public ReferenceQueue() {}

  public synchronized Reference<? extends T> poll() {
    collectCleared();
    Reference<? extends T> first = head;
    if (first != null) {
      head = first.nextInQueue;
      first.nextInQueue = null;
      first.enqueued = false;
    }
    return first;
  }

  public Reference<? extends T> remove() throws InterruptedException {
    return remove(0);
  }

  public synchronized Reference<? extends T> remove(long millis) throws InterruptedException {
    if (millis < 0) throw new IllegalArgumentException("Negative timeout value");
    long start = System.currentTimeMillis();
    for (;;) {
      Reference<? extends T> first = poll();
      long left = millis == 0 ? 0 : millis - (System.currentTimeMillis() - start);
      if (first != null || (millis != 0 && left <= 0)) return first;
      wait(left);
    }
  }

  @SuppressWarnings({ "unchecked", "rawtypes" })
  final synchronized void add(Reference reference) {
    reference.nextInQueue = head;
    reference.enqueued = true;
    head = reference;
    notifyAll();
  }

  final void collectCleared() {
    for (Reference<?> cleared; (cleared = takeCleared(watcher)) != null; ) cleared.referentCollected();
  }

  private native Object newWatcher();

  private static native Reference<?> takeCleared(Object watcher);
}
