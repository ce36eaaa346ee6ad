package eve.util;

import java.util.Comparator;

/** Lets a Comparator serve as a Comparer. */
public class ComparatorComparer implements Comparer {

  private Comparator<Object> comparator;

  public ComparatorComparer() {}

  public ComparatorComparer(Comparator comparator) {
    set(comparator);
  }

  @SuppressWarnings("unchecked")
  public ComparatorComparer set(Comparator comparator) {
    this.comparator = comparator;
    return this;
  }

  public int compare(Object one, Object two) {
    return comparator.compare(one, two);
  }
}
