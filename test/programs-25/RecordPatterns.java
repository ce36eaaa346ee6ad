public class RecordPatterns {

  enum Colour {
    RED,
    GREEN,
  }

  record All(boolean z, byte b, char c, short s, int i, long j, float f, double d, Object rest) {}

  record Pair(long first, Object second) {}

  static String describe(Object value) {
    return switch (value) {
      case All(boolean z, byte b, char c, short s, int i, long j, float f, double d, String rest) -> "text " + j + d;
      case All(boolean z, byte b, char c, short s, int i, long j, float f, double d, Object rest) when z -> "true " + c;
      case All(boolean z, byte b, char c, short s, int i, long j, float f, double d, Object rest) -> "other " + f + s;
      case Pair(long first, Pair(long inner, _)) when first > inner -> "falling";
      case Pair(long first, Pair(long inner, Colour colour)) -> "rising " + colour;
      case Pair(long first, var second) -> "pair " + first;
      case Colour.RED -> "red";
      case null, default -> "none";
    };
  }

  public static void main(String[] args) {
    for (Object rest : new Object[] { "s", 1, null }) {
      for (boolean z : new boolean[] { true, false }) {
        System.out.println(describe(new All(z, (byte) -1, 'c', (short) 3, 4, 1L << 40, 0.5f, Double.NaN, rest)));
      }
    }
    for (long first : new long[] { 1, 1L << 33 }) {
      System.out.println(describe(new Pair(first, new Pair(2, Colour.GREEN))) + ", " + describe(new Pair(first, "")));
    }
    System.out.println(describe(Colour.RED) + " " + describe(Colour.GREEN) + " " + describe(null));
  }
}
