package java.util.concurrent.locks;

import evemaker.internal.Gate;
import java.io.Serializable;
import java.util.Collection;

/** A pair of locks: one shared by readers, and one for a single writer. */
public class ReentrantReadWriteLock implements ReadWriteLock, Serializable {

  private final ReadLock read;
  private final WriteLock write;

  public ReentrantReadWriteLock() {
    this(false);
  }

  public ReentrantReadWriteLock(boolean fair) {
    Gate gate = new Gate(fair);
    read = new ReadLock(this, gate);
    write = new WriteLock(this, gate);
  }

  public ReadLock readLock() {
    return read;
  }

  public WriteLock writeLock() {
    return write;
  }

  public final boolean isFair() {
    return read.gate.fair;
  }

  public int getReadLockCount() {
    return read.total;
  }

  public int getReadHoldCount() {
    return read.holdCount();
  }

  public int getWriteHoldCount() {
    return write.holdCount();
  }

  public boolean isWriteLocked() {
    return write.owner != null;
  }

  public boolean isWriteLockedByCurrentThread() {
    return write.holdCount() > 0;
  }

  public final int getQueueLength() {
    return read.gate.queueLength();
  }

  public final boolean hasQueuedThreads() {
    return getQueueLength() > 0;
  }

  protected Collection<Thread> getWaitingThreads(Condition condition) {
    return LockCondition.waitingOn(condition);
  }

  protected Collection<Thread> getQueuedThreads() {
    return read.gate.queued();
  }

  protected Thread getOwner() {
    return write.owner;
  }

  public final boolean hasQueuedThread(Thread thread) {
    return read.gate.isQueued(thread);
  }

  public int getWaitQueueLength(Condition condition) {
    return getWaitingThreads(condition).size();
  }

  public boolean hasWaiters(Condition condition) {
    return getWaitQueueLength(condition) > 0;
  }

  /** The shared half. */
  public static class ReadLock extends GatedLock implements Lock {

    private final ReentrantReadWriteLock pair;
    private final ThreadLocal<int[]> holds = ThreadLocal.withInitial(() -> new int[1]);
    private int total;

    protected ReadLock(ReentrantReadWriteLock pair) {
      this(pair, pair.read.gate);
    }

    ReadLock(ReentrantReadWriteLock pair, Gate gate) {
      super(gate);
      this.pair = pair;
    }

    int holdCount() {
      return holds.get()[0];
    }

    boolean attempt() {
      int[] own = holds.get();
      if (pair.write.owner != null && pair.write.owner != Thread.currentThread()) return false;
      own[0]++;
      total++;
      return true;
    }

    public void lock() {
      if (pair.write.holdCount() == 0 || !attempt()) super.lock();
    }

    public void unlock() {
      if (holdCount() == 0) {
        throw new IllegalMonitorStateException("attempt to unlock read lock, not locked by current thread");
      }
      if (--holds.get()[0] == 0) holds.remove();
      if (--total == 0) gate.released();
    }

    public Condition newCondition() {
      throw new UnsupportedOperationException();
    }
  }

  /** The exclusive half. */
  public static class WriteLock extends ExclusiveLock implements Lock {

    private final ReentrantReadWriteLock pair;

    protected WriteLock(ReentrantReadWriteLock pair) {
      this(pair, pair.read.gate);
    }

    WriteLock(ReentrantReadWriteLock pair, Gate gate) {
      super(gate);
      this.pair = pair;
    }

    boolean attempt() {
      return (pair.read.total == 0 || holdCount() > 0) && super.attempt();
    }
  }
}
