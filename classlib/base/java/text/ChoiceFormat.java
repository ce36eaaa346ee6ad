package java.text;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Chooses a text by the range that a number falls in. */
public class ChoiceFormat extends NumberFormat {

  private double[] limits;
  private String[] texts;

  public ChoiceFormat(String pattern) {
    applyPattern(pattern);
  }

  public ChoiceFormat(double[] limits, String[] texts) {
    setChoices(limits, texts);
  }

  public void setChoices(double[] limits, String[] texts) {
    if (limits.length != texts.length) {
      throw new IllegalArgumentException("Array and limit arrays must be of the same length.");
    }
    this.limits = limits.clone();
    this.texts = texts.clone();
  }

  public double[] getLimits() {
    return limits.clone();
  }

  public Object[] getFormats() {
    return texts.clone();
  }

  public static double nextDouble(double value) {
    return Math.nextUp(value);
  }

  public static double previousDouble(double value) {
    return Math.nextDown(value);
  }

  public void applyPattern(String pattern) {
    limits = new double[0];
    texts = new String[0];
    for (
      Matcher choice = Pattern.compile("([^#<\u2264|]*)([#<\u2264])((?:'[^']*'|[^|])*)").matcher(pattern);
      choice.find();

    ) {
      double limit = Double.parseDouble(choice.group(1).replace("\u221e", "Infinity"));
      limits = Arrays.copyOf(limits, limits.length + 1);
      texts = Arrays.copyOf(texts, limits.length);
      limits[limits.length - 1] = choice.group(2).equals("<") ? Math.nextUp(limit) : limit;
      texts[texts.length - 1] = choice.group(3).replaceAll("'('?)", "$1");
    }
  }

  public StringBuffer format(long value, StringBuffer out, FieldPosition position) {
    return format((double) value, out, position);
  }

  public StringBuffer format(double value, StringBuffer out, FieldPosition position) {
    int chosen = 0;
    while (chosen + 1 < limits.length && value >= limits[chosen + 1]) chosen++;
    return out.append(texts[chosen]);
  }

  public Number parse(String text, ParsePosition position) {
    int start = position.getIndex();
    double value = Double.NaN;
    for (int i = 0; i < texts.length; i++) {
      if (text.startsWith(texts[i], start) && start + texts[i].length() > position.getIndex()) {
        position.setIndex(start + texts[i].length());
        value = limits[i];
      }
    }
    if (value != value) position.setErrorIndex(start);
    return value;
  }
}
