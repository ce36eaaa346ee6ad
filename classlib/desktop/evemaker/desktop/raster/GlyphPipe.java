package evemaker.desktop.raster;

import evemaker.desktop.font.Coverage;
import evemaker.desktop.font.Glyph;
import java.awt.AlphaComposite;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.font.GlyphVector;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Path2D;
import sun.awt.SunHints;
import sun.font.FontUtilities;
import sun.font.OutlineFont;
import sun.font.OutlineStrike;
import sun.java2d.SunGraphics2D;
import sun.java2d.loops.FontInfo;
import sun.java2d.pipe.Region;
import sun.java2d.pipe.SpanIterator;
import sun.java2d.pipe.TextPipe;

/** Draws text: in one colour from each glyph's kept image, and otherwise by filling outlines. */
public final class GlyphPipe implements TextPipe {

  private static final int TALLEST_KEPT_GLYPH = 100;

  /** Our glyphs are not hinted, so a program with windows looks better smooth unless it asks otherwise. */
  public static boolean smoothsByDefault;

  @Override
  public void drawChars(SunGraphics2D graphics, char[] text, int offset, int length, int x, int y) {
    drawString(graphics, new String(text, offset, length), x, y);
  }

  @Override
  public void drawString(SunGraphics2D graphics, String text, double x, double y) {
    FontInfo info = graphics.getFontInfo();
    if (text.isEmpty() || info.nonInvertibleTx) return;
    OutlineStrike strike = (OutlineStrike) info.fontStrike;
    double[] origin = { x + info.originX, y + info.originY };
    graphics.transform.transform(origin, 0, origin, 0, 1);
    for (int at = 0; at < text.length(); at++) {
      char character = text.charAt(at);
      if (character >= FontUtilities.MIN_LAYOUT_CHARCODE && FontUtilities.isComplexCharCode(character)) {
        new TextLayout(text, graphics.getFont(), graphics.getFontRenderContext()).draw(graphics, (float) x, (float) y);
        return;
      }
    }
    Run run = new Run(graphics, info);
    for (int at = 0; at < text.length(); ) {
      int character = text.codePointAt(at);
      at += Character.charCount(character);
      Glyph glyph = strike.glyph(info.font2D.charToGlyph(character));
      run.draw(glyph, origin[0], origin[1]);
      origin[0] += glyph.advanceX;
      origin[1] += glyph.advanceY;
    }
    run.finish(text);
  }

  @Override
  public void drawGlyphVector(SunGraphics2D graphics, GlyphVector vector, float x, float y) {
    FontInfo info = graphics.getGVFontInfo(vector.getFont(), vector.getFontRenderContext());
    if (info.nonInvertibleTx) return;
    Run run = new Run(graphics, info);
    if ((vector.getLayoutFlags() & GlyphVector.FLAG_HAS_TRANSFORMS) != 0) {
      run.fill(vector.getOutline(x, y));
      return;
    }
    int count = vector.getNumGlyphs();
    float[] places = vector.getGlyphPositions(0, count, null);
    AffineTransform toDevice = new AffineTransform(graphics.transform);
    toDevice.translate(x, y);
    toDevice.transform(places, 0, places, 0, count);
    int[] codes = vector.getGlyphCodes(0, count, null);
    for (int i = 0; i < count; i++) run.draw(
      ((OutlineStrike) info.fontStrike).glyph(codes[i]),
      places[2 * i],
      places[2 * i + 1]
    );
    run.finish(DrawnTexts.ARE_WANTED ? ((OutlineFont) info.font2D).textOf(codes) : "");
  }

  /** The glyphs of one call. Places are in the surface's pixels. */
  private static final class Run {

    private final SunGraphics2D graphics;
    private final PixelSurface surface;
    private final Region clip;
    private final boolean isSmooth;
    private final int size;
    /** Null where the glyphs' images serve. */
    private final Path2D.Float outlines;
    private final Tint tint;
    private Rectangle extent;

    Run(SunGraphics2D graphics, FontInfo info) {
      this.graphics = graphics;
      surface = (PixelSurface) graphics.surfaceData;
      clip = graphics.getCompClip();
      size = info.pixelHeight;
      boolean isUnsaid = graphics.textAntialiasHint == SunHints.INTVAL_TEXT_ANTIALIAS_DEFAULT;
      isSmooth = info.aaHint != SunHints.INTVAL_TEXT_ANTIALIAS_OFF || (smoothsByDefault && isUnsaid);
      boolean isPlain =
        graphics.paintState <= SunGraphics2D.PAINT_ALPHACOLOR && graphics.composite instanceof AlphaComposite;
      boolean isSmall = Math.max(Math.abs(info.glyphTx[0]), Math.abs(info.glyphTx[1])) <= 4 * TALLEST_KEPT_GLYPH;
      outlines = isPlain && isSmall && size <= TALLEST_KEPT_GLYPH ? null : new Path2D.Float();
      tint = outlines == null ? new Tint(graphics, surface, graphics.composite) : null;
    }

    void draw(Glyph glyph, double x, double y) {
      if (DrawnTexts.ARE_WANTED) {
        Rectangle cell = new Rectangle(
          (int) Math.floor(x),
          (int) Math.floor(y - size * 0.8),
          (int) Math.abs(glyph.advanceX) + 1,
          size
        );
        extent = extent == null ? cell : extent.union(cell);
      }
      if (outlines != null) {
        outlines.append(glyph.outline().getPathIterator(AffineTransform.getTranslateInstance(x, y)), false);
        return;
      }
      Coverage image = glyph.image();
      int left = (int) Math.floor(x + 0.5) + image.left;
      int top = (int) Math.floor(y + 0.5) + image.top;
      if (clip.isRectangular()) {
        drawPart(image, left, top, clip.getLoX(), clip.getLoY(), clip.getHiX(), clip.getHiY());
        return;
      }
      SpanIterator spans = clip.getSpanIterator(new int[] { left, top, left + image.width, top + image.height });
      for (int[] box = new int[4]; spans.nextSpan(box); ) drawPart(image, left, top, box[0], box[1], box[2], box[3]);
    }

    private void drawPart(Coverage image, int left, int top, int lowX, int lowY, int highX, int highY) {
      int x = Math.max(left, lowX);
      int y = Math.max(top, lowY);
      int width = Math.min(left + image.width, highX) - x;
      int height = Math.min(top + image.height, highY) - y;
      if (width <= 0 || height <= 0) return;
      int at = (y - top) * image.width + x - left;
      tint.fill(x, y, width, height, image.mask(isSmooth), at, image.width);
    }

    void finish(String text) {
      if (outlines != null) {
        try {
          fill(graphics.transform.createInverse().createTransformedShape(outlines));
        } catch (NoninvertibleTransformException flat) {
          // Such a transform leaves nothing to see.
        }
      }
      if (extent == null) return;
      surface.texts.add(text, graphics.eargb, extent, ImageLoops.boundsOf(clip));
      surface.touch(extent.x, extent.y, extent.x + extent.width, extent.y + extent.height);
    }

    void fill(Shape shape) {
      SunGraphics2D filler = (SunGraphics2D) graphics.create();
      filler.setRenderingHint(
        SunHints.KEY_ANTIALIASING,
        isSmooth ? SunHints.VALUE_ANTIALIAS_ON : SunHints.VALUE_ANTIALIAS_OFF
      );
      filler.fill(shape);
    }
  }
}
