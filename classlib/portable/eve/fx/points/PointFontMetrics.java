package eve.fx.points;

import eve.util.StringList;

/** The measures of a font at its size, in points. */
public class PointFontMetrics {

  private PointFontDescriptor descriptor;
  private PointFont font;

  protected PointFontMetrics() {}

  public PointFontMetrics(PointFontDescriptor descriptor, PointFont font) {
    setFor(descriptor, font);
  }

  public PointFontMetrics(PointGraphics g, PointFont font) {
    setFor(g.getFontMetrics(font).descriptor, font);
  }

  protected void setFor(PointFontDescriptor descriptor, PointFont font) {
    this.descriptor = descriptor;
    this.font = font;
  }

  public PointFont getFont() {
    return font;
  }

  public double getAscent() {
    return descriptor.getAscent(font.getSize());
  }

  public double getDescent() {
    return descriptor.getDescent(font.getSize());
  }

  public double getLeading() {
    return descriptor.getLeading(font.getSize());
  }

  public double getHeight() {
    return getAscent() + getDescent();
  }

  public double getCharWidth(char character) {
    return descriptor.getCharWidth(character, font.getSize());
  }

  public double getTextWidth(String text) {
    return descriptor.getTextWidth(text, font.getSize());
  }

  public double getTextWidth(char[] text, int offset, int length) {
    return descriptor.getTextWidth(text, offset, length, font.getSize());
  }

  public PointRect getTextSize(StringList lines, PointRect target) {
    return getTextSize(lines, 0, lines.size(), target);
  }

  /** Of the lines from `start` up to, but not including, `end`. */
  public PointRect getTextSize(StringList lines, int start, int end, PointRect target) {
    String[] texts = lines.toStringArray();
    double width = 0;
    for (int i = start; i < end; i++) width = Math.max(width, texts[i] == null ? 0 : getTextWidth(texts[i]));
    return PointRect.fill(
      target,
      0,
      0,
      width,
      Math.max((end - start) * (getHeight() + getLeading()) - getLeading(), 0)
    );
  }

  public boolean isSame(PointFontMetrics other) {
    return other != null && font.isSame(other.font) && getTextWidth("Wil.") == other.getTextWidth("Wil.");
  }

  public boolean equals(Object other) {
    return other instanceof PointFontMetrics && isSame((PointFontMetrics) other);
  }

  public int hashCode() {
    return font.hashCode();
  }

  /** The metrics cannot be used afterwards. */
  public void free() {
    descriptor = null;
  }
}
