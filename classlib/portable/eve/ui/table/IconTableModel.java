package eve.ui.table;

import eve.fx.Graphics;
import eve.fx.IImage;
import eve.fx.IconAndText;
import eve.fx.Point;
import eve.sys.Event;

/** Lays labelled icons out in as many columns as fit. A subclass supplies the icons. */
public class IconTableModel extends TableModel {

  public boolean dontAutoSelectScrollMode;
  public int minHeight = 56;
  public int minWidth = 64;
  public boolean vmode;

  public IconTableModel() {
    hasColumnHeaders = false;
    hasRowHeaders = false;
    allRowsSameSize = true;
    vmode = true;
    numRows = 0;
  }

  public int getIconCount() {
    return 0;
  }

  public IImage getIconImage(int index) {
    return null;
  }

  public String getIconText(int index) {
    return null;
  }

  public Object getIconToolTip(int index) {
    return null;
  }

  public void iconClicked(int index) {}

  public void iconSelected(int index) {}

  public TableControl makeTable() {
    TableControl control = new TableControl();
    control.allowDragSelection = false;
    control.setClickMode(true);
    control.setTableModel(this);
    return control;
  }

  public void setVMode(boolean vertical) {
    vmode = vertical;
    dontAutoSelectScrollMode = true;
    updateDisplay();
  }

  protected void calculateRC() {
    int across = Math.max(1, vmode ? table.getWidth() / minWidth : table.getHeight() / minHeight);
    int along = (getIconCount() + across - 1) / across;
    numCols = vmode ? across : along;
    numRows = vmode ? along : across;
  }

  public void made() {
    super.made();
    calculateRC();
  }

  public void resized(int width, int height) {
    if (!dontAutoSelectScrollMode) vmode = height >= 2 * minHeight;
    calculateRC();
  }

  public void updateDisplay() {
    if (table == null) return;
    calculateRC();
    table.update(true);
  }

  public int calculateColWidth(int col) {
    return minWidth;
  }

  public int calculateRowHeight(int row) {
    return minHeight;
  }

  public int toIconIndex(int row, int col) {
    int index = vmode ? row * numCols + col : col * numRows + row;
    return row < 0 || col < 0 || index >= getIconCount() ? -1 : index;
  }

  public boolean toCell(int index, Point target) {
    if (index < 0 || index >= getIconCount()) return false;
    target.set(vmode ? index % numCols : index / numRows, vmode ? index / numCols : index % numRows);
    return true;
  }

  public boolean canSelect(int row, int col) {
    return toIconIndex(row, col) >= 0;
  }

  public Object getToolTip(int row, int col) {
    return canSelect(row, col) ? getIconToolTip(toIconIndex(row, col)) : null;
  }

  public TableCellAttributes getCellAttributes(int row, int col, boolean selected, TableCellAttributes look) {
    look = super.getCellAttributes(row, col, selected, look);
    look.borderStyle = BDR_NOBORDER;
    int index = toIconIndex(row, col);
    if (index >= 0) {
      look.data = new IconAndText(getIconImage(index), getIconText(index), table.getFontMetrics(), Graphics.Down);
    }
    return look;
  }

  public void onEvent(Event event) {
    int index = event instanceof TableEvent ? toIconIndex(((TableEvent) event).row, ((TableEvent) event).col) : -1;
    if (index < 0) return;
    if (event.type == TableEvent.SELECTION_CHANGED) iconSelected(index);
    if (event.type == TableEvent.CELL_CLICKED) iconClicked(index);
  }
}
