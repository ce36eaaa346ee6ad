package eve.sys;

/** A length of time that runs from when it was made or reset. */
public class TimeOut {

  public static final long Infinite = -1L;
  public static final long Zero = 0L;

  public static TimeOut Forever = new TimeOut(Infinite);
  public static TimeOut Immediate = new TimeOut(Zero);
  protected long interval;
  protected long started;
  private boolean forced;

  public TimeOut(long millis) {
    interval = millis;
    reset();
  }

  public static long now() {
    return System.nanoTime() / 1000000;
  }

  public TimeOut reset() {
    started = now();
    forced = false;
    return this;
  }

  public TimeOut getNew() {
    return new TimeOut(interval);
  }

  public long getInterval() {
    return interval;
  }

  public long elapsed() {
    return now() - started;
  }

  /** Gives -1 for a time that never ends. */
  public long remaining() {
    if (forced) return 0;
    return interval < 0 ? Infinite : Math.max(0, interval - elapsed());
  }

  public boolean hasExpired() {
    return remaining() == 0;
  }

  public void expire() {
    forced = this != Forever;
  }

  public void waitOn(Object monitor) throws InterruptedException {
    long left = remaining();
    if (left != 0) monitor.wait(Math.max(left, 0));
  }
}
