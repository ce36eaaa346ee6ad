package eve.fx;

import evemaker.screen.Platform;
import evemaker.screen.Typeface;
import java.util.Hashtable;
import java.util.Map;
import java.util.Objects;

/** A font's name, style and size. The size is the em in pixels. */
public class Font {

  public static final int BOLD = 1;
  public static final int ITALIC = 2;
  public static final int OUTLINE = 8;
  public static final int PLAIN = 0;
  public static final int STRIKETHROUGH = 16;
  public static final int SUBSCRIPT = 0x100;
  public static final int SUPERSCRIPT = 128;
  public static final int SYSTEM_FONT_DEFAULT = 1;
  public static final int SYSTEM_FONT_GUI = 2;
  public static final int SYSTEM_FONT_MONOSPACED = 3;
  public static final int SYSTEM_FONT_SANS_SERIF = 5;
  public static final int SYSTEM_FONT_SERIF = 4;
  public static final int UNDERLINE = 4;

  private static final Map<Integer, Typeface> TYPEFACES = new Hashtable<>();
  private final String name;
  private final int style;
  private final int size;
  private Typeface typeface;

  public Font(String name, int style, int size) {
    this.name = name;
    this.style = style;
    this.size = size;
  }

  public static Font getSystemFont(int which) {
    Font usual = Fx.getDefaultFont();
    if (which == SYSTEM_FONT_MONOSPACED) return usual.changeNameAndSize(Fx.getMonospacedCourierFont(), usual.size);
    return which == SYSTEM_FONT_SERIF ? usual.changeNameAndSize(Fx.getTimesRoman(), usual.size) : usual;
  }

  public static String[] listFonts(ISurface surface) {
    return new String[] { Fx.getMonospacedCourierFont(), Fx.getArialHelvetica() };
  }

  public String getName() {
    return name;
  }

  public int getStyle() {
    return style;
  }

  public int getSize() {
    return size;
  }

  public Font changeStyle(int style) {
    return new Font(name, style, size);
  }

  /** A null name, or a size below one, stays as it is. */
  public Font changeNameAndSize(String name, int size) {
    return new Font(name == null ? this.name : name, style, size < 1 ? this.size : size);
  }

  boolean isMonospaced() {
    String lower = String.valueOf(name).toLowerCase();
    return lower.contains("courier") || lower.contains("mono") || lower.contains("fixed") || lower.contains("consol");
  }

  Typeface typeface() {
    if (typeface == null) {
      boolean monospaced = isMonospaced();
      Integer key = (size << 3) | (monospaced ? 4 : 0) | (style & (BOLD | ITALIC));
      Typeface shared = TYPEFACES.get(key);
      if (shared == null) {
        shared = Platform.get().typeface(monospaced, (style & BOLD) != 0, (style & ITALIC) != 0, Math.max(size, 1));
        TYPEFACES.put(key, shared);
      }
      typeface = shared;
    }
    return typeface;
  }

  // Lines are as tall as the original library's, which is a little more than the bundled font needs.
  int ascent() {
    return (size * 928 + 999) / 1000;
  }

  int descent() {
    return (size * 236 + 999) / 1000;
  }

  public boolean isSame(Font other) {
    return other != null && other.style == style && other.size == size && Objects.equals(other.name, name);
  }

  public boolean equals(Object other) {
    return other instanceof Font && isSame((Font) other);
  }

  public int hashCode() {
    return (Objects.hashCode(name) * 31 + style) * 31 + size;
  }

  public String toString() {
    return name + ":" + size + ", " + style;
  }
}
