package sun.font;

import java.awt.geom.Point2D;
import sun.font.GlyphLayout.GVData;
import sun.font.GlyphLayout.LayoutEngine;
import sun.font.GlyphLayout.LayoutEngineFactory;
import sun.font.GlyphLayout.LayoutEngineKey;

/** Places a glyph for each character, in either direction and with kerning. It forms no ligatures and joins no letters. */
public final class SunLayoutEngine implements LayoutEngine, LayoutEngineFactory {

  private static final int KERNS = 1;
  /** Pairs that change places in text from right to left. */
  private static final String MIRRORED = "()<>[]{}\u00ab\u00bb\u2039\u203a\u2264\u2265";

  private final Font2D font;

  private SunLayoutEngine(Font2D font) {
    this.font = font;
  }

  public static LayoutEngineFactory instance() {
    return new SunLayoutEngine(null);
  }

  public LayoutEngine getEngine(Font2D font, int script, int language) {
    return new SunLayoutEngine(font);
  }

  public LayoutEngine getEngine(LayoutEngineKey key) {
    return new SunLayoutEngine(key.font());
  }

  public void layout(
    FontStrikeDesc description,
    float[] matrix,
    float size,
    int slot,
    int firstIndex,
    TextRecord text,
    int flags,
    Point2D.Float pen,
    GVData out
  ) {
    OutlineStrike strike = (OutlineStrike) font.getStrike(description);
    boolean isBackwards = flags < 0;
    int count = text.limit - text.start;
    char[] characters = new char[count];
    for (int i = 0; i < count; i++) {
      int mirrored = isBackwards ? MIRRORED.indexOf(text.text[text.start + i]) : -1;
      characters[i] = mirrored < 0 ? text.text[text.start + i] : MIRRORED.charAt(mirrored ^ 1);
    }
    int[] glyphs = new int[count];
    font.getMapper().charsToGlyphs(count, characters, glyphs);
    if (out._glyphs.length < out._count + count) out.grow(count);
    for (int i = 0; i < count; i++) {
      int index = isBackwards ? count - 1 - i : i;
      if ((flags & KERNS) != 0 && i > 0) advance(pen, strike.kerningOf(out._glyphs[out._count - 1], glyphs[index]));
      place(out, pen);
      out._glyphs[out._count] = glyphs[index];
      out._indices[out._count++] = firstIndex + index;
      advance(pen, strike.getGlyphMetrics(glyphs[index]));
    }
    place(out, pen);
  }

  private static void place(GVData out, Point2D.Float pen) {
    out._positions[2 * out._count] = pen.x;
    out._positions[2 * out._count + 1] = pen.y;
  }

  private static void advance(Point2D.Float pen, Point2D.Float by) {
    pen.x += by.x;
    pen.y += by.y;
  }
}
