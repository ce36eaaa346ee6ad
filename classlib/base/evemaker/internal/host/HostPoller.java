package evemaker.internal.host;

/** Waits for any of several sockets to change. Readiness has the bits of a {@code SelectionKey}. */
public final class HostPoller {

  private HostPoller() {}

  public static native Object create();

  /** Also has the socket's next change wake the poller. */
  public static native int readiness(Object poller, Object socket);

  /** Returns at once if it was woken since the last call. A timeout of 0 waits for ever. */
  public static native void sleep(Object poller, int timeout);

  public static native void wake(Object poller);

  /** The host hears of the network only between turns, so a thread that polls without waiting must give it one. */
  public static native void letHostPoll();
}
