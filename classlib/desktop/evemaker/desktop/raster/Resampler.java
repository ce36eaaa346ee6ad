package evemaker.desktop.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.AffineTransformOp;

/** A part of an image as it looks through a transform. Beyond its edges, the last pixel repeats. */
final class Resampler {

  final boolean isOpaque;
  private final int[] argb;
  private final int origin;
  private final int stride;
  private final int width;
  private final int height;
  private final double[] matrix = new double[6];
  /** How many pixels along each axis go into one. */
  private final int taps;

  /** The transform leads from the target's pixels to the part's, counted from its corner. */
  Resampler(Pixels source, Rectangle wanted, AffineTransform toSource, int interpolation) {
    Rectangle part = wanted.intersection(new Rectangle(source.width, source.height));
    toSource.getMatrix(matrix);
    matrix[4] += wanted.x - part.x;
    matrix[5] += wanted.y - part.y;
    width = Math.max(part.width, 0);
    height = Math.max(part.height, 0);
    isOpaque = source.isOpaque;
    taps = tapsOf(interpolation);
    if (source.ints != null) {
      argb = source.ints;
      origin = source.indexOf(part.x, part.y);
      stride = source.stride;
    } else {
      argb = new int[width * height];
      origin = 0;
      stride = width;
      for (int y = 0; y < height && width > 0; y++) source.read(part.x, part.y + y, width, argb, y * width);
    }
  }

  static int tapsOf(int interpolation) {
    return interpolation == AffineTransformOp.TYPE_BICUBIC
      ? 4
      : interpolation == AffineTransformOp.TYPE_BILINEAR
        ? 2
        : 1;
  }

  /** Of a pixel whose centre is this far from the place that is sampled. Four taps make a Catmull-Rom spline. */
  static double weight(int taps, double offset) {
    double far = Math.abs(offset);
    if (taps < 4) return taps == 1 ? 1 : 1 - far;
    return far <= 1 ? (1.5 * far - 2.5) * far * far + 1 : ((2.5 - 0.5 * far) * far - 4) * far + 2;
  }

  boolean covers(int x, int y) {
    double u = across(x, y);
    double v = down(x, y);
    return u >= 0 && v >= 0 && u < width && v < height;
  }

  /** Of pixels that it covers. */
  void read(int x, int y, int count, int[] row) {
    int opaque = isOpaque ? 0xff000000 : 0;
    for (int i = 0; i < count; i++) {
      double u = across(x + i, y);
      double v = down(x + i, y);
      row[i] = taps == 1 ? argb[origin + (int) v * stride + (int) u] | opaque : interpolated(u - 0.5, v - 0.5);
    }
  }

  private double across(int x, int y) {
    return matrix[0] * (x + 0.5) + matrix[2] * (y + 0.5) + matrix[4];
  }

  private double down(int x, int y) {
    return matrix[1] * (x + 0.5) + matrix[3] * (y + 0.5) + matrix[5];
  }

  private int interpolated(double u, double v) {
    int left = (int) Math.floor(u) - taps / 2 + 1;
    int top = (int) Math.floor(v) - taps / 2 + 1;
    double alpha = 0,
      red = 0,
      green = 0,
      blue = 0;
    for (int y = top; y < top + taps; y++) {
      int start = origin + Math.max(Math.min(y, height - 1), 0) * stride;
      double ofRow = weight(taps, y - v);
      for (int x = left; x < left + taps; x++) {
        int color = argb[start + Math.max(Math.min(x, width - 1), 0)];
        double share = ofRow * weight(taps, x - u) * (isOpaque ? 255 : color >>> 24);
        alpha += share;
        red += share * ((color >> 16) & 0xff);
        green += share * ((color >> 8) & 0xff);
        blue += share * (color & 0xff);
      }
    }
    if (alpha < 0.5) return 0;
    return (toByte(alpha) << 24) | (toByte(red / alpha) << 16) | (toByte(green / alpha) << 8) | toByte(blue / alpha);
  }

  private static int toByte(double value) {
    return Math.max(Math.min((int) (value + 0.5), 255), 0);
  }
}
