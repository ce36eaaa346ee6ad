package eve.sys;

/** A restartable delay that can be polled, waited for or made to call back. */
public class Countdown implements Runnable {

  protected long interval = TimeOut.Infinite;
  protected long started;
  protected Thread myTicker;
  protected TimerProc tickProc;

  public Countdown start(long millis) {
    interval = millis;
    started = TimeOut.now();
    return this;
  }

  public Countdown start(TimeOut timeOut) {
    return start(timeOut.remaining());
  }

  public long elapsed() {
    return TimeOut.now() - started;
  }

  public long timeRemaining() {
    return interval < 0 ? TimeOut.Infinite : Math.max(0, interval - elapsed());
  }

  public boolean hasExpired() {
    return timeRemaining() == 0;
  }

  public void waitUntilExpired() throws IllegalStateException {
    if (interval < 0) throw new IllegalStateException("This countdown never expires");
    while (!hasExpired()) mThread.nap(timeRemaining());
  }

  public boolean waitOn(Object monitor) throws InterruptedException {
    if (hasExpired()) return false;
    new TimeOut(timeRemaining()).waitOn(monitor);
    return true;
  }

  public void requestTick(long millis) {
    requestTick(null, millis);
  }

  public synchronized void requestTick(TimerProc target, long millis) {
    cancelTick();
    tickProc = target;
    start(millis);
    myTicker = (Thread) Timer.requestTick((timer, elapsed) -> run(), millis);
  }

  public synchronized void cancelTick() {
    if (myTicker != null) myTicker.interrupt();
    myTicker = null;
  }

  public void cancelTick(TimerProc target) {
    if (target == tickProc) cancelTick();
  }

  public void run() {
    synchronized (this) {
      if (myTicker != Thread.currentThread()) return;
      myTicker = null;
    }
    ticked();
  }

  protected void ticked() {
    if (tickProc != null) tickProc.ticked(this, elapsed());
  }
}
