package java.util;

import java.util.random.RandomGenerator;

/** Steele, Lea and Flood's SplitMix generator. */
public final class SplittableRandom implements RandomGenerator {

  private final long gamma;
  private long state;

  public SplittableRandom() {
    this(new Random().nextLong());
  }

  public SplittableRandom(long seed) {
    this(seed, 0x9e3779b97f4a7c15L);
  }

  private SplittableRandom(long seed, long gamma) {
    state = seed;
    this.gamma = gamma;
  }

  private long advance(int firstShift, long firstFactor, int secondShift, long secondFactor) {
    state += gamma;
    long mixed = (state ^ (state >>> firstShift)) * firstFactor;
    return (mixed ^ (mixed >>> secondShift)) * secondFactor;
  }

  public long nextLong() {
    long mixed = advance(30, 0xbf58476d1ce4e5b9L, 27, 0x94d049bb133111ebL);
    return mixed ^ (mixed >>> 31);
  }

  public int nextInt() {
    return (int) (advance(33, 0x62a9d9ed799705f5L, 28, 0xcb24d0a5c88c35b3L) >>> 32);
  }

  public SplittableRandom split() {
    long seed = nextLong();
    long mixed = advance(33, 0xff51afd7ed558ccdL, 33, 0xc4ceb9fe1a85ec53L);
    long step = (mixed ^ (mixed >>> 33)) | 1;
    return new SplittableRandom(seed, Long.bitCount(step ^ (step >>> 1)) < 24 ? step ^ 0xaaaaaaaaaaaaaaaaL : step);
  }
}
