package java.util.concurrent.locks;

import evemaker.internal.Gate;
import evemaker.internal.Waits;
import java.util.Date;
import java.util.LinkedList;
import java.util.concurrent.TimeUnit;

/** A lock with one owner at a time, who may take it again. */
abstract class ExclusiveLock extends GatedLock {
  Thread owner;
  private int holds;

  ExclusiveLock(Gate gate) {
    super(gate);
  }

  boolean attempt() {
    Thread self = Thread.currentThread();
    if (owner != null && owner != self) return false;
    owner = self;
    holds++;
    return true;
  }

  int holdCount() {
    return owner == Thread.currentThread() ? holds : 0;
  }

  public int getHoldCount() {
    return holdCount();
  }

  public boolean isHeldByCurrentThread() {
    return holdCount() > 0;
  }

  private void checkHeld() {
    if (owner != Thread.currentThread()) throw new IllegalMonitorStateException();
  }

  public void unlock() {
    checkHeld();
    if (--holds > 0) return;
    owner = null;
    gate.released();
  }

  public Condition newCondition() {
    return new Signal();
  }

  public String toString() {
    return super.toString() + (owner == null ? "[Unlocked]" : "[Locked by thread " + owner.getName() + "]");
  }

  final class Signal implements Condition {
    /** One flag for each waiting thread, which is also the monitor that it waits on. */
    final LinkedList<boolean[]> waiters = new LinkedList<>();

    private boolean pause(long nanos, boolean interruptible) throws InterruptedException {
      if (interruptible && Thread.interrupted()) throw new InterruptedException();
      checkHeld();
      boolean[] signalled = {false};
      waiters.add(signalled);
      int held = holds;
      holds = 1;
      unlock();
      InterruptedException interrupt = null;
      try {
        if (interruptible) {
          Waits.until(signalled, nanos, () -> signalled[0]);
        } else {
          Waits.uninterruptibly(signalled, () -> signalled[0]);
        }
      } catch (InterruptedException e) {
        interrupt = e;
      }
      lock();
      holds = held;
      if (!signalled[0]) waiters.remove(signalled);
      if (interrupt != null) {
        // A signal that was spent on this thread must not be lost.
        if (!signalled[0]) throw interrupt;
        Thread.currentThread().interrupt();
      }
      return signalled[0];
    }

    public void await() throws InterruptedException {
      pause(Waits.FOREVER, true);
    }

    public void awaitUninterruptibly() {
      try {
        pause(Waits.FOREVER, false);
      } catch (InterruptedException e) {
        throw new InternalError(e);
      }
    }

    public long awaitNanos(long nanos) throws InterruptedException {
      long start = System.nanoTime();
      pause(nanos, true);
      return nanos - (System.nanoTime() - start);
    }

    public boolean await(long time, TimeUnit unit) throws InterruptedException {
      return pause(unit.toNanos(time), true);
    }

    public boolean awaitUntil(Date deadline) throws InterruptedException {
      return await(deadline.getTime() - System.currentTimeMillis(), TimeUnit.MILLISECONDS);
    }

    public void signal() {
      checkHeld();
      boolean[] signalled = waiters.poll();
      if (signalled == null) return;
      synchronized (signalled) {
        signalled[0] = true;
        signalled.notify();
      }
    }

    public void signalAll() {
      checkHeld();
      while (!waiters.isEmpty()) signal();
    }
  }
}
