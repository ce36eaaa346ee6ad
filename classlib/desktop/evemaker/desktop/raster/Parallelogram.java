package evemaker.desktop.raster;

/** A corner and two sides, as rows of pixels. Java draws scaled rectangles and wide lines so. */
final class Parallelogram {

  final int top;
  final int bottom;
  private final double x;
  private final double y;
  private final double leftX;
  private final double leftY;
  private final double rightX;
  private final double rightY;

  Parallelogram(double x, double y, double dx1, double dy1, double dx2, double dy2) {
    // From the top corner, both sides lead down.
    this.x = x + (dy1 < 0 ? dx1 : 0) + (dy2 < 0 ? dx2 : 0);
    this.y = y + Math.min(dy1, 0) + Math.min(dy2, 0);
    double firstX = dy1 < 0 ? -dx1 : dx1;
    double secondX = dy2 < 0 ? -dx2 : dx2;
    boolean firstIsLeft = firstX * Math.abs(dy2) <= secondX * Math.abs(dy1);
    leftX = firstIsLeft ? firstX : secondX;
    leftY = Math.abs(firstIsLeft ? dy1 : dy2);
    rightX = firstIsLeft ? secondX : firstX;
    rightY = Math.abs(firstIsLeft ? dy2 : dy1);
    top = nearest(this.y);
    bottom = nearest(this.y + leftY + rightY);
  }

  boolean isUpright() {
    return (leftX == 0 && rightY == 0) || (leftY == 0 && rightX == 0);
  }

  int left(int row) {
    return edge(row, leftX, leftY, rightX, rightY);
  }

  int right(int row) {
    return edge(row, rightX, rightY, leftX, leftY);
  }

  private int edge(int row, double upperX, double upperY, double lowerX, double lowerY) {
    double down = row + 0.5 - y;
    if (lowerY == 0 || (upperY > 0 && down <= upperY)) return nearest(x + (upperX * down) / upperY);
    return nearest(x + upperX + (lowerX * (down - upperY)) / lowerY);
  }

  private static int nearest(double place) {
    return (int) Math.floor(place + 0.5);
  }
}
