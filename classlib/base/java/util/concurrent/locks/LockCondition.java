package java.util.concurrent.locks;

import evemaker.internal.concurrent.Waits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** The waiting and signalling of a condition, on any lock that one thread holds at a time. */
abstract class LockCondition implements Condition, Serializable {

  /** One flag for each waiting thread, which is also the monitor that it waits on. */
  final LinkedList<boolean[]> waiters = new LinkedList<>();

  private final List<Thread> threads = new LinkedList<>();

  abstract void checkHeld();

  /** Returns what takeAgain needs. */
  abstract int releaseAll();

  abstract void takeAgain(int held);

  private boolean pause(long nanos, boolean interruptible) throws InterruptedException {
    if (interruptible && Thread.interrupted()) throw new InterruptedException();
    checkHeld();
    boolean[] signalled = { false };
    waiters.add(signalled);
    threads.add(Thread.currentThread());
    int held = releaseAll();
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
    takeAgain(held);
    if (!signalled[0]) {
      waiters.remove(signalled);
      threads.remove(Thread.currentThread());
    }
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
    threads.remove(0);
    synchronized (signalled) {
      signalled[0] = true;
      signalled.notify();
    }
  }

  public void signalAll() {
    checkHeld();
    while (!waiters.isEmpty()) signal();
  }

  static Collection<Thread> waitingOn(Condition condition) {
    if (!(Objects.requireNonNull(condition) instanceof LockCondition)) throw new IllegalArgumentException("not owner");
    ((LockCondition) condition).checkHeld();
    return new ArrayList<>(((LockCondition) condition).threads);
  }
}
