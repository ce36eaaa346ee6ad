package sun.font;

import evemaker.desktop.font.Face;
import evemaker.desktop.font.Glyph;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.GeneralPath;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.Map;
import sun.awt.SunHints;

/** A font at one size and angle. The JDK wants advances and metrics in user space, and outlines in the device's. */
public final class OutlineStrike extends FontStrike {

  /** In ems, how much wider a face that has no bold is made. */
  private static final float EMBOLDENING = 1 / 32f;
  private static final float[] NO_ZONES = {};
  private static final Glyph INVISIBLE = new Glyph(0, 0, Path2D.Float::new, () -> NO_ZONES);

  private final OutlineFont font;
  private final AffineTransform toUser = new AffineTransform();
  private final Glyph[] firstGlyphs = new Glyph[256];
  private final Map<Integer, Glyph> otherGlyphs = new HashMap<>();
  private float[] zones;

  OutlineStrike(OutlineFont font, FontStrikeDesc description) {
    this.font = font;
    desc = description;
    try {
      if (desc.devTx != null) toUser.setTransform(desc.devTx.createInverse());
    } catch (NoninvertibleTransformException flat) {
      // Nothing is drawn through such a transform.
    }
  }

  public Glyph glyph(int code) {
    if (code < 0 || code >= firstGlyphs.length) return otherGlyph(code);
    if (firstGlyphs[code] == null) firstGlyphs[code] = makeGlyph(code);
    return firstGlyphs[code];
  }

  private synchronized Glyph otherGlyph(int code) {
    return code == 0xfffe || code == 0xffff ? INVISIBLE : otherGlyphs.computeIfAbsent(code, this::makeGlyph);
  }

  private Glyph makeGlyph(int given) {
    int code = font.getValidatedGlyphCode(given);
    Face face = font.faceOf(code);
    int lacked = desc.style & ~face.style;
    float advance = face.advanceOf(OutlineFont.inFace(code));
    if ((lacked & Font.BOLD) != 0 && advance > 0) advance += EMBOLDENING;
    float x = (float) (advance * desc.glyphTx.getScaleX());
    float y = (float) (advance * desc.glyphTx.getShearY());
    boolean isWhole = desc.fmHint != SunHints.INTVAL_FRACTIONALMETRICS_ON && (x == 0 || y == 0);
    return new Glyph(
      isWhole ? Math.round(x) : x,
      isWhole ? Math.round(y) : y,
      () -> outlineOf(face, OutlineFont.inFace(code), lacked),
      this::zones
    );
  }

  private Path2D.Float outlineOf(Face face, int glyph, int lackedStyle) {
    Path2D.Float outline = face.outlineOf(glyph);
    if ((lackedStyle & Font.BOLD) != 0) {
      outline.append(
        face.outlineOf(glyph).getPathIterator(AffineTransform.getTranslateInstance(EMBOLDENING, 0)),
        false
      );
    }
    AffineTransform toDevice = new AffineTransform(desc.glyphTx);
    if ((lackedStyle & Font.ITALIC) != 0) toDevice.shear(-OutlineFont.SLANT, 0);
    outline.transform(toDevice);
    return outline;
  }

  /** The heights of small letters and of capitals, in text that is upright and large enough to have both. */
  private float[] zones() {
    if (zones != null) return zones;
    double size = desc.glyphTx.getScaleY();
    if (desc.glyphTx.getShearY() != 0 || size < 7) return (zones = NO_ZONES);
    float small = (float) (size * heightOf('x'));
    float capital = (float) (size * heightOf('H'));
    return (zones = small >= 2 && capital >= small + 1 ? new float[] { small, capital } : NO_ZONES);
  }

  private double heightOf(char letter) {
    return -font.face.outlineOf(font.face.glyphOf(letter)).getBounds2D().getMinY();
  }

  /** In user space. */
  Point2D.Float kerningOf(int first, int second) {
    boolean areOwn = font.faceOf(first) == font.face && font.faceOf(second) == font.face;
    Point2D.Float shift = new Point2D.Float(areOwn ? font.face.kerningOf(first, second) : 0, 0);
    toUser.deltaTransform(desc.glyphTx.deltaTransform(shift, shift), shift);
    return shift;
  }

  @Override
  public int getNumGlyphs() {
    return font.getNumGlyphs();
  }

  @Override
  StrikeMetrics getFontMetrics() {
    if (strikeMetrics != null) return strikeMetrics;
    Face.Metrics face = font.face.metrics();
    double[] v = { 0, -face.ascent, 0, face.descent, 0, face.leading, face.widestAdvance, 0 };
    desc.glyphTx.deltaTransform(v, 0, v, 0, 4);
    StrikeMetrics metrics = new StrikeMetrics(
      (float) v[0],
      (float) v[1],
      (float) v[2],
      (float) v[3],
      0,
      0,
      (float) v[4],
      (float) v[5],
      Math.round(v[6]),
      Math.round(v[7])
    );
    metrics.convertToUserSpace(toUser);
    return (strikeMetrics = metrics);
  }

  @Override
  void getGlyphImagePtrs(int[] codes, long[] images, int count) {
    throw hasNoAddresses();
  }

  @Override
  long getGlyphImagePtr(int code) {
    throw hasNoAddresses();
  }

  private static UnsupportedOperationException hasNoAddresses() {
    return new UnsupportedOperationException("Glyphs have no images in native memory");
  }

  @Override
  void getGlyphImageBounds(int code, Point2D.Float origin, Rectangle bounds) {
    bounds.setBounds(glyph(code).pixelBounds());
    bounds.translate(Math.round(origin.x), Math.round(origin.y));
  }

  @Override
  Point2D.Float getGlyphMetrics(int code) {
    Glyph glyph = glyph(code);
    Point2D.Float advance = new Point2D.Float(glyph.advanceX, glyph.advanceY);
    toUser.deltaTransform(advance, advance);
    return advance;
  }

  @Override
  Point2D.Float getCharMetrics(char character) {
    return getGlyphMetrics(font.charToGlyph(character));
  }

  @Override
  float getGlyphAdvance(int code) {
    return getGlyphMetrics(code).x;
  }

  @Override
  float getCodePointAdvance(int character) {
    return getGlyphAdvance(font.charToGlyph(character));
  }

  @Override
  Rectangle2D.Float getGlyphOutlineBounds(int code) {
    Rectangle2D.Float bounds = new Rectangle2D.Float();
    bounds.setRect(glyph(code).outline().getBounds2D());
    return bounds;
  }

  @Override
  GeneralPath getGlyphOutline(int code, float x, float y) {
    return getGlyphVectorOutline(new int[] { code }, x, y);
  }

  @Override
  GeneralPath getGlyphVectorOutline(int[] codes, float x, float y) {
    GeneralPath path = new GeneralPath();
    for (int code : codes) {
      Glyph glyph = glyph(code);
      path.append(glyph.outline().getPathIterator(AffineTransform.getTranslateInstance(x, y)), false);
      x += glyph.advanceX;
      y += glyph.advanceY;
    }
    return path;
  }
}
