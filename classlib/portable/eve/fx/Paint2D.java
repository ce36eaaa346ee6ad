package eve.fx;

/** A pen, brush, font and transform kept together. */
public class Paint2D {

  public Color background;
  public Color brushColor;
  public int brushStyle;
  public Color fontColor;
  public String fontName;
  public double fontSize;
  public int fontStyle;
  public Color penColor;
  public double penHeight;
  public float penMiterLimit;
  public int penStyle;
  public double penWidth;
  public double[] transform;

  public double getPenThickness() {
    return Math.max(penWidth, penHeight);
  }

  public void setPenThickness(double thickness) {
    penWidth = thickness;
    penHeight = thickness;
  }
}
