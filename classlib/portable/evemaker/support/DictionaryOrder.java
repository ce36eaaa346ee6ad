package evemaker.support;

/** Orders text as Eve's locales and file lists do: punctuation, then digits, then letters; spaces and "-" come last. */
public final class DictionaryOrder {

  private static final String RANKED = "_,;:!?/.`^~'\"()[]{}@$*\\&#%+<=>|0123456789abcdefghijklmnopqrstuvwxyz";
  private static final String ACCENTED = "àáâãäåçèéêëìíîïñòóôõöøùúûüýÿ";
  private static final String UNACCENTED = "aaaaaaceeeeiiiinoooooouuuuyy";

  private DictionaryOrder() {}

  /** Compares without regard to case, accents, spaces and hyphens. */
  public static int byLetters(String one, String two) {
    int i = skipIgnored(one, 0);
    int j = skipIgnored(two, 0);
    while (i < one.length() && j < two.length()) {
      char a = one.charAt(i);
      char b = two.charAt(j);
      if (a != b && rank(a) != rank(b)) return rank(a) < rank(b) ? -1 : 1;
      i = skipIgnored(one, i + 1);
      j = skipIgnored(two, j + 1);
    }
    return Boolean.compare(i < one.length(), j < two.length());
  }

  /** For texts with the same letters: the one without an accent, space or hyphen is first. */
  public static int byMarks(String one, String two) {
    for (int i = 0; i < Math.min(one.length(), two.length()); i++) {
      char a = Character.toLowerCase(one.charAt(i));
      char b = Character.toLowerCase(two.charAt(i));
      if (isIgnored(a) != isIgnored(b)) return isIgnored(a) ? 1 : -1;
      if (a != b) return a < b ? -1 : 1;
    }
    return Integer.signum(one.length() - two.length());
  }

  /** For texts with the same letters: lower case is first. */
  public static int byCase(String one, String two) {
    for (int i = 0; i < Math.min(one.length(), two.length()); i++) {
      int order = Boolean.compare(Character.isUpperCase(one.charAt(i)), Character.isUpperCase(two.charAt(i)));
      if (order != 0) return order;
    }
    return 0;
  }

  private static boolean isIgnored(char c) {
    return c <= ' ' || c == '-';
  }

  private static int skipIgnored(String text, int from) {
    int at = from;
    while (at < text.length() && isIgnored(text.charAt(at))) at++;
    return at;
  }

  private static int rank(char c) {
    char lower = Character.toLowerCase(c);
    int accent = lower < 0xc0 ? -1 : ACCENTED.indexOf(lower);
    int known = RANKED.indexOf(accent < 0 ? lower : UNACCENTED.charAt(accent));
    return known < 0 ? RANKED.length() + lower : known;
  }
}
