package eve.util;

import java.util.Comparator;

/** Orders objects. */
public interface Comparer extends Comparator {
  int compare(Object one, Object two);
}
