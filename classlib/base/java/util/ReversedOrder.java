package java.util;

import java.io.Serializable;

/** The opposite of another order. */
final class ReversedOrder<T> implements Comparator<T>, Serializable {

  private final Comparator<T> order;

  ReversedOrder(Comparator<T> order) {
    this.order = order;
  }

  public int compare(T a, T b) {
    return order.compare(b, a);
  }

  public Comparator<T> reversed() {
    return order;
  }

  public boolean equals(Object other) {
    return other instanceof ReversedOrder && order.equals(((ReversedOrder<?>) other).order);
  }

  public int hashCode() {
    return order.hashCode() ^ Integer.MIN_VALUE;
  }
}
