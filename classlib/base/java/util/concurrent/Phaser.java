package java.util.concurrent;

import evemaker.internal.concurrent.Waits;

/** A barrier whose parties may come and go. */
public class Phaser {

  private final Object lock = new Object();
  private int phase;
  private int parties;
  private int arrived;

  public Phaser() {}

  public Phaser(int parties) {
    bulkRegister(parties);
  }

  public int register() {
    return bulkRegister(1);
  }

  public int bulkRegister(int count) {
    if (count < 0) throw new IllegalArgumentException();
    synchronized (lock) {
      if (phase >= 0) parties += count;
      return phase;
    }
  }

  public int arrive() {
    return arrive(false);
  }

  public int arriveAndDeregister() {
    return arrive(true);
  }

  public int arriveAndAwaitAdvance() {
    return awaitAdvance(arrive(false));
  }

  private int arrive(boolean leaving) {
    synchronized (lock) {
      int current = phase;
      if (current < 0) return current;
      if (arrived == parties) throw new IllegalStateException("Attempted arrival of unregistered party");
      if (leaving) {
        parties--;
      } else {
        arrived++;
      }
      if (arrived == parties) {
        phase = onAdvance(current, parties) ? (current + 1) | Integer.MIN_VALUE : (current + 1) & Integer.MAX_VALUE;
        arrived = 0;
        lock.notifyAll();
      }
      return current;
    }
  }

  public int awaitAdvance(int current) {
    if (current < 0) return current;
    Waits.uninterruptibly(lock, () -> phase != current);
    return phase;
  }

  public int awaitAdvanceInterruptibly(int current) throws InterruptedException {
    Waits.until(lock, Waits.FOREVER, () -> phase != current || current < 0);
    return phase;
  }

  public void forceTermination() {
    synchronized (lock) {
      phase |= Integer.MIN_VALUE;
      lock.notifyAll();
    }
  }

  protected boolean onAdvance(int phase, int parties) {
    return parties == 0;
  }

  public final int getPhase() {
    return phase;
  }

  public int getRegisteredParties() {
    return parties;
  }

  public int getArrivedParties() {
    return arrived;
  }

  public int getUnarrivedParties() {
    return parties - arrived;
  }

  public boolean isTerminated() {
    return phase < 0;
  }
}
