package eve.util;

/** A set of integers, as ranges in ascending order that neither overlap nor touch. */
public class RangeList extends mVector {

  public RangeList() {}

  @SuppressWarnings("unchecked")
  public void addRange(int first, int last) {
    add(new Range(Math.min(first, last), Math.max(first, last)));
    fixup();
  }

  @SuppressWarnings("unchecked")
  public void removeRange(int first, int last) {
    if (first > last) {
      removeRange(last, first);
      return;
    }
    for (int index = size() - 1; index >= 0; index--) {
      Range range = at(index);
      if (range.last < first || range.first > last) continue;
      removeElementAt(index);
      if (range.last > last) insertElementAt(new Range(last + 1, range.last), index);
      if (range.first < first) insertElementAt(new Range(range.first, first - 1), index);
    }
  }

  /** Removes the numbers, and lowers those after them to close the gap. */
  public void removeAndShiftUp(int first, int last) {
    removeRange(first, last);
    for (int index = 0; index < size(); index++) {
      Range range = at(index);
      if (range.first > last) range.set(range.first - (last - first + 1), range.last - (last - first + 1));
    }
    fixup();
  }

  /** Moves every number from the given one on. */
  public void shift(int from, int distance) {
    Object[] ranges = toArray();
    clear();
    for (Object each : ranges) {
      Range range = (Range) each;
      if (range.first < from) addRange(range.first, Math.min(range.last, from - 1));
      if (range.last >= from) addRange(Math.max(range.first, from) + distance, range.last + distance);
    }
  }

  public int countRanges() {
    return size();
  }

  public int countItems() {
    int count = 0;
    for (int index = 0; index < size(); index++) count += at(index).last - at(index).first + 1;
    return count;
  }

  public Range rangeAt(int index, Range destination) {
    if (index < 0 || index >= size()) return null;
    return (destination == null ? new Range() : destination).set(at(index));
  }

  /** The index of the range that holds the number, or -1. */
  public int findRangeWith(int number) {
    for (int index = 0; index < size(); index++) {
      if (at(index).first <= number && number <= at(index).last) return index;
    }
    return -1;
  }

  public boolean inRange(int number) {
    return findRangeWith(number) >= 0;
  }

  public boolean inRange(int first, int last) {
    return inRange(first) && findRangeWith(first) == findRangeWith(last);
  }

  public int getItemAtIndex(int position) {
    return position < 0 || position >= countItems() ? -1 : toIntArray()[position];
  }

  public int[] toIntArray() {
    int[] numbers = new int[countItems()];
    for (int index = 0, at = 0; index < size(); index++) {
      for (long number = at(index).first; number <= at(index).last; number++) numbers[at++] = (int) number;
    }
    return numbers;
  }

  /** Sorts the ranges and joins those that meet. */
  @SuppressWarnings("unchecked")
  protected void fixup() {
    java.util.Collections.sort(this, (a, b) -> Integer.compare(((Range) a).first, ((Range) b).first));
    for (int index = 1; index < size(); ) {
      if (at(index).first > at(index - 1).last + 1L) {
        index++;
      } else {
        at(index - 1).last = Math.max(at(index - 1).last, at(index).last);
        removeElementAt(index);
      }
    }
  }

  private Range at(int index) {
    return (Range) elementAt(index);
  }
}
