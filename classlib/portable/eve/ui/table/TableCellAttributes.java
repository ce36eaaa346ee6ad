package eve.ui.table;

import eve.fx.Color;
import eve.fx.FontMetrics;
import eve.ui.UIConstants;
import eve.util.StringList;

/** What one cell shows, and how. */
public class TableCellAttributes implements UIConstants {

  public int alignment;
  public int anchor;
  public Color borderColor;
  public int borderStyle;
  public boolean clipCellData;
  public int col;
  public Object data;
  public int drawImageOptions;
  public Color fillColor;
  public boolean flat;
  public FontMetrics fontMetrics;
  public Color foreground;
  public int hSpan;
  public boolean isSelected;
  public int row;
  public StringList text = new StringList();
  public boolean tryFitText;
  public int vSpan;

  public TableCellAttributes() {
    reset();
  }

  public TableCellAttributes reset() {
    alignment = CENTER;
    anchor = CENTER;
    borderStyle = EDGE_SUNKEN;
    borderColor = Color.Black;
    fillColor = Color.White;
    foreground = Color.Black;
    fontMetrics = null;
    data = null;
    drawImageOptions = 0;
    hSpan = 1;
    vSpan = 1;
    flat = false;
    clipCellData = false;
    isSelected = false;
    tryFitText = false;
    text = text == null ? new StringList() : text.clear();
    return this;
  }
}
