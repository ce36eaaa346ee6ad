package java.math;

import java.io.Serializable;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number of significant digits and a way to round to them. */
public final class MathContext implements Serializable {

  public static final MathContext UNLIMITED = new MathContext(0);
  public static final MathContext DECIMAL32 = new MathContext(7, RoundingMode.HALF_EVEN);
  public static final MathContext DECIMAL64 = new MathContext(16, RoundingMode.HALF_EVEN);
  public static final MathContext DECIMAL128 = new MathContext(34, RoundingMode.HALF_EVEN);
  private static final long serialVersionUID = 5579720004786848255L;
  private final int precision;
  private final RoundingMode roundingMode;

  public MathContext(int precision) {
    this(precision, RoundingMode.HALF_UP);
  }

  public MathContext(int precision, RoundingMode roundingMode) {
    if (precision < 0) throw new IllegalArgumentException("Digits < 0");
    this.precision = precision;
    this.roundingMode = Objects.requireNonNull(roundingMode, "null RoundingMode");
  }

  public int getPrecision() {
    return precision;
  }

  public RoundingMode getRoundingMode() {
    return roundingMode;
  }

  public boolean equals(Object other) {
    return (
      other instanceof MathContext &&
      ((MathContext) other).precision == precision &&
      ((MathContext) other).roundingMode == roundingMode
    );
  }

  public int hashCode() {
    return precision + roundingMode.hashCode() * 59;
  }

  public String toString() {
    return "precision=" + precision + " roundingMode=" + roundingMode;
  }

  public MathContext(String text) {
    this(Integer.parseInt(part(text, 1)), RoundingMode.valueOf(part(text, 2)));
  }

  private static String part(String text, int group) {
    Matcher parts = Pattern.compile("precision=([-+]?\\d+) roundingMode=([A-Z_]+)").matcher(text);
    if (!parts.matches()) throw new IllegalArgumentException("bad string format");
    return parts.group(group);
  }
}
