package eve.fx.points;

/** A picture with a size in points. */
public interface PointImage {
  double getPointWidth();

  double getPointHeight();

  void draw(PointGraphics g, double x, double y, PointRect area, int options);
}
