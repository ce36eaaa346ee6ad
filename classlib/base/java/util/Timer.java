package java.util;

/** Runs tasks at set times on a thread of its own. */
public class Timer {

  private static int serial;
  private final PriorityQueue<TimerTask> queue = new PriorityQueue<>((a, b) -> Long.compare(a.due, b.due));
  private boolean cancelled;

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
    Thread thread = new Thread(this::serve, name);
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
    enqueue(task, after(delay), 0);
  }

  public void schedule(TimerTask task, long delay, long period) {
    enqueue(task, after(delay), -positive(period));
  }

  public void scheduleAtFixedRate(TimerTask task, long delay, long period) {
    enqueue(task, after(delay), positive(period));
  }

  public void schedule(TimerTask task, Date time) {
    enqueue(task, time.getTime(), 0);
  }

  public void schedule(TimerTask task, Date time, long period) {
    enqueue(task, time.getTime(), -positive(period));
  }

  public void scheduleAtFixedRate(TimerTask task, Date time, long period) {
    enqueue(task, time.getTime(), positive(period));
  }

  private void enqueue(TimerTask task, long due, long period) {
    synchronized (queue) {
      if (cancelled) throw new IllegalStateException("Timer already cancelled.");
      if (task.scheduled || task.finished) throw new IllegalStateException("Task already scheduled or cancelled");
      task.scheduled = true;
      task.due = due;
      task.period = period;
      queue.add(task);
      queue.notify();
    }
  }

  public void cancel() {
    synchronized (queue) {
      cancelled = true;
      queue.clear();
      queue.notify();
    }
  }

  public int purge() {
    synchronized (queue) {
      int before = queue.size();
      queue.removeIf(task -> task.finished);
      return before - queue.size();
    }
  }

  private void serve() {
    try {
      while (!cancelled) {
        try {
          TimerTask task = awaitDue();
          if (task != null) task.run();
        } catch (InterruptedException e) {
          // Only cancel stops a timer.
        }
      }
    } finally {
      cancel();
    }
  }

  private TimerTask awaitDue() throws InterruptedException {
    synchronized (queue) {
      TimerTask task = queue.peek();
      long now = System.currentTimeMillis();
      if (task == null || (task.due > now && !task.finished)) {
        if (!cancelled) queue.wait(task == null ? 0 : task.due - now);
        return null;
      }
      queue.poll();
      if (task.finished) return null;
      task.lastDue = task.due;
      task.finished = task.period == 0;
      task.due = task.period < 0 ? now - task.period : task.due + task.period;
      if (!task.finished) queue.add(task);
      return task;
    }
  }
}
