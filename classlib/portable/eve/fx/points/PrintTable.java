package eve.fx.points;

import eve.fx.Color;
import eve.sys.ImageData;
import eve.util.StringList;

/** A panel of bordered cells, filled row by row. */
public class PrintTable extends PrintCellPanel {

  public PointFont headerFont;
  public PointFont textFont;
  public Color headerBackground;
  public double borderSize = 0.5;

  public PrintTable() {}

  protected TableCell newTableCell() {
    return new TableCell();
  }

  /** A width above zero fixes the column's. */
  public PrintCell add(PrintCell cell, boolean isHeader, double width) {
    if (cell.font == null) cell.font = isHeader && headerFont != null ? headerFont : textFont;
    if (isHeader && cell.backGround == null) cell.backGround = headerBackground;
    if (borderSize > 0) cell.borderRect = RECT_SIDE_FULL;
    cell.borderThickness = borderSize;
    if (width > 0) cell.setPreferredSize(width, -1);
    return addNext(cell, width > 0 ? DONTSTRETCH : HSTRETCH);
  }

  public TableCell add(String text) {
    return add(text, false, 0);
  }

  public TableCell add(String text, boolean isHeader, double width) {
    return (TableCell) add(newTableCell().setText(text), isHeader, width);
  }

  public TableCell add(PointImage image, boolean isHeader, double width) {
    TableCell cell = newTableCell();
    cell.image = image;
    return (TableCell) add(cell, isHeader, width);
  }

  public TableCell add(ImageData image, double imageWidth, double imageHeight, boolean isHeader, double width) {
    return add(new PointImageAdapter(image, imageWidth, imageHeight), isHeader, width);
  }

  public TableCell[] add(String[] texts, boolean areHeaders) {
    TableCell[] cells = new TableCell[texts.length];
    for (int i = 0; i < cells.length; i++) cells[i] = add(texts[i], areHeaders, 0);
    return cells;
  }

  public TableCell[] addHeaders(String texts, char separator) {
    return add(new StringList(texts, separator).toStringArray(), true);
  }

  public TableCell[] addCells(String texts, char separator) {
    return add(new StringList(texts, separator).toStringArray(), false);
  }

  public void skip(int count) {
    for (int i = 0; i < count; i++) addNext(null, false);
  }
}
