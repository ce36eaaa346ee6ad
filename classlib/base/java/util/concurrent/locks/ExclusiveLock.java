package java.util.concurrent.locks;

import evemaker.internal.Gate;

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

  private final class Signal extends LockCondition {

    void checkHeld() {
      ExclusiveLock.this.checkHeld();
    }

    int releaseAll() {
      int held = holds;
      holds = 1;
      unlock();
      return held;
    }

    void takeAgain(int held) {
      lock();
      holds = held;
    }
  }
}
