package java.text;

import evemaker.internal.host.LocaleData;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;

/** Compares strings as a locale's dictionary would. */
public abstract class Collator implements Comparator<Object>, Cloneable {

  public static final int PRIMARY = 0;
  public static final int SECONDARY = 1;
  public static final int TERTIARY = 2;
  public static final int IDENTICAL = 3;
  public static final int NO_DECOMPOSITION = 0;
  public static final int CANONICAL_DECOMPOSITION = 1;
  public static final int FULL_DECOMPOSITION = 2;
  private int strength = TERTIARY;
  private int decomposition = NO_DECOMPOSITION;

  protected Collator() {}

  public static Collator getInstance() {
    return getInstance(Locale.getDefault());
  }

  public static Collator getInstance(Locale locale) {
    String tag = locale.toLanguageTag();
    return new Collator() {
      public int compare(String first, String second) {
        String a = decomposed(first);
        String b = decomposed(second);
        int order = LocaleData.collate(tag, getStrength(), a, b);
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

  public int getDecomposition() {
    return decomposition;
  }

  public void setDecomposition(int mode) {
    if (mode < NO_DECOMPOSITION || mode > FULL_DECOMPOSITION) {
      throw new IllegalArgumentException("Wrong decomposition mode.");
    }
    decomposition = mode;
  }

  String decomposed(String text) {
    if (decomposition == NO_DECOMPOSITION) return Objects.requireNonNull(text);
    return Normalizer.normalize(text, decomposition == FULL_DECOMPOSITION ? Normalizer.Form.NFKD : Normalizer.Form.NFD);
  }
}
