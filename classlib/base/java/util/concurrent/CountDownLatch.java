package java.util.concurrent;

import evemaker.internal.concurrent.Waits;

/** Holds threads until a count reaches zero. */
public class CountDownLatch {

  private final Object lock = new Object();
  private int count;

  public CountDownLatch(int count) {
    if (count < 0) throw new IllegalArgumentException("count < 0");
    this.count = count;
  }

  public void await() throws InterruptedException {
    await(Waits.FOREVER, TimeUnit.NANOSECONDS);
  }

  public boolean await(long time, TimeUnit unit) throws InterruptedException {
    return Waits.interruptibly(lock, unit.toNanos(time), () -> count == 0);
  }

  public void countDown() {
    synchronized (lock) {
      if (count > 0 && --count == 0) lock.notifyAll();
    }
  }

  public long getCount() {
    return count;
  }

  public String toString() {
    return super.toString() + "[Count = " + count + "]";
  }
}
