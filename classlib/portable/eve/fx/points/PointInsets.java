package eve.fx.points;

/** Margins, in points. */
public class PointInsets {

  public double top;
  public double left;
  public double bottom;
  public double right;

  public PointInsets() {}

  public PointInsets(double top, double left, double bottom, double right) {
    this.top = top;
    this.left = left;
    this.bottom = bottom;
    this.right = right;
  }
}
