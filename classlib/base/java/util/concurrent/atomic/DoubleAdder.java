package java.util.concurrent.atomic;

import java.io.Serializable;

/** A sum that many threads add to. */
public class DoubleAdder extends Number implements Serializable {

  private double value;

  public void add(double amount) {
    value += amount;
  }

  public double sum() {
    return value;
  }

  public void reset() {
    value = 0;
  }

  public double sumThenReset() {
    double sum = value;
    value = 0;
    return sum;
  }

  public String toString() {
    return String.valueOf(value);
  }

  public int intValue() {
    return (int) value;
  }

  public long longValue() {
    return (long) value;
  }

  public float floatValue() {
    return (float) value;
  }

  public double doubleValue() {
    return value;
  }
}
