package java.lang;

import java.util.ArrayList;
import java.util.List;

/** The shutdown hooks. The VM calls runHooks when the last thread that is no daemon ends. */
final class Shutdown {

  private static final List<Thread> HOOKS = new ArrayList<>();
  private static boolean started;

  static {
    exitOnSignals();
  }

  private Shutdown() {}

  static void add(Thread hook) {
    checkNotStarted();
    if (hook.isAlive()) throw new IllegalArgumentException("Hook already running");
    if (HOOKS.contains(hook)) throw new IllegalArgumentException("Hook previously registered");
    HOOKS.add(hook);
  }

  static boolean remove(Thread hook) {
    checkNotStarted();
    return HOOKS.remove(hook);
  }

  static void runHooks() {
    if (!started) {
      started = true;
      for (Thread hook : HOOKS) hook.start();
    }
    for (Thread hook : HOOKS) {
      while (hook != Thread.currentThread() && hook.isAlive()) {
        try {
          hook.join();
        } catch (InterruptedException ignored) {
          // The hooks must finish whatever happens to the thread that waits for them.
        }
      }
    }
  }

  private static void checkNotStarted() {
    if (started) throw new IllegalStateException("Shutdown in progress");
  }

  /** Makes Ctrl-C and its kin call System.exit, so that the hooks run. */
  private static native void exitOnSignals();
}
