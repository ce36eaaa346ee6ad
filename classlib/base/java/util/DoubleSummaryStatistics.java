package java.util;

import java.util.function.DoubleConsumer;

/** The count, sum, least, greatest and mean of double values. */
public class DoubleSummaryStatistics implements DoubleConsumer {

  private long count;
  private double sum;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;
  /** How much too large the sum is, as in Kahan's summation. */
  private double excess;

  public DoubleSummaryStatistics() {}

  public DoubleSummaryStatistics(long count, double min, double max, double sum) {
    if (count < 0) throw new IllegalArgumentException("Negative count value");
    if (count > 0) include(count, min, max, sum);
  }

  public void accept(double value) {
    include(1, value, value, value);
  }

  public void combine(DoubleSummaryStatistics other) {
    include(other.count, other.min, other.max, other.getSum());
  }

  private void include(long count, double min, double max, double sum) {
    this.count += count;
    this.min = Math.min(this.min, min);
    this.max = Math.max(this.max, max);
    double term = sum - excess;
    double total = this.sum + term;
    excess = Double.isFinite(total) ? total - this.sum - term : 0;
    this.sum = total;
  }

  public final long getCount() {
    return count;
  }

  public final double getSum() {
    return sum - excess;
  }

  public final double getMin() {
    return min;
  }

  public final double getMax() {
    return max;
  }

  public final double getAverage() {
    return count == 0 ? 0 : getSum() / count;
  }

  public String toString() {
    return String.format(
      "%s{count=%d, sum=%f, min=%f, average=%f, max=%f}",
      getClass().getSimpleName(),
      count,
      getSum(),
      min,
      getAverage(),
      max
    );
  }
}
