package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.DoubleBinaryOperator;

/** A value that many threads fold others into. */
public class DoubleAccumulator extends Number implements Serializable {

  private final DoubleBinaryOperator function;
  private final double identity;
  private double value;

  public DoubleAccumulator(DoubleBinaryOperator function, double identity) {
    this.function = function;
    this.identity = identity;
    value = identity;
  }

  public synchronized void accumulate(double operand) {
    value = function.applyAsDouble(value, operand);
  }

  public double get() {
    return value;
  }

  public void reset() {
    getThenReset();
  }

  public synchronized double getThenReset() {
    double old = value;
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
    return (long) value;
  }

  public float floatValue() {
    return (float) value;
  }

  public double doubleValue() {
    return value;
  }
}
