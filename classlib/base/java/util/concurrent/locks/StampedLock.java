package java.util.concurrent.locks;

import evemaker.internal.Gate;
import evemaker.internal.concurrent.Waits;
import java.io.Serializable;
import java.util.concurrent.TimeUnit;

/** A read-write lock that also lets readers go ahead and check afterwards. */
public class StampedLock implements Serializable {

  private final Gate gate = new Gate(false);
  /** Odd while a writer holds the lock. */
  private long version = 2;
  private int readers;

  public boolean isWriteLocked() {
    return (version & 1) != 0;
  }

  public boolean isReadLocked() {
    return readers > 0;
  }

  public int getReadLockCount() {
    return readers;
  }

  public long tryWriteLock() {
    return isWriteLocked() || readers > 0 ? 0 : ++version;
  }

  public long tryReadLock() {
    if (isWriteLocked()) return 0;
    readers++;
    return -version;
  }

  public long writeLock() {
    gate.enterUninterruptibly(() -> tryWriteLock() != 0);
    return version;
  }

  public long readLock() {
    gate.enterUninterruptibly(() -> tryReadLock() != 0);
    return -version;
  }

  public long tryWriteLock(long time, TimeUnit unit) throws InterruptedException {
    return gate.enter(unit.toNanos(time), () -> tryWriteLock() != 0) ? version : 0;
  }

  public long tryReadLock(long time, TimeUnit unit) throws InterruptedException {
    return gate.enter(unit.toNanos(time), () -> tryReadLock() != 0) ? -version : 0;
  }

  public long writeLockInterruptibly() throws InterruptedException {
    return tryWriteLock(Waits.FOREVER, TimeUnit.NANOSECONDS);
  }

  public long readLockInterruptibly() throws InterruptedException {
    return tryReadLock(Waits.FOREVER, TimeUnit.NANOSECONDS);
  }

  public long tryOptimisticRead() {
    return isWriteLocked() ? 0 : version;
  }

  public boolean validate(long stamp) {
    return Math.abs(stamp) == version;
  }

  public void unlockWrite(long stamp) {
    if (stamp != version || !isWriteLocked()) throw new IllegalMonitorStateException();
    version++;
    gate.released();
  }

  public void unlockRead(long stamp) {
    if (stamp != -version || readers == 0) throw new IllegalMonitorStateException();
    readers--;
    gate.released();
  }

  public void unlock(long stamp) {
    if (stamp < 0) {
      unlockRead(stamp);
    } else {
      unlockWrite(stamp);
    }
  }

  public long tryConvertToWriteLock(long stamp) {
    if (!validate(stamp) || readers != (stamp < 0 ? 1 : 0)) return 0;
    readers = 0;
    return (version |= 1);
  }

  public long tryConvertToReadLock(long stamp) {
    if (!validate(stamp)) return 0;
    if (stamp < 0) return stamp;
    if (isWriteLocked()) version++;
    readers++;
    gate.released();
    return -version;
  }

  public long tryConvertToOptimisticRead(long stamp) {
    if (!validate(stamp)) return 0;
    if (stamp < 0 || isWriteLocked()) unlock(stamp);
    return tryOptimisticRead();
  }
}
