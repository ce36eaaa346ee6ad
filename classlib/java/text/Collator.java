package java.text;

import evemaker.internal.LocaleData;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;

/** Compares strings as a locale's dictionary would. */
public abstract class Collator implements Comparator<Object>, Cloneable {
  public static final int PRIMARY = 0;
  public static final int SECONDARY = 1;
  public static final int TERTIARY = 2;
  public static final int IDENTICAL = 3;
  private int strength = TERTIARY;

  protected Collator() {}

  public static Collator getInstance() {
    return getInstance(Locale.getDefault());
  }

  public static Collator getInstance(Locale locale) {
    String tag = locale.toLanguageTag();
    return new Collator() {
      public int compare(String a, String b) {
        int order = LocaleData.collate(tag, getStrength(), Objects.requireNonNull(a), Objects.requireNonNull(b));
        return order == 0 && getStrength() == IDENTICAL ? Integer.signum(a.compareTo(b)) : order;
      }
    };
  }

  public abstract int compare(String a, String b);

  public int compare(Object a, Object b) {
    return compare((String) a, (String) b);
  }

  public boolean equals(String a, String b) {
    return compare(a, b) == 0;
  }

  public int getStrength() {
    return strength;
  }

  public void setStrength(int strength) {
    if (strength < PRIMARY || strength > IDENTICAL) throw new IllegalArgumentException("Incorrect comparison level.");
    this.strength = strength;
  }
}
