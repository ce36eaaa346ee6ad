package evemaker.internal;

import evemaker.internal.concurrent.Parking;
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

  public boolean enter(long nanos, BooleanSupplier attempt) throws InterruptedException {
    if (Thread.interrupted()) throw new InterruptedException();
    if ((!fair || waiting.isEmpty()) && attempt.getAsBoolean()) return true;
    Thread self = Thread.currentThread();
    synchronized (this) {
      waiting.add(self);
    }
    try {
      long start = System.nanoTime();
      while (waiting.peek() != self || !attempt.getAsBoolean()) {
        long left = nanos <= 0 ? 0 : nanos - (System.nanoTime() - start);
        if (left <= 0) return false;
        Parking.park(nanos == Waits.FOREVER ? 0 : left / 1e6);
        if (Thread.interrupted()) throw new InterruptedException();
      }
      return true;
    } finally {
      synchronized (this) {
        waiting.remove(self);
      }
      released();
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
    Thread head = waiting.peek();
    if (head != null) Parking.unpark(head);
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
