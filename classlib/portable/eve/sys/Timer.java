package eve.sys;

/** Calls back once, after a delay; interrupting it cancels the call. */
public final class Timer extends Thread {

  private final TimerProc target;
  private final long delay;

  private Timer(TimerProc target, long delay) {
    this.target = target;
    this.delay = delay;
  }

  public static Object requestTick(TimerProc target, long millis) {
    Timer timer = new Timer(target, Math.max(millis, 0));
    timer.setDaemon(true);
    timer.start();
    return timer;
  }

  public void run() {
    long start = TimeOut.now();
    try {
      sleep(delay);
    } catch (InterruptedException cancelled) {
      return;
    }
    target.ticked(this, TimeOut.now() - start);
  }
}
