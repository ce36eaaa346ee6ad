package java.util.concurrent;

import java.util.Random;

/** A generator that cannot be seeded. Only one thread runs at a time, so they all share it. */
public class ThreadLocalRandom extends Random {

  private static final ThreadLocalRandom SHARED = new ThreadLocalRandom();

  private ThreadLocalRandom() {}

  public static ThreadLocalRandom current() {
    return SHARED;
  }

  public void setSeed(long seed) {
    if (SHARED != null) throw new UnsupportedOperationException();
    super.setSeed(seed);
  }
}
