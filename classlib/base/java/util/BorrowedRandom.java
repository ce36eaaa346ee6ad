package java.util;

import java.util.random.RandomGenerator;

/** A {@link Random} that draws on another generator. */
final class BorrowedRandom extends Random {

  private final RandomGenerator source;

  BorrowedRandom(RandomGenerator source) {
    this.source = source;
  }

  public void setSeed(long seed) {
    // The constructor above sets one before there is a source.
    if (source != null) throw new UnsupportedOperationException();
  }

  public int nextInt() {
    return source.nextInt();
  }

  public int nextInt(int bound) {
    return source.nextInt(bound);
  }

  public long nextLong() {
    return source.nextLong();
  }

  public boolean nextBoolean() {
    return source.nextBoolean();
  }

  public float nextFloat() {
    return source.nextFloat();
  }

  public double nextDouble() {
    return source.nextDouble();
  }

  public double nextGaussian() {
    return source.nextGaussian();
  }

  public void nextBytes(byte[] bytes) {
    source.nextBytes(bytes);
  }
}
