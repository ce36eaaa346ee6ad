package eve.fx.points;

import eve.util.StringList;
import evemaker.screen.Platform;
import evemaker.screen.Typeface;
import java.util.Locale;
import java.util.Objects;

/** A font whose size is in points. */
public class PointFont {

  public static final int PLAIN = 0;
  public static final int BOLD = 1;
  public static final int ITALIC = 2;
  public static final int UNDERLINE = 4;
  public static final int OUTLINE = 8;
  public static final int STRIKETHROUGH = 16;
  public static final int SUPERSCRIPT = 128;
  public static final int SUBSCRIPT = 256;

  static final PointFont STANDARD = new PointFont("Helvetica", PLAIN, 12);

  private final String name;
  private final int style;
  private final double size;

  public PointFont(String name, int style, double size) {
    this.name = name;
    this.style = style;
    this.size = size;
  }

  /** The largest font in which the lines fit a box. A side of zero or less sets no limit. */
  public PointFont(String name, int style, StringList lines, double width, double height) {
    this(name, style, sizeToFit(new PointFont(name, style, 1), lines, width, height));
  }

  public String getName() {
    return name;
  }

  public int getStyle() {
    return style;
  }

  public double getSize() {
    return size;
  }

  /** The size is the same on every surface. */
  public double getSize(PointGraphics g) {
    return size;
  }

  public double getPointSize(PointFontDescriptor descriptor) {
    return size;
  }

  public PointFont change(int style, double size) {
    return new PointFont(name, style, size);
  }

  public PointFont change(int style, StringList lines, double width, double height) {
    return new PointFont(name, style, lines, width, height);
  }

  public PointFont changeSize(double size) {
    return change(style, size);
  }

  public PointFont changeSize(StringList lines, double width, double height) {
    return change(style, lines, width, height);
  }

  public PointFont changeStyle(int style) {
    return change(style, size);
  }

  public boolean isSame(PointFont other) {
    return other != null && name.equals(other.name) && style == other.style && size == other.size;
  }

  public boolean equals(Object other) {
    return other instanceof PointFont && isSame((PointFont) other);
  }

  public int hashCode() {
    return Objects.hash(name, style, size);
  }

  public String toString() {
    return name + ":" + size;
  }

  boolean isMonospaced() {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.contains("courier") || lower.contains("mono") || lower.contains("fixed");
  }

  Typeface typeface(float emSize) {
    return Platform.get().typeface(isMonospaced(), (style & BOLD) != 0, (style & ITALIC) != 0, emSize);
  }

  private static double sizeToFit(PointFont unit, StringList lines, double width, double height) {
    PointRect needed = new PointFontMetrics(new PointFontDescriptor(unit), unit).getTextSize(lines, null);
    double byWidth = width > 0 && needed.width > 0 ? width / needed.width : Double.MAX_VALUE;
    double byHeight = height > 0 && needed.height > 0 ? height / needed.height : Double.MAX_VALUE;
    return Math.min(byWidth, byHeight) == Double.MAX_VALUE ? STANDARD.size : Math.min(byWidth, byHeight);
  }
}
