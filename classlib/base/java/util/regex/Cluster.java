package java.util.regex;

import java.text.Normalizer;
import java.util.function.Predicate;

/** Matches a character together with what combines with it. */
final class Cluster {

  /** No real cluster is longer. */
  private static final int LONGEST = 256;
  /** Is given the composed form. Null for any grapheme cluster. */
  private final Predicate<String> accepts;

  Cluster(Predicate<String> accepts) {
    this.accepts = accepts;
  }

  private static native int firstLength(String text);

  static int graphemeEnd(String text, int at, int limit) {
    return at + firstLength(text.substring(at, Math.min(limit, at + LONGEST)));
  }

  static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  int endOfMatch(Backtracker state, int at, int limit) {
    int end = graphemeEnd(state.text, at, limit);
    state.hitEnd |= end == limit;
    if (accepts == null) return end;
    while (end > at && !accepts.test(composed(state.text.substring(at, end)))) end--;
    return end > at ? end : -1;
  }
}
