package eve.fx;

/** A region of the plane. */
public interface Area {
  Rect getRect(Rect target);
  boolean intersects(Area other);
  boolean isIn(int x, int y);
}
