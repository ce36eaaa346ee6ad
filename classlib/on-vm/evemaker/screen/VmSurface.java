package evemaker.screen;

/** A canvas of the host. */
final class VmSurface implements Surface {

  final Object handle;

  VmSurface(Object handle) {
    this.handle = handle;
  }

  public native int width();

  public native int height();

  public native void setClip(int x, int y, int width, int height);

  public void clipToPath(Outline outline, boolean evenOdd) {
    clipPath(outline.data, outline.length, evenOdd);
  }

  public native void setTransform(double a, double b, double c, double d, double e, double f);

  public native void setMode(int mode);

  public native void fillRect(int x, int y, int width, int height, int argb);

  public void fill(Outline outline, boolean evenOdd, int argb) {
    fillPath(outline.data, outline.length, evenOdd, argb);
  }

  public void stroke(Outline outline, Stroke stroke, int argb) {
    strokePath(
      outline.data,
      outline.length,
      stroke.width,
      stroke.cap,
      stroke.join,
      stroke.miterLimit,
      stroke.dashes,
      argb
    );
  }

  public void drawText(String text, Typeface typeface, float x, float baseline, int argb) {
    fillText(text, ((VmTypeface) typeface).font, x, baseline, argb);
  }

  public native void drawSurface(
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

  public native void readPixels(int[] argb, int offset, int stride, int x, int y, int width, int height);

  public native void writePixels(int[] argb, int offset, int stride, int x, int y, int width, int height);

  private native void clipPath(float[] data, int length, boolean evenOdd);

  private native void fillPath(float[] data, int length, boolean evenOdd, int argb);

  private native void strokePath(
    float[] data,
    int length,
    float width,
    int cap,
    int join,
    float miterLimit,
    float[] dashes,
    int argb
  );

  private native void fillText(String text, String font, float x, float baseline, int argb);
}
