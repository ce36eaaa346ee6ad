package eve.util;

/** Looks for an object that a comparer finds equal to a given one. */
public class ComparerObjectFinder implements ObjectFinder {

  private final Comparer order;
  private final Object wanted;

  public ComparerObjectFinder(Comparer order, Object wanted) {
    this.order = order;
    this.wanted = wanted;
  }

  public boolean lookingFor(Object candidate) {
    return order.compare(wanted, candidate) == 0;
  }
}
