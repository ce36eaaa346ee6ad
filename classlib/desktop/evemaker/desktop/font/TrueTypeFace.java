package evemaker.desktop.font;

import evemaker.desktop.font.FontFile.Table;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.nio.charset.StandardCharsets;

/** A font with TrueType outlines. Offsets are those of the OpenType specification. Its hints are not run. */
final class TrueTypeFace extends Face {

  private static final int WINDOWS = 3;
  private static final int US_ENGLISH = 0x409;
  /** A symbol font has its characters here. */
  private static final int SYMBOLS = 0xf000;

  private final FontFile file;
  private final Table head;
  private final float unit;
  private Metrics metrics;
  private CharacterMap characters;
  private GlyphTable glyphs;
  private Table advances;
  private int advanceCount;
  private Table kerning;

  /** Reads only the names, so that a folder of fonts is quick to list. */
  TrueTypeFace(FontFile file) {
    this.file = file;
    head = file.table("head");
    unit = 1f / head.u16(18);
    style = head.u16(44) & 3;
    Table names = file.table("name");
    family = nameOf(names, 1, "Unnamed");
    fullName = nameOf(names, 4, family);
    postScriptName = nameOf(names, 6, fullName);
  }

  public synchronized Metrics metrics() {
    if (metrics != null) return metrics;
    Table header = file.table("hhea");
    characters = new CharacterMap(file.table("cmap"));
    glyphs = new GlyphTable(file.table("glyf"), file.table("loca"), head.s16(50) != 0, file.table("maxp").u16(4));
    advances = file.table("hmtx");
    advanceCount = Math.min(header.u16(34), advances.bytes.length / 4);
    Metrics read = new Metrics();
    read.ascent = header.s16(4) * unit;
    read.descent = -header.s16(6) * unit;
    read.leading = header.s16(8) * unit;
    read.widestAdvance = header.u16(10) * unit;
    read.slant = header.s16(18) == 0 ? 0 : (float) header.s16(20) / header.s16(18);
    Table os2 = file.has("OS/2") ? file.table("OS/2") : null;
    read.strikeThickness = os2 == null ? 0.05f : os2.s16(26) * unit;
    read.strikeOffset = os2 == null ? -0.4f : -os2.s16(28) * unit;
    Table post = file.has("post") ? file.table("post") : null;
    read.underlineOffset = post == null ? 0.1f : -post.s16(8) * unit;
    read.underlineThickness = post == null ? 0.05f : post.s16(10) * unit;
    return (metrics = read);
  }

  public int glyphCount() {
    metrics();
    return glyphs.count;
  }

  public int glyphOf(int codePoint) {
    metrics();
    int glyph = characters.glyphOf(codePoint);
    if (glyph == 0 && codePoint < 0x100 && characters.isOfSymbols) glyph = characters.glyphOf(SYMBOLS + codePoint);
    return glyph < glyphs.count ? glyph : 0;
  }

  public float advanceOf(int glyph) {
    metrics();
    return advanceCount == 0 ? 0 : advances.u16(4 * Math.min(glyph, advanceCount - 1)) * unit;
  }

  public Path2D.Float outlineOf(int glyph) {
    metrics();
    Path2D.Float outline = glyphs.outlineOf(glyph);
    outline.transform(AffineTransform.getScaleInstance(unit, -unit));
    return outline;
  }

  /** From the first list of pairs in the table kern. */
  @Override
  public float kerningOf(int first, int second) {
    if (!file.has("kern")) return 0;
    if (kerning == null) kerning = file.table("kern");
    if (kerning.bytes.length < 18 || kerning.u16(0) != 0 || kerning.u16(8) != 1) return 0;
    for (int low = 0, high = Math.min(kerning.u16(10), (kerning.bytes.length - 18) / 6); low < high; ) {
      int middle = (low + high) >> 1;
      int order = Integer.compareUnsigned(kerning.s32(18 + 6 * middle), (first << 16) | second);
      if (order == 0) return kerning.s16(22 + 6 * middle) * unit;
      if (order < 0) low = middle + 1;
      else high = middle;
    }
    return 0;
  }

  private static String nameOf(Table names, int id, String otherwise) {
    String found = null;
    for (int at = 6, end = at + 12 * names.u16(2); at < end; at += 12) {
      boolean isBest = names.u16(at) == WINDOWS && names.u16(at + 4) == US_ENGLISH;
      if (names.u16(at + 6) != id || (found != null && !isBest)) continue;
      int start = names.u16(4) + names.u16(at + 10);
      found = new String(
        names.bytes,
        start,
        names.u16(at + 8),
        names.u16(at) == 1 ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_16BE
      );
    }
    return found == null ? otherwise : found;
  }
}
