package evemaker.screen;

/** A font of the host's canvas. */
final class VmTypeface extends Typeface {

  /** As CSS writes it. */
  final String font;

  VmTypeface(boolean monospaced, boolean bold, boolean italic, float size) {
    super(size);
    font = describe(monospaced, bold, italic, size);
  }

  protected float measure(String text) {
    return widthOf(font, text);
  }

  private static native String describe(boolean monospaced, boolean bold, boolean italic, float size);

  private static native float widthOf(String font, String text);
}
