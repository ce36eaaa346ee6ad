package eve.util;

/** The ints from first to last, both included. */
public class Range implements Copyable {

  public int first;
  public int last;

  public Range() {
    setEmpty();
  }

  public Range(int first, int last) {
    set(first, last);
  }

  public Range set(int first, int last) {
    this.first = first;
    this.last = last;
    return this;
  }

  public Range set(Range other) {
    return set(other.first, other.last);
  }

  public Range setEmpty() {
    return set(0, -1);
  }

  public boolean isEmpty() {
    return last < first;
  }

  public Object getCopy() {
    return new Range(first, last);
  }

  public boolean equals(Object other) {
    return other instanceof Range && first == ((Range) other).first && last == ((Range) other).last;
  }

  public int hashCode() {
    return 31 * first + last;
  }

  public String toString() {
    return "(" + first + "->" + last + ")";
  }
}
