package eve.math;

/** How many digits a number shows on each side of its point. A maximum of -1 is no limit. */
public class DecimalFormat {

  /** LocaleFormat's. */
  final int options;
  private final int maxIntegerDigits;
  private final int minIntegerDigits;
  private final int maxFractionDigits;
  private final int minFractionDigits;

  public DecimalFormat(
    int maxIntegerDigits,
    int minIntegerDigits,
    int maxFractionDigits,
    int minFractionDigits,
    boolean showsGroups,
    boolean showsCurrency
  ) {
    this.maxIntegerDigits = maxIntegerDigits;
    this.minIntegerDigits = minIntegerDigits;
    this.maxFractionDigits = maxFractionDigits;
    this.minFractionDigits = minFractionDigits;
    options = FormattedDecimal.optionsFor(showsCurrency, showsGroups);
  }

  /** In a pattern such as "$#,##0.0#", a 0 is a digit that must show and a # is one that may. */
  public static DecimalFormat getFor(String pattern) throws IllegalArgumentException {
    String digits = pattern.replace("$", "").replace(",", "");
    if (!digits.matches("#*0*(\\.0*#*)?")) throw new IllegalArgumentException(
      "\"" + pattern + "\" is not a pattern such as \"$#,##0.0#\""
    );
    String[] parts = (digits + ".").split("\\.", -1);
    return new DecimalFormat(
      -1,
      parts[0].replace("#", "").length(),
      parts[1].length(),
      parts[1].replace("#", "").length(),
      pattern.contains(","),
      pattern.contains("$")
    );
  }

  public int getMaxIntegerDigits() {
    return maxIntegerDigits;
  }

  public int getMinIntegerDigits() {
    return minIntegerDigits;
  }

  public int getMaxFractionDigits() {
    return maxFractionDigits;
  }

  public int getMinFractionDigits() {
    return minFractionDigits;
  }
}
