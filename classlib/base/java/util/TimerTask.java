package java.util;

/** Something for a timer to run. */
public abstract class TimerTask implements Runnable {

  boolean scheduled;
  boolean finished;
  long due;
  /** Positive for a fixed rate, negative for a fixed delay, zero to run once. */
  long period;
  long lastDue;

  protected TimerTask() {}

  public abstract void run();

  public boolean cancel() {
    boolean prevented = scheduled && !finished;
    finished = true;
    return prevented;
  }

  public long scheduledExecutionTime() {
    return lastDue;
  }
}
