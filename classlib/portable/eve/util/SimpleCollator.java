package eve.util;

/** Orders texts by character code. */
public class SimpleCollator implements StringCollator {

  public int compare(char one, char two, int options) {
    return (options & OPTION_IGNORE_CASE) == 0 ? one - two : Character.toUpperCase(one) - Character.toUpperCase(two);
  }

  public int compare(char[] one, int oneStart, int oneLength, char[] two, int twoStart, int twoLength, int options) {
    for (int i = 0; i < Math.min(oneLength, twoLength); i++) {
      int order = compare(one[oneStart + i], two[twoStart + i], options);
      if (order != 0) return order;
    }
    return oneLength < twoLength && (options & OPTION_STARTS_WITH) != 0 ? 0 : Integer.compare(oneLength, twoLength);
  }
}
