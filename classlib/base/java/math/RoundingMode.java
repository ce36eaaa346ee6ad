package java.math;

/** The ways to drop digits. */
public enum RoundingMode {
  UP,
  DOWN,
  CEILING,
  FLOOR,
  HALF_UP,
  HALF_DOWN,
  HALF_EVEN,
  UNNECESSARY;

  public static RoundingMode valueOf(int mode) {
    if (mode < 0 || mode > 7) throw new IllegalArgumentException("argument out of range");
    return values()[mode];
  }

  /**
   * Whether an inexact quotient moves away from zero. The remainder compares with a half as {@code half} does with 0.
   */
  boolean roundsAway(int sign, int half, boolean odd) {
    if (this == UNNECESSARY) throw new ArithmeticException("Rounding necessary");
    if (this == UP || this == DOWN) return this == UP;
    if (this == CEILING || this == FLOOR) return sign > 0 == (this == CEILING);
    return half != 0 ? half > 0 : this == HALF_UP || (this == HALF_EVEN && odd);
  }
}
