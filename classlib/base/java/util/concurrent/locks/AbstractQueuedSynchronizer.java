package java.util.concurrent.locks;

import evemaker.internal.Gate;
import evemaker.internal.concurrent.Waits;

/** The queueing for a program's own locks and latches, whose state is one int. */
public abstract class AbstractQueuedSynchronizer extends AbstractOwnableSynchronizer {

  private final Gate gate = new Gate(false);
  private volatile int state;

  protected AbstractQueuedSynchronizer() {}

  protected final int getState() {
    return state;
  }

  protected final void setState(int state) {
    this.state = state;
  }

  protected final boolean compareAndSetState(int expected, int next) {
    if (state != expected) return false;
    state = next;
    return true;
  }

  protected boolean isHeldExclusively() {
    throw new UnsupportedOperationException();
  }

  protected boolean tryAcquire(int amount) {
    throw new UnsupportedOperationException();
  }

  protected boolean tryRelease(int amount) {
    throw new UnsupportedOperationException();
  }

  public final void acquire(int amount) {
    gate.enterUninterruptibly(() -> tryAcquire(amount));
  }

  public final void acquireInterruptibly(int amount) throws InterruptedException {
    tryAcquireNanos(amount, Waits.FOREVER);
  }

  public final boolean tryAcquireNanos(int amount, long nanos) throws InterruptedException {
    return gate.enter(nanos, () -> tryAcquire(amount));
  }

  public final boolean release(int amount) {
    boolean free = tryRelease(amount);
    if (free) gate.released();
    return free;
  }

  protected int tryAcquireShared(int amount) {
    throw new UnsupportedOperationException();
  }

  protected boolean tryReleaseShared(int amount) {
    throw new UnsupportedOperationException();
  }

  public final void acquireShared(int amount) {
    gate.enterUninterruptibly(() -> tryAcquireShared(amount) >= 0);
  }

  public final void acquireSharedInterruptibly(int amount) throws InterruptedException {
    tryAcquireSharedNanos(amount, Waits.FOREVER);
  }

  public final boolean tryAcquireSharedNanos(int amount, long nanos) throws InterruptedException {
    return gate.enter(nanos, () -> tryAcquireShared(amount) >= 0);
  }

  public final boolean releaseShared(int amount) {
    boolean free = tryReleaseShared(amount);
    if (free) gate.released();
    return free;
  }

  public final int getQueueLength() {
    return gate.queueLength();
  }

  public final boolean hasQueuedThreads() {
    return getQueueLength() > 0;
  }

  public final boolean isQueued(Thread thread) {
    return gate.isQueued(thread);
  }

  public final boolean hasQueuedPredecessors() {
    return hasQueuedThreads() && !isQueued(Thread.currentThread());
  }

  public final int getWaitQueueLength(ConditionObject condition) {
    condition.checkHeld();
    return condition.waiters.size();
  }

  public final boolean hasWaiters(ConditionObject condition) {
    return getWaitQueueLength(condition) > 0;
  }

  /** A condition of a synchronizer that one thread holds at a time. */
  public class ConditionObject extends LockCondition {

    public ConditionObject() {}

    void checkHeld() {
      if (!isHeldExclusively()) throw new IllegalMonitorStateException();
    }

    int releaseAll() {
      int held = getState();
      if (!release(held)) throw new IllegalMonitorStateException();
      return held;
    }

    void takeAgain(int held) {
      acquire(held);
    }
  }
}
