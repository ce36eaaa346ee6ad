package eve.ui.table;

import eve.fx.Dimension;
import eve.fx.FontMetrics;
import eve.fx.Fx;
import eve.util.Grid;
import eve.util.StringList;
import java.util.Vector;

/** A table of the objects in a Grid, with cells as large as their contents. */
public class GridTableModel extends TableModel {

  protected Vector columnHeaders;
  protected Grid data;
  protected int[] heights;
  protected Vector rowHeaders;
  protected int[] widths;

  public GridTableModel() {
    numRows = 0;
    numCols = 0;
  }

  public void setDataAndHeaders(Grid data, Vector columnHeaders, Vector rowHeaders) {
    this.data = data;
    this.columnHeaders = columnHeaders;
    this.rowHeaders = rowHeaders;
    updateData(false);
  }

  public void updateData(boolean repaint) {
    hasColumnHeaders = columnHeaders != null;
    hasRowHeaders = rowHeaders != null;
    numRows = data == null ? 0 : data.rows;
    numCols = Math.max(data == null ? 0 : data.columns, hasColumnHeaders ? columnHeaders.size() : 0);
    widths = null;
    if (table != null && repaint) table.update(true);
  }

  private static Object at(Vector headers, int index) {
    return headers == null || index < 0 || index >= headers.size() ? null : headers.get(index);
  }

  public Object getCellData(int row, int col) {
    if (row < 0) return at(columnHeaders, col);
    return col < 0 ? at(rowHeaders, row) : data.objectAt(row, col);
  }

  public boolean getCellText(int row, int col, StringList target) {
    Object content = getCellData(row, col);
    if (!(content instanceof String)) return false;
    target.add((String) content);
    return true;
  }

  protected void checkCellSize(FontMetrics metrics, int row, int col, Dimension size) {
    getCellPreferredSize(row, col, metrics, size);
    widths[col + 1] = Math.max(widths[col + 1], size.width);
    heights[row + 1] = Math.max(heights[row + 1], size.height);
  }

  public void calculateSizes(FontMetrics metrics) {
    widths = new int[numCols + 1];
    heights = new int[numRows + 1];
    Dimension size = new Dimension();
    for (int row = -1; row < numRows; row++) {
      for (int col = -1; col < numCols; col++) checkCellSize(metrics, row, col, size);
    }
  }

  private void measure() {
    if (widths == null) calculateSizes(table == null ? Fx.getDefaultFontMetrics() : table.getFontMetrics());
  }

  public int calculateColWidth(int col) {
    measure();
    return col < numCols ? widths[col + 1] : 0;
  }

  public int calculateRowHeight(int row) {
    measure();
    return row < numRows ? heights[row + 1] : 0;
  }
}
