package java.time.temporal;

import java.io.Serializable;
import java.time.DateTimeException;

/** The values that a field can have. Either end may depend on the date. */
public final class ValueRange implements Serializable {

  private final long least;
  private final long largestLeast;
  private final long smallestMost;
  private final long most;

  private ValueRange(long least, long largestLeast, long smallestMost, long most) {
    this.least = least;
    this.largestLeast = largestLeast;
    this.smallestMost = smallestMost;
    this.most = most;
  }

  public static ValueRange of(long least, long most) {
    return of(least, most, most);
  }

  public static ValueRange of(long least, long smallestMost, long most) {
    return of(least, least, smallestMost, most);
  }

  public static ValueRange of(long least, long largestLeast, long smallestMost, long most) {
    if (least > largestLeast || smallestMost > most || largestLeast > most) {
      throw new IllegalArgumentException("Minimum value must be less than maximum value");
    }
    return new ValueRange(least, largestLeast, smallestMost, most);
  }

  public long getMinimum() {
    return least;
  }

  public long getLargestMinimum() {
    return largestLeast;
  }

  public long getSmallestMaximum() {
    return smallestMost;
  }

  public long getMaximum() {
    return most;
  }

  public boolean isFixed() {
    return least == largestLeast && smallestMost == most;
  }

  public boolean isIntValue() {
    return least >= Integer.MIN_VALUE && most <= Integer.MAX_VALUE;
  }

  public boolean isValidValue(long value) {
    return value >= least && value <= most;
  }

  public boolean isValidIntValue(long value) {
    return isIntValue() && isValidValue(value);
  }

  public long checkValidValue(long value, TemporalField field) {
    if (isValidValue(value)) return value;
    String subject = field == null ? "" : " for " + field;
    throw new DateTimeException("Invalid value" + subject + " (valid values " + this + "): " + value);
  }

  public int checkValidIntValue(long value, TemporalField field) {
    return Math.toIntExact(checkValidValue(value, field));
  }

  public boolean equals(Object other) {
    return other instanceof ValueRange && toString().equals(other.toString());
  }

  public int hashCode() {
    return toString().hashCode();
  }

  public String toString() {
    String from = least == largestLeast ? "" + least : least + "/" + largestLeast;
    return from + " - " + (smallestMost == most ? "" + most : smallestMost + "/" + most);
  }
}
