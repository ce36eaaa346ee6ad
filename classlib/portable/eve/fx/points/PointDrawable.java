package eve.fx.points;

/** Something that can draw itself in points. */
public interface PointDrawable {
  /** Only `area` need be drawn; null stands for everything. */
  void draw(PointGraphics g, PointRect area);
}
