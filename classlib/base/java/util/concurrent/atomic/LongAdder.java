package java.util.concurrent.atomic;

import java.io.Serializable;

/** A sum that many threads add to. */
public class LongAdder extends Number implements Serializable {

  private long value;

  public void add(long amount) {
    value += amount;
  }

  public long sum() {
    return value;
  }

  public void reset() {
    value = 0;
  }

  public long sumThenReset() {
    long sum = value;
    value = 0;
    return sum;
  }

  public String toString() {
    return String.valueOf(value);
  }

  public void increment() {
    value++;
  }

  public void decrement() {
    value--;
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
