package java.util.concurrent.locks;

import evemaker.internal.Gate;
import evemaker.internal.concurrent.Waits;
import java.io.Serializable;
import java.util.concurrent.TimeUnit;

/** The ways of waiting for a lock, built on one attempt to take it. */
abstract class GatedLock implements Lock, Serializable {

  final Gate gate;

  GatedLock(Gate gate) {
    this.gate = gate;
  }

  /** Takes the lock if it is free. It has no loops, so no other thread runs meanwhile. */
  abstract boolean attempt();

  abstract int holdCount();

  private boolean mayPass() {
    return (gate.queueLength() == 0 || !gate.fair || holdCount() > 0) && attempt();
  }

  public void lock() {
    if (!mayPass()) gate.enterUninterruptibly(this::attempt);
  }

  public void lockInterruptibly() throws InterruptedException {
    tryLock(Waits.FOREVER, TimeUnit.NANOSECONDS);
  }

  public boolean tryLock() {
    return attempt();
  }

  public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
    if (Thread.interrupted()) throw new InterruptedException();
    return mayPass() || gate.enter(unit.toNanos(time), this::attempt);
  }
}
