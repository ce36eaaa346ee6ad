package java.util;

import java.io.Serializable;

/** The order of Comparable objects, in either direction. */
final class NaturalOrder implements Comparator<Object>, Serializable {

  static final Comparator<Object> ASCENDING = new NaturalOrder(false);
  static final Comparator<Object> DESCENDING = new NaturalOrder(true);
  private final boolean descending;

  private NaturalOrder(boolean descending) {
    this.descending = descending;
  }

  static <T> Comparator<T> ifNull(Comparator<? super T> order) {
    return (Comparator<T>) (order == null ? ASCENDING : order);
  }

  public int compare(Object a, Object b) {
    return descending ? ((Comparable<Object>) b).compareTo(a) : ((Comparable<Object>) a).compareTo(b);
  }

  public Comparator<Object> reversed() {
    return descending ? ASCENDING : DESCENDING;
  }
}
