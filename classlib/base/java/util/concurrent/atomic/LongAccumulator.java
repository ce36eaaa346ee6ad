package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.LongBinaryOperator;

/** A value that many threads fold others into. */
public class LongAccumulator extends Number implements Serializable {

  private final LongBinaryOperator function;
  private final long identity;
  private long value;

  public LongAccumulator(LongBinaryOperator function, long identity) {
    this.function = function;
    this.identity = identity;
    value = identity;
  }

  public synchronized void accumulate(long operand) {
    value = function.applyAsLong(value, operand);
  }

  public long get() {
    return value;
  }

  public void reset() {
    getThenReset();
  }

  public synchronized long getThenReset() {
    long old = value;
    value = identity;
    return old;
  }

  public String toString() {
    return String.valueOf(value);
  }

  public int intValue() {
    return (int) value;
  }

  public long longValue() {
    return value;
  }

  public float floatValue() {
    return (float) value;
  }

  public double doubleValue() {
    return (double) value;
  }
}
