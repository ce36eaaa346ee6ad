package sun.font;

import evemaker.desktop.font.Face;
import evemaker.desktop.font.InstalledFonts;
import java.awt.Font;
import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** What the JDK sees of a face. It lies in the JDK's package because Font2D's methods are private to that. */
public final class OutlineFont extends Font2D {

  /** Marks the glyphs that come from the fallback. */
  private static final int FALLBACK = 1 << 24;
  static final float SLANT = 0.2126f;

  final Face face;
  /** Null for a font that a program has brought, which shows only what it has. */
  private final Face fallback;
  private final String postScriptName;
  private final int[] latinGlyphs = new int[256];
  /** By glyph, for those that have been looked up. */
  private final Map<Integer, Integer> characters = new HashMap<>();

  OutlineFont(Face face, Face fallback) {
    this(face, fallback, face.family, face.fullName, face.postScriptName, face.style);
  }

  /** A logical font, such as Dialog. */
  OutlineFont(String family, InstalledFonts.Kind kind, int style) {
    this(
      InstalledFonts.logical(kind, style),
      InstalledFonts.fallback(kind, style),
      family,
      logicalName(family, style),
      logicalName(family, style),
      style
    );
  }

  private OutlineFont(Face face, Face fallback, String family, String name, String postScriptName, int style) {
    this.face = face;
    this.fallback = fallback;
    this.postScriptName = postScriptName;
    this.style = style;
    familyName = family;
    fullName = name;
    handle = new Font2DHandle(this);
    mapper = new Mapper();
    Arrays.fill(latinGlyphs, -1);
  }

  private static String logicalName(String family, int style) {
    return family + new String[] { ".plain", ".bold", ".italic", ".bolditalic" }[style];
  }

  public synchronized String textOf(int[] glyphs) {
    StringBuilder text = new StringBuilder();
    for (int glyph : glyphs) if (characters.containsKey(glyph)) text.appendCodePoint(characters.get(glyph));
    return text.toString();
  }

  Face faceOf(int glyph) {
    return glyph >= FALLBACK && fallback != null ? fallback : face;
  }

  static int inFace(int glyph) {
    return glyph & (FALLBACK - 1);
  }

  @Override
  CharToGlyphMapper getMapper() {
    return mapper;
  }

  @Override
  FontStrike createStrike(FontStrikeDesc description) {
    return new OutlineStrike(this, description);
  }

  @Override
  protected int getValidatedGlyphCode(int glyph) {
    return glyph >= 0 && inFace(glyph) < faceOf(glyph).glyphCount() ? glyph : 0;
  }

  @Override
  public String getPostscriptName() {
    return postScriptName;
  }

  @Override
  public boolean hasSupplementaryChars() {
    return true;
  }

  @Override
  public float getItalicAngle(Font font, AffineTransform device, Object smoothing, Object fractions) {
    return (font.getStyle() & ~face.style & Font.ITALIC) != 0 ? SLANT : face.metrics().slant;
  }

  @Override
  public void getStyleMetrics(float size, float[] out, int at) {
    Face.Metrics metrics = face.metrics();
    out[at] = metrics.strikeOffset * size;
    out[at + 1] = metrics.strikeThickness * size;
    out[at + 2] = metrics.underlineOffset * size;
    out[at + 3] = metrics.underlineThickness * size;
  }

  private synchronized int lookUp(int character) {
    if (isInvisible(character)) return CharToGlyphMapper.INVISIBLE_GLYPH_ID;
    int glyph = face.glyphOf(character);
    if (glyph == 0 && fallback != null && fallback.glyphOf(character) != 0) glyph = FALLBACK | character;
    if (glyph != 0) characters.putIfAbsent(glyph, character);
    return glyph;
  }

  private static boolean isInvisible(int character) {
    if (character < 0x200c) return character == '\t' || character == '\n' || character == '\r';
    return (
      character <= 0x200f ||
      (character >= 0x2028 && character <= 0x202e) ||
      (character >= 0x2060 && character <= 0x206f) ||
      CharToGlyphMapper.isVariationSelector(character) ||
      character == 0xfeff
    );
  }

  private final class Mapper extends CharToGlyphMapper {

    Mapper() {
      missingGlyph = 0;
    }

    public int getNumGlyphs() {
      return face.glyphCount();
    }

    public int charToGlyph(char character) {
      return charToGlyph((int) character);
    }

    public int charToGlyph(int character) {
      if (character < 0 || character >= latinGlyphs.length) return lookUp(character);
      if (latinGlyphs[character] < 0) latinGlyphs[character] = lookUp(character);
      return latinGlyphs[character];
    }

    public void charsToGlyphs(int count, char[] text, int[] glyphs) {
      for (int at = 0; at < count; at++) {
        int character = Character.codePointAt(text, at, count);
        glyphs[at] = charToGlyph(character);
        if (character > Character.MAX_VALUE) glyphs[++at] = INVISIBLE_GLYPH_ID;
      }
    }

    /** Returns whether the text needs layout. */
    public boolean charsToGlyphsNS(int count, char[] text, int[] glyphs) {
      charsToGlyphs(count, text, glyphs);
      return FontUtilities.isComplexScript(text, 0, count);
    }

    public void charsToGlyphs(int count, int[] text, int[] glyphs) {
      for (int at = 0; at < count; at++) glyphs[at] = charToGlyph(text[at]);
    }
  }
}
