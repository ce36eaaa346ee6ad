package java.util.concurrent.locks;

import evemaker.internal.Gate;
import java.io.Serializable;
import java.util.Collection;

/** A lock that its owner may take again. */
public class ReentrantLock extends ExclusiveLock implements Lock, Serializable {

  public ReentrantLock() {
    this(false);
  }

  public ReentrantLock(boolean fair) {
    super(new Gate(fair));
  }

  public boolean isLocked() {
    return owner != null;
  }

  public final boolean isFair() {
    return gate.fair;
  }

  protected Thread getOwner() {
    return owner;
  }

  public final int getQueueLength() {
    return gate.queueLength();
  }

  public final boolean hasQueuedThreads() {
    return getQueueLength() > 0;
  }

  public final boolean hasQueuedThread(Thread thread) {
    return gate.isQueued(thread);
  }

  public int getWaitQueueLength(Condition condition) {
    return ((LockCondition) condition).waiters.size();
  }

  public boolean hasWaiters(Condition condition) {
    return getWaitQueueLength(condition) > 0;
  }

  protected Collection<Thread> getWaitingThreads(Condition condition) {
    return LockCondition.waitingOn(condition);
  }

  protected Collection<Thread> getQueuedThreads() {
    return gate.queued();
  }
}
