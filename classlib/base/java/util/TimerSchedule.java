package java.util;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;

/** A timer's tasks, and the work of its thread, which ends once the timer is collected and no task is left. */
final class TimerSchedule {

  private final PriorityQueue<TimerTask> queue = new PriorityQueue<>((a, b) -> Long.compare(a.due, b.due));
  /** The VM wakes whoever waits on it when the timer is collected. */
  private final ReferenceQueue<Timer> lock = new ReferenceQueue<>();
  private final Reference<Timer> timer;
  private boolean cancelled;

  TimerSchedule(Timer timer) {
    this.timer = new WeakReference<>(timer, lock);
  }

  void add(TimerTask task, long due, long period) {
    synchronized (lock) {
      if (cancelled) throw new IllegalStateException("Timer already cancelled.");
      if (task.scheduled || task.finished) throw new IllegalStateException("Task already scheduled or cancelled");
      task.scheduled = true;
      task.due = due;
      task.period = period;
      queue.add(task);
      lock.notify();
    }
  }

  void cancel() {
    synchronized (lock) {
      cancelled = true;
      queue.clear();
      lock.notify();
    }
  }

  int purge() {
    synchronized (lock) {
      int before = queue.size();
      queue.removeIf(task -> task.finished);
      return before - queue.size();
    }
  }

  void serve() {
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
    synchronized (lock) {
      TimerTask task = queue.peek();
      long now = System.currentTimeMillis();
      if (task == null && timer.get() == null) cancelled = true;
      if (task == null || (task.due > now && !task.finished)) {
        if (!cancelled) lock.wait(task == null ? 0 : task.due - now);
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
