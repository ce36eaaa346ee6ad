package eve.util;

/** Orders the indexes of an array by what the array holds there. */
public class CompareArrayElements implements CompareInts {

  private final Object[] items;
  private final Comparer order;

  public CompareArrayElements(Object[] items, Comparer order) {
    this.items = items;
    this.order = order == null ? StandardComparer.comparer : order;
  }

  public int compare(int one, int two) {
    return order.compare(items[one], items[two]);
  }
}
