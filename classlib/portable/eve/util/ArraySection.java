package eve.util;

/** Part of an array of any type. */
public class ArraySection {

  public Object data;
  public int startIndex;
  public int length;

  public void clear() {
    data = null;
    startIndex = 0;
    length = 0;
  }
}
