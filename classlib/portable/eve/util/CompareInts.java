package eve.util;

/** Orders ints, which are usually indexes. */
public interface CompareInts {
  int compare(int one, int two);
}
