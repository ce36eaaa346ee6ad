package java.util;

import java.util.function.IntConsumer;

/** The count, sum, least, greatest and mean of int values. */
public class IntSummaryStatistics implements IntConsumer {

  private long count;
  private long sum;
  private int min = Integer.MAX_VALUE;
  private int max = Integer.MIN_VALUE;

  public IntSummaryStatistics() {}

  public IntSummaryStatistics(long count, int min, int max, long sum) {
    if (count < 0) throw new IllegalArgumentException("Negative count value");
    if (count > 0) include(count, min, max, sum);
  }

  public void accept(int value) {
    include(1, value, value, value);
  }

  public void combine(IntSummaryStatistics other) {
    include(other.count, other.min, other.max, other.getSum());
  }

  private void include(long count, int min, int max, long sum) {
    this.count += count;
    this.min = Math.min(this.min, min);
    this.max = Math.max(this.max, max);
    this.sum += sum;
  }

  public final long getCount() {
    return count;
  }

  public final long getSum() {
    return sum;
  }

  public final int getMin() {
    return min;
  }

  public final int getMax() {
    return max;
  }

  public final double getAverage() {
    return count == 0 ? 0 : (double) getSum() / count;
  }

  public String toString() {
    return String.format(
      "%s{count=%d, sum=%d, min=%d, average=%f, max=%d}",
      getClass().getSimpleName(),
      count,
      getSum(),
      min,
      getAverage(),
      max
    );
  }
}
