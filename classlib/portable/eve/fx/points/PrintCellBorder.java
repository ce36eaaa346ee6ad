package eve.fx.points;

/** A pen for each side of a cell, or null for none. Give it as the cell's TAG_BORDER. */
public class PrintCellBorder {

  public PointPen top;
  public PointPen left;
  public PointPen bottom;
  public PointPen right;

  public PrintCellBorder(PointPen top, PointPen left, PointPen bottom, PointPen right) {
    this.top = top;
    this.left = left;
    this.bottom = bottom;
    this.right = right;
  }
}
