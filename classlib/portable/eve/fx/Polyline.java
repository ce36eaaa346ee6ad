package eve.fx;

import evemaker.screen.Outline;
import evemaker.screen.Surface;
import java.util.Arrays;

/** Points joined by straight lines: the form in which Graphics fills and strokes every shape. */
final class Polyline {

  float[] xs = new float[16];
  float[] ys = new float[16];
  int count;

  static Polyline of(int[] xs, int[] ys, int xOffset, int yOffset, int count) {
    Polyline line = new Polyline();
    for (int i = 0; i < count; i++) line.add(xs[xOffset + i], ys[yOffset + i]);
    return line;
  }

  static Polyline roundRect(int x, int y, int width, int height, int radius) {
    int size = Math.max(0, Math.min(2 * radius, Math.min(width, height)));
    int right = x + width - size;
    int bottom = y + height - size;
    return new Polyline()
      .arc(right, y, size, size, 0, 90)
      .arc(x, y, size, size, 90, 90)
      .arc(x, bottom, size, size, 180, 90)
      .arc(right, bottom, size, size, 270, 90);
  }

  Polyline add(double x, double y) {
    if (count == xs.length) {
      xs = Arrays.copyOf(xs, count * 2);
      ys = Arrays.copyOf(ys, count * 2);
    }
    xs[count] = (float) x;
    ys[count++] = (float) y;
    return this;
  }

  /** Angles are in degrees, anticlockwise from three o'clock. */
  Polyline arc(double x, double y, double width, double height, double start, double sweep) {
    int perQuarter = 6 + (int) Math.sqrt(Math.abs(width) + Math.abs(height));
    // A point at 30 degrees often lies halfway between pixels, and rounding it would make the shape lopsided.
    if (perQuarter % 3 == 0) perQuarter++;
    int steps = Math.max(1, (int) Math.ceil(Math.abs(sweep) / 90)) * perQuarter;
    double from = angleOnCircle(start, width, height);
    double to = angleOnCircle(start + sweep, width, height);
    for (int i = 0; i <= steps; i++) {
      double angle = from + ((to - from) * i) / steps;
      add(x + (width / 2) * (1 + Math.cos(angle)), y + (height / 2) * (1 - Math.sin(angle)));
    }
    return this;
  }

  /** Where the point that lies in a direction from an ellipse's centre would be, were the ellipse a circle. */
  private static double angleOnCircle(double degrees, double width, double height) {
    double angle = Math.toRadians(degrees);
    if (width == height || degrees % 90 == 0) return angle;
    double stretched = Math.atan2(Math.abs(width) * Math.sin(angle), Math.abs(height) * Math.cos(angle));
    return angle + Math.IEEEremainder(stretched - angle, 2 * Math.PI);
  }

  Outline toOutline(float shift, boolean closed) {
    Outline outline = new Outline().moveTo(xs[0] + shift, ys[0] + shift);
    for (int i = 1; i < count; i++) outline.lineTo(xs[i] + shift, ys[i] + shift);
    return closed ? outline.close() : outline;
  }

  /** Fills whole pixels, between the given rows. */
  void fillExactly(Surface surface, int top, int bottom, boolean evenOdd, int argb) {
    float least = ys[0];
    float most = ys[0];
    for (int i = 1; i < count; i++) {
      least = Math.min(least, ys[i]);
      most = Math.max(most, ys[i]);
    }
    // Each crossing is its column, with the edge's direction in the lowest bit.
    int[] crossings = new int[count];
    for (int y = Math.max(top, (int) Math.ceil(least)); y < Math.min(bottom, most); y++) {
      int found = 0;
      for (int i = 0, j = count - 1; i < count; j = i++) {
        if (ys[i] <= y == ys[j] <= y) continue;
        int column = (int) Math.ceil(xs[i] + ((y - ys[i]) * (xs[j] - xs[i])) / (ys[j] - ys[i]) - 0.001);
        crossings[found++] = (column << 1) | (ys[i] <= y ? 1 : 0);
      }
      Arrays.sort(crossings, 0, found);
      int winding = 0;
      for (int i = 0; i + 1 < found; i++) {
        winding += (crossings[i] & 1) * 2 - 1;
        int left = crossings[i] >> 1;
        if (evenOdd ? i % 2 == 0 : winding != 0) surface.fillRect(left, y, (crossings[i + 1] >> 1) - left, 1, argb);
      }
    }
  }

  /** Draws lines of whole pixels, one pixel wide. */
  void strokeExactly(Surface surface, boolean closed, int argb) {
    for (int i = closed ? 0 : 1; i < count; i++) {
      int before = (i + count - 1) % count;
      runs(surface, Math.round(xs[before]), Math.round(ys[before]), Math.round(xs[i]), Math.round(ys[i]), argb);
    }
  }

  private static void runs(Surface surface, int x1, int y1, int x2, int y2, int argb) {
    boolean steep = Math.abs(y2 - y1) > Math.abs(x2 - x1);
    if (steep ? y2 < y1 : x2 < x1) {
      runs(surface, x2, y2, x1, y1, argb);
      return;
    }
    long length = steep ? y2 - y1 : x2 - x1;
    int drift = steep ? x2 - x1 : y2 - y1;
    int steps = Math.abs(drift);
    int from = 0;
    for (int i = 0; i <= steps; i++) {
      int to = (int) (i == steps ? length + 1 : ((2 * i + 1) * length + 2 * steps - 1) / (2 * steps));
      int side = drift < 0 ? -i : i;
      if (steep) {
        surface.fillRect(x1 + side, y1 + from, 1, to - from, argb);
      } else {
        surface.fillRect(x1 + from, y1 + side, to - from, 1, argb);
      }
      from = to;
    }
  }
}
