package java.lang.ref;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadFactory;

/** Runs an action once its object has been collected. */
public final class Cleaner {

  /** A registered action, which runs at most once. */
  public interface Cleanable {
    void clean();
  }

  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();
  private final Set<Registration> pending = new HashSet<>();

  private Cleaner() {}

  public static Cleaner create() {
    return create(work -> new Thread(work, "Cleaner"));
  }

  public static Cleaner create(ThreadFactory factory) {
    Cleaner cleaner = new Cleaner();
    Thread thread = factory.newThread(cleaner::serve);
    thread.setDaemon(true);
    thread.start();
    return cleaner;
  }

  public Cleanable register(Object object, Runnable action) {
    Registration registration = new Registration(Objects.requireNonNull(object), Objects.requireNonNull(action));
    synchronized (pending) {
      pending.add(registration);
    }
    return registration;
  }

  private void serve() {
    for (;;) {
      try {
        ((Cleanable) collected.remove()).clean();
      } catch (Throwable ignored) {
        // As specified, a failed action does not stop the others.
      }
    }
  }

  private final class Registration extends PhantomReference<Object> implements Cleanable {

    private final Runnable action;

    Registration(Object object, Runnable action) {
      super(object, collected);
      this.action = action;
    }

    public void clean() {
      synchronized (pending) {
        if (!pending.remove(this)) return;
      }
      clear();
      action.run();
    }
  }
}
