package java.util.random;

import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import jdk.internal.util.random.RandomSupport;

/** A source of random values, all derived from nextLong unless a generator has a better way. */
public interface RandomGenerator {
  long nextLong();

  default int nextInt() {
    return (int) (nextLong() >>> 32);
  }

  default boolean nextBoolean() {
    return nextInt() < 0;
  }

  default float nextFloat() {
    return (nextInt() >>> 8) * 0x1p-24f;
  }

  default double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  default void nextBytes(byte[] bytes) {
    long word = 0;
    for (int i = 0; i < bytes.length; i++) {
      word = i % 8 == 0 ? nextLong() : word >>> 8;
      bytes[i] = (byte) word;
    }
  }

  default int nextInt(int bound) {
    if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
    return nextInt(0, bound);
  }

  default int nextInt(int origin, int bound) {
    if (origin >= bound) throw new IllegalArgumentException("bound must be greater than origin");
    int span = bound - origin;
    if ((span & (span - 1)) == 0) return origin + (nextInt() & (span - 1));
    // Draws that would favour some results are thrown away.
    while (true) {
      int draw = nextInt();
      if (span < 0) {
        if (draw >= origin && draw < bound) return draw;
      } else {
        int offset = (draw >>> 1) % span;
        if ((draw >>> 1) - offset + span - 1 >= 0) return origin + offset;
      }
    }
  }

  default long nextLong(long bound) {
    if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
    return nextLong(0, bound);
  }

  default long nextLong(long origin, long bound) {
    if (origin >= bound) throw new IllegalArgumentException("bound must be greater than origin");
    long span = bound - origin;
    if ((span & (span - 1)) == 0) return origin + (nextLong() & (span - 1));
    // Draws that would favour some results are thrown away.
    while (true) {
      long draw = nextLong();
      if (span < 0) {
        if (draw >= origin && draw < bound) return draw;
      } else {
        long offset = (draw >>> 1) % span;
        if ((draw >>> 1) - offset + span - 1 >= 0) return origin + offset;
      }
    }
  }

  default float nextFloat(float bound) {
    if (!(bound > 0 && Float.isFinite(bound))) throw new IllegalArgumentException("bound must be finite and positive");
    return nextFloat(0, bound);
  }

  default float nextFloat(float origin, float bound) {
    if (!(origin < bound)) throw new IllegalArgumentException("bound must be greater than origin");
    float value = nextFloat() * (bound - origin) + origin;
    return value < bound ? value : Math.nextDown(bound);
  }

  default double nextDouble(double bound) {
    if (!(bound > 0 && Double.isFinite(bound))) throw new IllegalArgumentException("bound must be finite and positive");
    return nextDouble(0, bound);
  }

  default double nextDouble(double origin, double bound) {
    if (!(origin < bound)) throw new IllegalArgumentException("bound must be greater than origin");
    double value = nextDouble() * (bound - origin) + origin;
    return value < bound ? value : Math.nextDown(bound);
  }

  default IntStream ints() {
    return IntStream.generate(this::nextInt);
  }

  default IntStream ints(long count) {
    return ints().limit(count);
  }

  default IntStream ints(int origin, int bound) {
    if (!(origin < bound)) throw new IllegalArgumentException("bound must be greater than origin");
    return IntStream.generate(() -> nextInt(origin, bound));
  }

  default IntStream ints(long count, int origin, int bound) {
    return ints(origin, bound).limit(count);
  }

  default LongStream longs() {
    return LongStream.generate(this::nextLong);
  }

  default LongStream longs(long count) {
    return longs().limit(count);
  }

  default LongStream longs(long origin, long bound) {
    if (!(origin < bound)) throw new IllegalArgumentException("bound must be greater than origin");
    return LongStream.generate(() -> nextLong(origin, bound));
  }

  default LongStream longs(long count, long origin, long bound) {
    return longs(origin, bound).limit(count);
  }

  default DoubleStream doubles() {
    return DoubleStream.generate(this::nextDouble);
  }

  default DoubleStream doubles(long count) {
    return doubles().limit(count);
  }

  default DoubleStream doubles(double origin, double bound) {
    if (!(origin < bound)) throw new IllegalArgumentException("bound must be greater than origin");
    return DoubleStream.generate(() -> nextDouble(origin, bound));
  }

  default DoubleStream doubles(long count, double origin, double bound) {
    return doubles(origin, bound).limit(count);
  }

  static RandomGenerator of(String name) {
    return RandomGeneratorFactory.of(Objects.requireNonNull(name)).create();
  }

  static RandomGenerator getDefault() {
    return of("L32X64MixRandom");
  }

  default boolean isDeprecated() {
    return getClass().isAnnotationPresent(Deprecated.class);
  }

  default double nextGaussian() {
    return RandomSupport.computeNextGaussian(this);
  }

  default double nextGaussian(double mean, double deviation) {
    if (deviation < 0) throw new IllegalArgumentException("standard deviation must be non-negative");
    return mean + deviation * RandomSupport.computeNextGaussian(this);
  }

  default double nextExponential() {
    return RandomSupport.computeNextExponential(this);
  }
}
