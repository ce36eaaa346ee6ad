package jdk.internal.ref;

/** Gives up a direct buffer before it is collected. */
public final class Cleaner {

  private Runnable action;

  /** The action is null where collection is all there is to do. */
  public Cleaner(Runnable action) {
    this.action = action;
  }

  public void clean() {
    Runnable pending = action;
    action = null;
    if (pending != null) pending.run();
  }
}
