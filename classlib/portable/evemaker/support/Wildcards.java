package evemaker.support;

/** Matches text against a mask in which * is any run of characters and ? is any one. */
public final class Wildcards {

  private Wildcards() {}

  public static boolean match(String mask, String text, boolean ignoreCase) {
    int star = -1;
    int resume = 0;
    int m = 0;
    for (int t = 0; t < text.length(); ) {
      if (mask.startsWith("*", m)) {
        star = m++;
        resume = t;
      } else if (mask.startsWith("?", m) || mask.regionMatches(ignoreCase, m, text, t, 1)) {
        m++;
        t++;
      } else if (star >= 0) {
        m = star + 1;
        t = ++resume;
      } else {
        return false;
      }
    }
    while (mask.startsWith("*", m)) m++;
    return m == mask.length();
  }
}
