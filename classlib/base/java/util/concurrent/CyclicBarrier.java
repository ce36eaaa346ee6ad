package java.util.concurrent;

import evemaker.internal.concurrent.Waits;

/** Holds threads until a set number have arrived, again and again. */
public class CyclicBarrier {

  private static final class Round {

    int arrived;
    boolean broken;
  }

  private final Object lock = new Object();
  private final int parties;
  private final Runnable action;
  private Round round = new Round();

  public CyclicBarrier(int parties) {
    this(parties, null);
  }

  public CyclicBarrier(int parties, Runnable action) {
    if (parties <= 0) throw new IllegalArgumentException();
    this.parties = parties;
    this.action = action;
  }

  public int await() throws InterruptedException, BrokenBarrierException {
    try {
      return await(Waits.FOREVER, TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw new InternalError(e);
    }
  }

  public int await(long time, TimeUnit unit) throws InterruptedException, BrokenBarrierException, TimeoutException {
    synchronized (lock) {
      Round own = round;
      if (own.broken) throw new BrokenBarrierException();
      int index = parties - ++own.arrived;
      try {
        if (index == 0) {
          if (action != null) action.run();
          round = new Round();
        } else if (!Waits.interruptibly(lock, unit.toNanos(time), () -> round != own || own.broken)) {
          throw new TimeoutException();
        }
      } finally {
        if (round == own) own.broken = true;
        lock.notifyAll();
      }
      if (own.broken) throw new BrokenBarrierException();
      return index;
    }
  }

  public void reset() {
    synchronized (lock) {
      round.broken = true;
      round = new Round();
      lock.notifyAll();
    }
  }

  public int getParties() {
    return parties;
  }

  public int getNumberWaiting() {
    return round.broken ? 0 : round.arrived;
  }

  public boolean isBroken() {
    return round.broken;
  }
}
