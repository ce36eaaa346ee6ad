package java.util.concurrent;

import evemaker.internal.Gate;
import evemaker.internal.concurrent.Waits;
import java.io.Serializable;
import java.util.Collection;

/** A count of permits that threads take and give back. */
public class Semaphore implements Serializable {

  private final Gate gate;
  private int permits;

  public Semaphore(int permits) {
    this(permits, false);
  }

  public Semaphore(int permits, boolean fair) {
    this.permits = permits;
    gate = new Gate(fair);
  }

  private static int checked(int count) {
    if (count < 0) throw new IllegalArgumentException();
    return count;
  }

  private boolean take(int count) {
    if (permits < checked(count)) return false;
    permits -= count;
    return true;
  }

  public void acquire() throws InterruptedException {
    acquire(1);
  }

  public void acquire(int count) throws InterruptedException {
    gate.enter(Waits.FOREVER, () -> take(count));
  }

  public void acquireUninterruptibly() {
    acquireUninterruptibly(1);
  }

  public void acquireUninterruptibly(int count) {
    gate.enterUninterruptibly(() -> take(count));
  }

  public boolean tryAcquire() {
    return take(1);
  }

  public boolean tryAcquire(int count) {
    return take(count);
  }

  public boolean tryAcquire(long time, TimeUnit unit) throws InterruptedException {
    return tryAcquire(1, time, unit);
  }

  public boolean tryAcquire(int count, long time, TimeUnit unit) throws InterruptedException {
    return gate.enter(unit.toNanos(time), () -> take(count));
  }

  public void release() {
    release(1);
  }

  public void release(int count) {
    permits += checked(count);
    gate.released();
  }

  public int availablePermits() {
    return permits;
  }

  public int drainPermits() {
    int drained = permits;
    permits = 0;
    return drained;
  }

  protected void reducePermits(int count) {
    permits -= checked(count);
  }

  public boolean isFair() {
    return gate.fair;
  }

  public final int getQueueLength() {
    return gate.queueLength();
  }

  public final boolean hasQueuedThreads() {
    return getQueueLength() > 0;
  }

  protected Collection<Thread> getQueuedThreads() {
    return gate.queued();
  }

  public String toString() {
    return super.toString() + "[Permits = " + permits + "]";
  }
}
