package evemaker.desktop.font;

import evemaker.desktop.Host;
import evemaker.screen.Platform;
import evemaker.screen.Surface;
import java.awt.Font;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** A font of the host's canvas, whose file a page cannot read. A glyph is drawn large and traced. Its number is its character's. */
final class HostFace extends Face {

  private static final int EM = 96;
  private static final int MARGIN = EM / 2;
  private static final int BASELINE = (5 * EM) / 4;
  private static final int HEIGHT = (7 * EM) / 4;
  private static final int NO_CHARACTER = 0x10ffff;

  private final String font;
  private final Map<Integer, Path2D.Float> outlines = new HashMap<>();
  private int[] missingGlyph;

  /** The family is one of CSS's generic ones. */
  HostFace(String family, int style) {
    this.family = fullName = postScriptName = family;
    this.style = style;
    font =
      ((style & Font.ITALIC) != 0 ? "italic " : "") + ((style & Font.BOLD) != 0 ? "bold " : "") + EM + "px " + family;
  }

  /** Those of the bundled font, so that lines are as high in every browser. */
  public Metrics metrics() {
    return InstalledFonts.bundled(Font.PLAIN).metrics();
  }

  public int glyphCount() {
    return NO_CHARACTER;
  }

  public synchronized int glyphOf(int codePoint) {
    if (codePoint < ' ' || (codePoint >= 0x7f && codePoint < 0xa0) || codePoint >= NO_CHARACTER) return 0;
    if (codePoint < 0x7f) return codePoint;
    if (Character.getType(codePoint) == Character.SURROGATE || (codePoint & 0xfffe) == 0xfffe) return 0;
    if (!outlines.containsKey(codePoint)) {
      try {
        if (missingGlyph == null) missingGlyph = draw(NO_CHARACTER);
        int[] picture = draw(codePoint);
        outlines.put(codePoint, Arrays.equals(picture, missingGlyph) ? null : trace(picture));
      } catch (UnsupportedOperationException noCanvas) {
        return 0;
      }
    }
    return outlines.get(codePoint) == null ? 0 : codePoint;
  }

  public float advanceOf(int glyph) {
    return Host.widthOf(textOf(glyph), font) / EM;
  }

  public synchronized Path2D.Float outlineOf(int glyph) {
    return new Path2D.Float(outlines.computeIfAbsent(glyph, each -> trace(draw(each))));
  }

  private static String textOf(int glyph) {
    return new String(Character.toChars(glyph == 0 ? NO_CHARACTER : glyph));
  }

  private int[] draw(int glyph) {
    int width = (int) (advanceOf(glyph) * EM) + 2 * MARGIN;
    Surface surface = Platform.get().newSurface(width, HEIGHT);
    Host.drawText(surface, textOf(glyph), font, MARGIN, BASELINE);
    int[] picture = new int[width * HEIGHT];
    surface.readPixels(picture, 0, width, 0, 0, width, HEIGHT);
    return picture;
  }

  /** A box for each run of ink in a row. Its ends follow the smoothed edges to a part of a pixel. */
  private static Path2D.Float trace(int[] picture) {
    Path2D.Float outline = new Path2D.Float();
    int width = picture.length / HEIGHT;
    for (int at = 1; at < picture.length - 1; at++) {
      if (picture[at] >= 0 || inkOf(picture[at]) < 0.5f) continue;
      int first = at;
      while (at < picture.length - 2 && inkOf(picture[at + 1]) >= 0.5f) at++;
      float left = ((first % width) + 1 - inkOf(picture[first]) - inkOf(picture[first - 1]) - MARGIN) / EM;
      float right = ((at % width) + inkOf(picture[at]) + inkOf(picture[at + 1]) - MARGIN) / EM;
      float top = (float) (at / width - BASELINE) / EM;
      float bottom = (float) (at / width + 1 - BASELINE) / EM;
      outline.moveTo(left, top);
      outline.lineTo(right, top);
      outline.lineTo(right, bottom);
      outline.lineTo(left, bottom);
      outline.closePath();
    }
    return outline;
  }

  /** Of a coloured emoji, only the darker parts count. */
  private static float inkOf(int argb) {
    return ((argb >> 8) & 0xff) > 180 ? 0 : (argb >>> 24) / 255f;
  }
}
