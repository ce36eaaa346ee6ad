package eve.util;

/** Orders objects by their natural order, or else by their text. */
public class StandardComparer implements Comparer {

  public static StandardComparer comparer = new StandardComparer();

  public int compare(Object one, Object two) {
    return Utils.compare(one, two);
  }
}
