package java.text;

/** Unicode normalisation. */
public final class Normalizer {

  /** The normal forms. */
  public enum Form {
    NFD,
    NFC,
    NFKD,
    NFKC,
  }

  private Normalizer() {}

  private static native String toForm(String text, String form);

  public static String normalize(CharSequence text, Form form) {
    return toForm(text.toString(), form.name());
  }

  public static boolean isNormalized(CharSequence text, Form form) {
    return normalize(text, form).contentEquals(text);
  }
}
