package evemaker.desktop.raster;

import sun.java2d.SunGraphics2D;
import sun.java2d.SurfaceData;
import sun.java2d.loops.ProcessPath;
import sun.java2d.pipe.Region;

/** Sets pixels to a Graphics' colour, within the bounds of its clip. */
final class Pen extends ProcessPath.DrawHandler {

  private final PixelSurface surface;
  private final Region clip;
  private final int color;

  Pen(SunGraphics2D graphics, SurfaceData surface) {
    this(graphics, (PixelSurface) surface, graphics.getCompClip());
  }

  private Pen(SunGraphics2D graphics, PixelSurface surface, Region clip) {
    super(clip.getLoX(), clip.getLoY(), clip.getHiX(), clip.getHiY(), graphics.strokeHint);
    this.surface = surface;
    this.clip = clip;
    color = graphics.eargb;
  }

  void fill(int left, int top, int right, int bottom) {
    surface.fill(
      Math.max(left, clip.getLoX()),
      Math.max(top, clip.getLoY()),
      Math.min(right, clip.getHiX()),
      Math.min(bottom, clip.getHiY()),
      color
    );
  }

  @Override
  public void drawPixel(int x, int y) {
    fill(x, y, x + 1, y + 1);
  }

  @Override
  public void drawScanline(int left, int right, int y) {
    fill(left, y, right + 1, y + 1);
  }

  @Override
  public void drawLine(int x0, int y0, int x1, int y1) {
    if (x0 == x1 || y0 == y1) {
      fill(
        Math.min(x0, x1),
        Math.min(y0, y1),
        Region.clipAdd(Math.max(x0, x1), 1),
        Region.clipAdd(Math.max(y0, y1), 1)
      );
    } else if (Math.abs((double) x1 - x0) >= Math.abs((double) y1 - y0)) {
      slope(x0, y0, x1, y1, clip.getLoX(), clip.getHiX(), false);
    } else slope(y0, x0, y1, x1, clip.getLoY(), clip.getHiY(), true);
  }

  /** Takes one step at a time along the longer axis, as far as that lies in the clip. */
  private void slope(int along0, int across0, int along1, int across1, int low, int high, boolean isSteep) {
    double length = Math.abs((double) along1 - along0);
    double rise = Math.abs((double) across1 - across0);
    int last = Math.min(Math.max(along0, along1), high - 1);
    for (int along = Math.max(Math.min(along0, along1), low); along <= last; along++) {
      double risen = Math.floor((2 * Math.abs((double) along - along0) * rise + length) / (2 * length));
      int across = (int) (across1 > across0 ? across0 + risen : across0 - risen);
      if (isSteep) drawPixel(across, along);
      else drawPixel(along, across);
    }
  }

  /** The pixels whose centres lie in the first parallelogram and not in the second, which may be null. */
  void fill(Parallelogram outer, Parallelogram hole) {
    int bottom = Math.min(outer.bottom, clip.getHiY());
    if (hole == null && outer.isUpright()) {
      fill(outer.left(outer.top), outer.top, outer.right(outer.top), bottom);
      return;
    }
    for (int y = Math.max(outer.top, clip.getLoY()); y < bottom; y++) {
      if (hole != null && y >= hole.top && y < hole.bottom) {
        fill(outer.left(y), y, hole.left(y), y + 1);
        fill(hole.right(y), y, outer.right(y), y + 1);
      } else fill(outer.left(y), y, outer.right(y), y + 1);
    }
  }
}
