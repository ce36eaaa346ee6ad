package eve.sys;

/** Lets a long computation give way to other threads now and then. */
public class YieldToEvents {

  private int everyMillis;
  private long last = TimeOut.now();

  public YieldToEvents(int everyMillis, int forMillis) {
    set(everyMillis, forMillis);
  }

  public void set(int everyMillis, int forMillis) {
    this.everyMillis = everyMillis;
  }

  public boolean yield() {
    if (TimeOut.now() - last < everyMillis) return false;
    Thread.yield();
    last = TimeOut.now();
    return true;
  }
}
