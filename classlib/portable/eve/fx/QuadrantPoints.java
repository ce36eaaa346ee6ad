package eve.fx;

/** The pixels of a quarter of an ellipse, around the origin, as x and y in turn. */
public class QuadrantPoints {

  public int height;
  public int numPoints;
  public int width;
  public int[] xyPoints;

  public QuadrantPoints() {}
}
