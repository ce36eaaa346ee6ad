package evemaker.screen;

/**
 * Pixels that can be drawn on. Colours are ARGB, not premultiplied. Whole coordinates lie between pixels, so a line one
 * pixel wide is sharp at x + 0.5. The clip, transform and mode stay until they are set again, which is cheap when they
 * have not changed; several Graphics can share a surface by setting them before each operation.
 */
public interface Surface {
  /** Blends by alpha. */
  int MODE_OVER = 0;
  /** Combines with what is there, so that drawing white twice restores it. */
  int MODE_XOR = 1;
  /** Replaces pixels, alpha included. It applies to fillRect and drawSurface. */
  int MODE_COPY = 2;

  int width();

  int height();

  /** In the surface's own coordinates, whatever the transform. */
  void setClip(int x, int y, int width, int height);

  /** Narrows the clip to a path, in the surface's own coordinates, until the next setClip. */
  void clipToPath(Outline outline, boolean evenOdd);

  /** x' = a x + c y + e, and y' = b x + d y + f. */
  void setTransform(double a, double b, double c, double d, double e, double f);

  void setMode(int mode);

  void fillRect(int x, int y, int width, int height, int argb);

  /** Anti-aliased. */
  void fill(Outline outline, boolean evenOdd, int argb);

  /** Anti-aliased. */
  void stroke(Outline outline, Stroke stroke, int argb);

  void drawText(String text, Typeface typeface, float x, float baseline, int argb);

  /** Draws part of a surface, which may be this one, into a rectangle. Opacity is from 0 to 1. */
  void drawSurface(
    Surface source,
    int sourceX,
    int sourceY,
    int sourceWidth,
    int sourceHeight,
    int x,
    int y,
    int width,
    int height,
    float opacity,
    boolean smooth
  );

  /** The rectangle must lie within the surface. Ignores the clip, transform and mode. */
  void readPixels(int[] argb, int offset, int stride, int x, int y, int width, int height);

  /** The rectangle must lie within the surface. Replaces pixels, and ignores the clip, transform and mode. */
  void writePixels(int[] argb, int offset, int stride, int x, int y, int width, int height);
}
