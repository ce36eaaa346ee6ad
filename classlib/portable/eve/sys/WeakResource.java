package eve.sys;

import evemaker.remote.Threads;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/** Frees something once the object that owned it has been collected. */
public abstract class WeakResource extends WeakReference {

  private static final ReferenceQueue<Object> COLLECTED = new ReferenceQueue<>();
  /** A reference that is itself collected is never queued. */
  private static final Set<Object> WAITING = Collections.synchronizedSet(
    Collections.newSetFromMap(new IdentityHashMap<>())
  );

  static {
    Threads.startDaemon(WeakResource::watch);
  }

  protected WeakResource(Object owner) {
    super(owner, COLLECTED);
    WAITING.add(this);
  }

  /** Null once it is collected. */
  public Object getResourceOwner() {
    return get();
  }

  protected abstract void cleared();

  private static void watch() {
    while (true) {
      try {
        WeakResource resource = (WeakResource) COLLECTED.remove();
        WAITING.remove(resource);
        resource.cleared();
      } catch (InterruptedException | RuntimeException e) {
        e.printStackTrace();
      }
    }
  }
}
