package eve.fx.points;

import eve.fx.Color;

/** A pen whose thickness is in points. Its styles are those of Pen. */
public class PointPen {

  public Color color;
  public int style;
  public double thickness;

  public PointPen(Color color, int style, double thickness) {
    this.color = color;
    this.style = style;
    this.thickness = thickness;
  }
}
