public class PrimitivePatterns {

  static String ofLong(long value) {
    return switch (value) {
      case 5_000_000_000L -> "constant";
      case byte b -> "byte";
      case char c -> "char";
      case int i -> "int";
      case float f -> "float";
      case double d -> "double";
      case long j -> "long";
    };
  }

  static String ofDouble(double value) {
    return switch (value) {
      case 0.25 -> "constant";
      case short s -> "short";
      case long j -> "long";
      case float f -> "float";
      case double d -> "double";
    };
  }

  static String ofBox(Integer value) {
    return switch (value) {
      case 7 -> "constant";
      case float f -> "float";
      case long j -> "long";
    };
  }

  static String ofObject(Object value) {
    return switch (value) {
      case int i -> "int";
      case double d -> "double";
      case boolean z -> "boolean";
      default -> "other";
    };
  }

  static String ofBoolean(boolean value) {
    return switch (value) {
      case true -> "yes";
      case false -> "no";
    };
  }

  public static void main(String[] args) {
    for (long each : new long[] {
      5_000_000_000L,
      -128,
      128,
      -129,
      1L << 40,
      (1L << 40) + 1,
      Long.MAX_VALUE,
      Long.MIN_VALUE,
    })
      System.out.println(ofLong(each));
    for (double each : new double[] { 0.25, 0, -0.0, 1e6, 0x1p63, 0.1, Double.NaN, 1 / 0.0 })
      System.out.println(ofDouble(each));
    for (int each : new int[] { 7, 8, Integer.MAX_VALUE }) System.out.println(ofBox(each));
    for (Object each : new Object[] { 1, 1L, 1.0, 1f, true, "" }) System.out.println(ofObject(each));
    System.out.println(ofBoolean(true) + ofBoolean(false));
  }
}
