package evemaker.desktop.raster;

import java.awt.AlphaComposite;
import java.awt.Composite;
import sun.java2d.SunGraphics2D;

/** Blends a Graphics' colour, which has its composite's alpha in it already, into a surface. */
final class Tint {

  private final PixelSurface target;
  private final Blender blender;
  private final int[] color;
  /** Whether both the colour and the surface are opaque, and the one simply covers the other. */
  private final boolean isPlain;

  Tint(SunGraphics2D graphics, PixelSurface target, Composite composite) {
    this.target = target;
    blender = new Blender(target.pixels, ((AlphaComposite) composite).getRule(), 255);
    color = new int[] { graphics.eargb };
    isPlain =
      target.pixels.ints != null && target.pixels.isOpaque && graphics.eargb >>> 24 == 255 && blender.replaces(true);
  }

  /** The mask may be null. */
  void fill(int x, int y, int width, int height, byte[] mask, int at, int stride) {
    int left = Math.max(x, 0);
    int right = Math.min(x + width, target.pixels.width);
    int top = Math.max(y, 0);
    int bottom = Math.min(y + height, target.pixels.height);
    if (left >= right || top >= bottom) return;
    if (isPlain && mask != null) cover(
      left,
      top,
      right - left,
      bottom,
      mask,
      at + (top - y) * stride + left - x,
      stride
    );
    else for (int row = top; row < bottom; row++) blender.blend(
      left,
      row,
      right - left,
      color,
      0,
      0,
      mask,
      at + (row - y) * stride + left - x
    );
    target.touch(left, top, right, bottom);
  }

  /** Nearly all text takes this way. */
  private void cover(int left, int top, int count, int bottom, byte[] mask, int at, int stride) {
    int[] pixels = target.pixels.ints;
    int ink = color[0];
    for (int row = top; row < bottom; row++, at += stride) {
      int start = target.pixels.indexOf(left, row);
      for (int i = 0; i < count; i++) {
        int coverage = mask[at + i] & 0xff;
        if (coverage != 0) pixels[start + i] = coverage == 255 ? ink : Blender.mix(ink, pixels[start + i], coverage);
      }
    }
  }
}
