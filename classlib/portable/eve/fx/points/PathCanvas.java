package eve.fx.points;

import eve.fx.Pen;
import eve.fx.Rect;
import eve.sys.ImageData;
import evemaker.screen.Stroke;

/** A canvas that draws every shape as a path. */
abstract class PathCanvas implements IPointCanvas {

  private static final float[][] DASHES = { null, { 4, 2 }, { 1, 2 }, { 4, 2, 1, 2 }, { 4, 2, 1, 2, 1, 2 } };

  public void drawLine(double x1, double y1, double x2, double y2) {
    drawLines(new double[] { x1, x2 }, new double[] { y1, y2 }, 0, 0, 2, false);
  }

  public void drawLines(double[] x, double[] y, int xOffset, int yOffset, int count, boolean close) {
    if (trace(x, y, xOffset, yOffset, count, close)) paintPath(false, true);
  }

  public void paintPolygon(double[] x, double[] y, int xOffset, int yOffset, int count, boolean fill, boolean stroke) {
    if (trace(x, y, xOffset, yOffset, count, true)) paintPath(fill, stroke);
  }

  public void paintRect(double x, double y, double width, double height, boolean fill, boolean stroke) {
    double[] across = { x, x + width, x + width, x };
    paintPolygon(across, new double[] { y, y, y + height, y + height }, 0, 0, 4, fill, stroke);
  }

  public void getUnityTransform(AffineTransform target) {
    target.setToUnity();
  }

  /** The line that a Pen's style stands for, or null if it draws nothing. */
  static Stroke strokeOf(int style, double width, float miterLimit) {
    int pattern = style & Pen.STYLE_MASK;
    if (pattern == Pen.NULL) return null;
    Stroke stroke = new Stroke();
    int cap = style & Pen.CAP_MASK;
    int join = style & Pen.JOIN_MASK;
    stroke.width = (float) width;
    stroke.cap = cap == Pen.CAP_ROUND ? Stroke.CAP_ROUND : cap == Pen.CAP_SQUARE ? Stroke.CAP_SQUARE : Stroke.CAP_BUTT;
    stroke.join =
      join == Pen.JOIN_ROUND ? Stroke.JOIN_ROUND : join == Pen.JOIN_BEVEL ? Stroke.JOIN_BEVEL : Stroke.JOIN_MITER;
    stroke.miterLimit = Math.max(miterLimit, 1);
    if (pattern > 0 && pattern < DASHES.length) {
      stroke.dashes = DASHES[pattern].clone();
      for (int i = 0; i < stroke.dashes.length; i++) stroke.dashes[i] *= Math.max(stroke.width, 0.5f);
    }
    return stroke;
  }

  static int[] pixelsOf(ImageData image, Rect part) {
    return image.getPixels(new int[part.width * part.height], 0, part.x, part.y, part.width, part.height, part.width);
  }

  private boolean trace(double[] x, double[] y, int xOffset, int yOffset, int count, boolean close) {
    if (count < 2) return false;
    startPath(x[xOffset], y[yOffset]);
    for (int i = 1; i < count; i++) addToPath(x[xOffset + i], y[yOffset + i]);
    if (close) closePath();
    return true;
  }
}
