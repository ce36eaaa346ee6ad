package eve.util;

/** An order of texts. */
public interface StringCollator {
  int OPTION_IGNORE_CASE = 1;
  /** The first text counts as equal to one that starts with it. */
  int OPTION_STARTS_WITH = 2;

  int compare(char one, char two, int options);
  int compare(char[] one, int oneStart, int oneLength, char[] two, int twoStart, int twoLength, int options);
}
