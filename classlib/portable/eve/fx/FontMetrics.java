package eve.fx;

import evemaker.screen.Typeface;

/** The sizes of text in a font. */
public class FontMetrics {

  private final Font font;
  private final ISurface surface;

  public FontMetrics(Font font, ISurface surface) {
    this.font = font == null ? Fx.getDefaultFont() : font;
    this.surface = surface;
  }

  public Font getFont() {
    return font;
  }

  public ISurface getSurface() {
    return surface;
  }

  public FontMetrics getNewFor(Font other) {
    return new FontMetrics(other, surface);
  }

  public int getAscent() {
    return font.ascent();
  }

  public int getDescent() {
    return font.descent();
  }

  public int getLeading() {
    return 0;
  }

  public int getHeight() {
    return font.ascent() + font.descent();
  }

  public int getCharWidth(char character) {
    return Math.round(font.typeface().width(character));
  }

  public int getTextWidth(String text) {
    return text == null ? 0 : Math.round(font.typeface().width(text));
  }

  public int getTextWidth(char[] text, int start, int length) {
    return length <= 0 ? 0 : getTextWidth(new String(text, start, length));
  }

  public int[] getFormattedTextPositions(String text, FormattedTextSpecs format, int[] target) {
    return getFormattedTextPositions(text.toCharArray(), 0, text.length(), format, target);
  }

  /** Where each character ends, with tabs taken to the next stop. */
  public int[] getFormattedTextPositions(char[] text, int start, int length, FormattedTextSpecs format, int[] target) {
    if (target == null || target.length < length) target = new int[length];
    Typeface typeface = font.typeface();
    float end = 0;
    for (int i = 0; i < length; i++) {
      if (text[start + i] == '\t') {
        int tab = FormattedTextSpecs.getTabWidth(format, this);
        end = (Math.round(end) / tab + 1) * tab;
      } else {
        end += typeface.width(text[start + i]);
      }
      target[i] = Math.round(end);
    }
    return target;
  }

  /** Whether a text is as wide as its characters' whole-pixel widths together; ours have fractions. */
  public boolean isRegular() {
    return false;
  }

  /** Metrics hold nothing of the system's. */
  public void free() {}

  public boolean isSame(Font otherFont, ISurface otherSurface) {
    return font.isSame(otherFont);
  }

  public boolean isSame(FontMetrics other) {
    return other != null && font.isSame(other.font);
  }

  public boolean equals(Object other) {
    return other instanceof FontMetrics && isSame((FontMetrics) other);
  }

  public int hashCode() {
    return font.hashCode();
  }
}
