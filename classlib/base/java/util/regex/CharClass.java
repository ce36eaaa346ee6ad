package java.util.regex;

import java.util.function.IntPredicate;

/** A set of code points that remembers its answers for ASCII. */
final class CharClass {

  private final IntPredicate members;
  private final byte[] known = new byte[128];

  CharClass(IntPredicate members) {
    this.members = members;
  }

  boolean contains(int point) {
    if (point >= 128) return members.test(point);
    if (known[point] == 0) known[point] = (byte) (members.test(point) ? 1 : -1);
    return known[point] > 0;
  }
}
