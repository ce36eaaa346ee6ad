package java.util;

import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

/** The count, sum, least, greatest and mean of long values. */
public class LongSummaryStatistics implements LongConsumer, IntConsumer {

  private long count;
  private long sum;
  private long min = Long.MAX_VALUE;
  private long max = Long.MIN_VALUE;

  public void accept(int value) {
    accept((long) value);
  }

  public LongSummaryStatistics() {}

  public LongSummaryStatistics(long count, long min, long max, long sum) {
    if (count < 0) throw new IllegalArgumentException("Negative count value");
    if (count > 0) include(count, min, max, sum);
  }

  public void accept(long value) {
    include(1, value, value, value);
  }

  public void combine(LongSummaryStatistics other) {
    include(other.count, other.min, other.max, other.getSum());
  }

  private void include(long count, long min, long max, long sum) {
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

  public final long getMin() {
    return min;
  }

  public final long getMax() {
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
