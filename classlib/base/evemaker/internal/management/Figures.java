package evemaker.internal.management;

/** What the VM and the host can tell of themselves. */
final class Figures {

  private Figures() {}

  /** In milliseconds. */
  static native double uptime();

  static native String[] vmOptions();

  /** One of the host's {@code MachineFigures}, or -1. */
  static native double ofMachine(String name);

  static native int classCount();

  static native int startedThreads();

  static native int peakThreads(boolean resets);

  /** The owner of the monitor that the thread waits to enter, or null. */
  static native Thread blockingThread(Thread thread);
}
