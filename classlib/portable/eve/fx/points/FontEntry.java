package eve.fx.points;

import eve.fx.Font;
import java.util.Locale;

/** A font's name and style, without a size. */
public class FontEntry {

  private String name = "";
  private int style;

  public FontEntry set(String name, int style) {
    this.name = name;
    this.style = style & (PointFont.BOLD | PointFont.ITALIC);
    return this;
  }

  public FontEntry set(Font font) {
    return set(font.getName(), font.getStyle());
  }

  public FontEntry set(PointFont font) {
    return set(font.getName(), font.getStyle());
  }

  public String getName() {
    return name;
  }

  public int getBoldItalicStyle() {
    return style;
  }

  public boolean equals(Object other) {
    return (
      other instanceof FontEntry &&
      name.equalsIgnoreCase(((FontEntry) other).name) &&
      style == ((FontEntry) other).style
    );
  }

  public int hashCode() {
    return name.toLowerCase(Locale.ROOT).hashCode() * 4 + style;
  }
}
