package evemaker.internal;

import evemaker.internal.concurrent.Waits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedList;
import java.util.function.BooleanSupplier;

/** Admits threads as a resource allows. Those that must wait form a queue, and only its head may try. */
public final class Gate implements Serializable {

  private final LinkedList<Thread> waiting = new LinkedList<>();
  public final boolean fair;

  public Gate(boolean fair) {
    this.fair = fair;
  }

  public synchronized boolean enter(long nanos, BooleanSupplier attempt) throws InterruptedException {
    if (Thread.interrupted()) throw new InterruptedException();
    if ((!fair || waiting.isEmpty()) && attempt.getAsBoolean()) return true;
    Thread self = Thread.currentThread();
    waiting.add(self);
    try {
      return Waits.until(this, nanos, () -> waiting.peek() == self && attempt.getAsBoolean());
    } finally {
      waiting.remove(self);
      notifyAll();
    }
  }

  public void enterUninterruptibly(BooleanSupplier attempt) {
    boolean interrupted = false;
    while (true) {
      try {
        enter(Waits.FOREVER, attempt);
        break;
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) Thread.currentThread().interrupt();
  }

  public void released() {
    if (queueLength() == 0) return;
    synchronized (this) {
      notifyAll();
    }
  }

  public int queueLength() {
    return waiting.size();
  }

  public synchronized Collection<Thread> queued() {
    return new ArrayList<>(waiting);
  }

  public synchronized boolean isQueued(Thread thread) {
    return waiting.contains(thread);
  }
}
