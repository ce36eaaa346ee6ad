package evemaker.desktop.font;

import evemaker.desktop.font.FontFile.Table;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;

/** A font's tables glyf and loca. Outlines are in the font's units, and y leads up. */
final class GlyphTable {

  private static final int ON_CURVE = 1;
  private static final int X_IS_SHORT = 2;
  private static final int REPEATS = 8;
  private static final int X_IS_SAME_OR_POSITIVE = 16;

  private static final int ARGUMENTS_ARE_WORDS = 1;
  private static final int ARGUMENTS_ARE_OFFSETS = 2;
  private static final int HAS_SCALE = 8;
  private static final int HAS_MORE = 32;
  private static final int HAS_TWO_SCALES = 64;
  private static final int HAS_MATRIX = 128;
  private static final int DEEPEST_NESTING = 6;

  final int count;
  private final Table glyphs;
  private final Table locations;
  private final boolean hasLongLocations;

  GlyphTable(Table glyphs, Table locations, boolean hasLongLocations, int count) {
    this.glyphs = glyphs;
    this.locations = locations;
    this.hasLongLocations = hasLongLocations;
    this.count = count;
  }

  /** A damaged glyph is blank. */
  Path2D.Float outlineOf(int glyph) {
    try {
      return outlineOf(glyph, 0);
    } catch (IndexOutOfBoundsException damaged) {
      return new Path2D.Float();
    }
  }

  private Path2D.Float outlineOf(int glyph, int depth) {
    Path2D.Float outline = new Path2D.Float();
    int start = locationOf(glyph);
    if (start >= locationOf(glyph + 1) || depth > DEEPEST_NESTING) return outline;
    int contours = glyphs.s16(start);
    if (contours > 0) addContours(outline, start + 10, contours);
    else if (contours < 0) addComponents(outline, start + 10, depth);
    return outline;
  }

  private int locationOf(int glyph) {
    return hasLongLocations ? locations.s32(4 * glyph) : 2 * locations.u16(2 * glyph);
  }

  private void addContours(Path2D.Float outline, int ends, int contours) {
    int[] flags = new int[glyphs.u16(ends + 2 * contours - 2) + 1];
    int at = ends + 2 * contours;
    at += 2 + glyphs.u16(at);
    for (int point = 0; point < flags.length; ) {
      int flag = glyphs.u8(at++);
      for (int left = (flag & REPEATS) == 0 ? 0 : glyphs.u8(at++); left >= 0; left--) flags[point++] = flag;
    }
    int[] xs = new int[flags.length];
    int[] ys = new int[flags.length];
    readAxis(readAxis(at, flags, 0, xs), flags, 1, ys);
    for (int contour = 0, first = 0; contour < contours; contour++) {
      int end = glyphs.u16(ends + 2 * contour) + 1;
      if (end - first > 1) addContour(outline, flags, xs, ys, first, end - 1);
      first = end;
    }
  }

  /** The flags of y lie one bit above those of x. Returns where the next data begins. */
  private int readAxis(int at, int[] flags, int shift, int[] places) {
    for (int point = 0, place = 0; point < flags.length; point++) {
      boolean isSameOrPositive = ((flags[point] >> shift) & X_IS_SAME_OR_POSITIVE) != 0;
      if (((flags[point] >> shift) & X_IS_SHORT) != 0) {
        place += isSameOrPositive ? glyphs.u8(at++) : -glyphs.u8(at++);
      } else if (!isSameOrPositive) {
        place += glyphs.s16(at);
        at += 2;
      }
      places[point] = place;
    }
    return at;
  }

  /** Between two control points, the curve passes through their middle. */
  private static void addContour(Path2D.Float outline, int[] flags, int[] xs, int[] ys, int first, int last) {
    if ((flags[first] & ON_CURVE) != 0) outline.moveTo(xs[first], ys[first]);
    else if ((flags[last] & ON_CURVE) != 0) outline.moveTo(xs[last], ys[last]);
    else outline.moveTo((xs[first] + xs[last]) / 2f, (ys[first] + ys[last]) / 2f);
    for (int point = first; point <= last; point++) {
      int next = point == last ? first : point + 1;
      if ((flags[point] & ON_CURVE) != 0) {
        if (point > first && (flags[point - 1] & ON_CURVE) != 0) outline.lineTo(xs[point], ys[point]);
      } else if ((flags[next] & ON_CURVE) != 0) outline.quadTo(xs[point], ys[point], xs[next], ys[next]);
      else outline.quadTo(xs[point], ys[point], (xs[point] + xs[next]) / 2f, (ys[point] + ys[next]) / 2f);
    }
    outline.closePath();
  }

  private void addComponents(Path2D.Float outline, int at, int depth) {
    for (int flags = HAS_MORE; (flags & HAS_MORE) != 0; ) {
      flags = glyphs.u16(at);
      Path2D.Float part = outlineOf(glyphs.u16(at + 2), depth + 1);
      boolean areWords = (flags & ARGUMENTS_ARE_WORDS) != 0;
      float[] matrix = { 1, 0, 0, 1, 0, 0 };
      if ((flags & ARGUMENTS_ARE_OFFSETS) != 0) {
        matrix[4] = areWords ? glyphs.s16(at + 4) : glyphs.bytes[at + 4];
        matrix[5] = areWords ? glyphs.s16(at + 6) : glyphs.bytes[at + 5];
      }
      at += areWords ? 8 : 6;
      int factors =
        (flags & HAS_MATRIX) != 0 ? 4 : (flags & HAS_TWO_SCALES) != 0 ? 2 : (flags & HAS_SCALE) != 0 ? 1 : 0;
      for (int i = 0; i < factors; i++, at += 2) matrix[factors == 2 ? 3 * i : i] = glyphs.s16(at) / 16384f;
      if (factors == 1) matrix[3] = matrix[0];
      outline.append(part.getPathIterator(new AffineTransform(matrix)), false);
    }
  }
}
