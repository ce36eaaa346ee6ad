package java.util;

/** Runs tasks at set times on a thread of its own. */
public class Timer {

  private static int serial;
  private final TimerSchedule schedule = new TimerSchedule(this);

  public Timer() {
    this(false);
  }

  public Timer(boolean daemon) {
    this("Timer-" + serial++, daemon);
  }

  public Timer(String name) {
    this(name, false);
  }

  public Timer(String name, boolean daemon) {
    Thread thread = new Thread(schedule::serve, name);
    thread.setDaemon(daemon);
    thread.start();
  }

  private static long after(long delay) {
    if (delay < 0) throw new IllegalArgumentException("Negative delay.");
    return System.currentTimeMillis() + delay;
  }

  private static long positive(long period) {
    if (period <= 0) throw new IllegalArgumentException("Non-positive period.");
    return period;
  }

  public void schedule(TimerTask task, long delay) {
    schedule.add(task, after(delay), 0);
  }

  public void schedule(TimerTask task, long delay, long period) {
    schedule.add(task, after(delay), -positive(period));
  }

  public void scheduleAtFixedRate(TimerTask task, long delay, long period) {
    schedule.add(task, after(delay), positive(period));
  }

  public void schedule(TimerTask task, Date time) {
    schedule.add(task, time.getTime(), 0);
  }

  public void schedule(TimerTask task, Date time, long period) {
    schedule.add(task, time.getTime(), -positive(period));
  }

  public void scheduleAtFixedRate(TimerTask task, Date time, long period) {
    schedule.add(task, time.getTime(), positive(period));
  }

  public void cancel() {
    schedule.cancel();
  }

  public int purge() {
    return schedule.purge();
  }
}
