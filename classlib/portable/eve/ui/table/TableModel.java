package eve.ui.table;

import eve.fx.Color;
import eve.fx.Dimension;
import eve.fx.Drawable;
import eve.fx.FontMetrics;
import eve.fx.Graphics;
import eve.fx.IImage;
import eve.fx.Insets;
import eve.fx.Metrics;
import eve.fx.Point;
import eve.fx.Rect;
import eve.sys.Event;
import eve.sys.EventListener;
import eve.sys.ReadWriteLock;
import eve.ui.Control;
import eve.ui.Gui;
import eve.ui.Input;
import eve.ui.Menu;
import eve.ui.UIConstants;
import eve.ui.event.ControlEvent;
import eve.ui.event.DataChangeEvent;
import eve.ui.event.KeyEvent;
import eve.ui.event.MenuEvent;
import eve.util.StringList;
import eve.util.mString;
import evemaker.ui.Theme;
import java.util.HashMap;
import java.util.Map;
import java.util.Vector;

/** Gives a table its size, contents and looks. Row and column -1 are the headers. */
public class TableModel implements UIConstants, EventListener {

  protected static TableModel.ControlProxy controlProxy = new ControlProxy();
  public TableModel.CellControl activeCellControl;
  public boolean allColumnsSameSize;
  public boolean allRowsSameSize;
  public boolean canHScroll = true;
  public boolean canVScroll = true;
  public Insets cellInsets;
  public int charHeight = 20;
  public int charWidth = 10;
  public boolean clipData;
  protected Vector colAdjustments;
  public Dimension cursorSize;
  public boolean fillToEqualHeights;
  public boolean fillToEqualWidths;
  public int gap = 2;
  public boolean hasColumnHeaders = true;
  public boolean hasPreferredSize;
  public boolean hasRowHeaders = true;
  public boolean hasSpanningColumns;
  public boolean hasSpanningRows;
  public int horizontalScrollUnit = 1;
  public boolean keepSIP;
  public int numCols = 4;
  public int numRows = 4;
  public int preferredCols;
  public int preferredRows;
  public boolean selectRowWhenEditing = true;
  public boolean shadeAlternateRows;
  public Color shadeColor;
  protected TableControl table;
  public int verticalScrollUnit = 1;

  private static final Color GRID = new Color(220, 220, 220);
  private static final Color SHADE = new Color(244, 246, 249);
  private final Map<Integer, Integer> draggedHeights = new HashMap<>();
  private int[] columnMap;
  /** Null until the program asks for it. While it is locked for writing, the table is not painted. */
  volatile ReadWriteLock dataLock;

  /** Stands for a control that is only painted in a cell. */
  public static class ControlProxy {

    public Control control;

    public ControlProxy set(Control control) {
      this.control = control;
      return this;
    }
  }

  /** The control with which one cell is being edited. */
  public class CellControl implements EventListener {

    public Point cell;
    public Control control;
    public boolean exitOnDataChange;
    public boolean exitOnLostFocus = true;
    public boolean exitOnPopupClosed;
    public boolean popupOnly;
    public boolean takeFirstPress = true;

    public CellControl(Point cell, Control control) {
      this.cell = new Point(cell.x, cell.y);
      setControl(control);
    }

    protected void setControl(Control control) {
      this.control = control;
    }

    public CellControl setForPopupOnly() {
      popupOnly = true;
      exitOnPopupClosed = true;
      exitOnDataChange = true;
      exitOnLostFocus = false;
      return this;
    }

    public void show(int how) {
      closeActiveControl();
      activeCellControl = this;
      table.scrollToVisible(cell.y, cell.x);
      if (control instanceof Input) ((Input) control).wantReturn = true;
      control.addListener(this);
      table.host(control, cell.y, cell.x);
      startedEditing(cell);
      control.takeFocus(how);
      table.repaintNow();
    }

    public void exit() {
      if (activeCellControl != this) return;
      activeCellControl = null;
      boolean focused = Gui.focusedControl() == control;
      // Losing the focus is what makes an input report its text, so the listener stays until then.
      if (focused) Gui.takeFocus(table, ByRequest);
      control.removeListener(this);
      table.remove(control);
      table.repaintNow();
    }

    public void onEvent(Event event) {
      if (event instanceof DataChangeEvent) {
        notifyDataChange(cell);
        if (exitOnDataChange) exit();
      } else if (event instanceof ControlEvent) {
        int type = event.type;
        boolean finished =
          type == ControlEvent.EXITED ||
          type == ControlEvent.CANCELLED ||
          (type == ControlEvent.PRESSED && control instanceof Input);
        if (
          finished ||
          (type == ControlEvent.FOCUS_OUT && exitOnLostFocus && !control.menuIsActive()) ||
          (type == ControlEvent.POPUP_CLOSED && exitOnPopupClosed)
        ) {
          exit();
        }
      }
    }
  }

  public TableControl getTable() {
    return table;
  }

  public synchronized ReadWriteLock getLock() {
    if (dataLock == null) dataLock = new ReadWriteLock();
    return dataLock;
  }

  public void made() {
    if (table == null) return;
    FontMetrics metrics = table.getFontMetrics();
    charWidth = metrics.getCharWidth('X');
    charHeight = metrics.getHeight();
    if (keepSIP) table.modify(KeepSIP, 0);
  }

  public void resized(int width, int height) {}

  public void onEvent(Event event) {}

  protected void startedEditing(Point cell) {}

  protected void showingMenuFor(int row, int col) {}

  protected int calculateTextCharsInColumn(int col) {
    return 10;
  }

  protected int calculateTextLinesInRow(int row) {
    return 1;
  }

  public int calculateColWidth(int col) {
    return calculateTextCharsInColumn(col) * charWidth;
  }

  public int calculateRowHeight(int row) {
    return calculateTextLinesInRow(row) * charHeight + 2 * gap + 2;
  }

  protected int getMinColWidth(int col) {
    return 6;
  }

  /** Negative for no limit. */
  protected int getMaxColWidth(int col) {
    return -1;
  }

  protected int getMinRowHeight(int row) {
    return 6;
  }

  /** Negative for no limit. */
  protected int getMaxRowHeight(int row) {
    return -1;
  }

  private static int within(int least, int size, int most) {
    return Math.max(least, most < 0 ? size : Math.min(size, most));
  }

  public final int getColWidth(int col) {
    if (col < 0 && !hasRowHeaders) return 0;
    Point dragged = adjustmentOf(col);
    if (dragged != null) return dragged.y;
    if (fillToEqualWidths && col >= 0 && numCols > 0 && table != null && table.getWidth() > 0) {
      return (table.getWidth() - getColWidth(-1)) / numCols;
    }
    return calculateColWidth(allColumnsSameSize && col > 0 ? 0 : col);
  }

  public final int getRowHeight(int row) {
    if (row < 0 && !hasColumnHeaders) return 0;
    Integer dragged = draggedHeights.isEmpty() ? null : draggedHeights.get(row);
    if (dragged != null) return dragged;
    if (fillToEqualHeights && row >= 0 && numRows > 0 && table != null && table.getHeight() > 0) {
      return (table.getHeight() - getRowHeight(-1)) / numRows;
    }
    return calculateRowHeight(allRowsSameSize && row > 0 ? 0 : row);
  }

  /** The column's number and the width that the user gave it, or null. */
  private Point adjustmentOf(int col) {
    for (int i = 0; colAdjustments != null && i < colAdjustments.size(); i++) {
      if (((Point) colAdjustments.get(i)).x == col) return (Point) colAdjustments.get(i);
    }
    return null;
  }

  void dragColumnTo(int col, int width) {
    if (colAdjustments == null) colAdjustments = new Vector();
    colAdjustments.remove(adjustmentOf(col));
    colAdjustments.add(new Point(col, within(getMinColWidth(col), width, getMaxColWidth(col))));
  }

  void dragRowTo(int row, int height) {
    draggedHeights.put(row, within(getMinRowHeight(row), height, getMaxRowHeight(row)));
  }

  public void clearCellAdjustments() {
    colAdjustments = null;
    draggedHeights.clear();
  }

  protected final void remapColumns(int[] order) {
    columnMap = order;
  }

  private int mapped(int col) {
    return columnMap == null || col < 0 || col >= columnMap.length ? col : columnMap[col];
  }

  public static boolean calculatePreferredSize(Object content, FontMetrics metrics, Dimension target) {
    if (content instanceof ControlProxy) content = ((ControlProxy) content).control;
    if (content instanceof StringList) content = ((StringList) content).toStringArray();
    if (content instanceof Control) {
      ((Control) content).getPreferredSize(target);
    } else if (content instanceof Drawable) {
      target.set(((Drawable) content).getWidth(), ((Drawable) content).getHeight());
    } else if (content instanceof String[]) {
      Metrics.getSize(metrics, (String[]) content, 0, 0, target);
    } else if (content instanceof String) {
      Metrics.getSize(metrics, (String) content, 0, 0, target);
    } else {
      return false;
    }
    return true;
  }

  public Dimension getCellPreferredSize(int row, int col, FontMetrics metrics, Dimension target) {
    Dimension size = Dimension.unNull(target).set(0, 0);
    Object text = getCellText(row, col);
    calculatePreferredSize(
      text == null ? getCellData(row, col) : text,
      metrics == null ? table.getFontMetrics() : metrics,
      size
    );
    return size.set(size.width + 2 * gap + 2, size.height + 2 * gap + 2);
  }

  public int calculatePreferredColWidth(int col) {
    int widest = 0;
    for (int row = hasColumnHeaders ? -1 : 0; row < numRows; row++) widest = Math.max(
      widest,
      getCellPreferredSize(row, col, null, null).width
    );
    return widest;
  }

  public int calculatePreferredRowHeight(int row) {
    int tallest = 0;
    for (int col = hasRowHeaders ? -1 : 0; col < numCols; col++) tallest = Math.max(
      tallest,
      getCellPreferredSize(row, col, null, null).height
    );
    return tallest;
  }

  int leftOf(int col) {
    int x = 0;
    for (int i = -1; i < col; i++) x += getColWidth(i);
    return x;
  }

  private int topOf(int row) {
    if (row > 0 && allRowsSameSize) return getRowHeight(-1) + row * getRowHeight(0);
    int y = 0;
    for (int i = -1; i < row; i++) y += getRowHeight(i);
    return y;
  }

  public Dimension getPreferredSize(Dimension target) {
    return Dimension.unNull(target).set(
      leftOf(preferredCols > 0 ? preferredCols : numCols),
      topOf(preferredRows > 0 ? preferredRows : numRows)
    );
  }

  /** Measured from the first cell in view, not from the headers. */
  public boolean getCellRect(int row, int col, Rect target) {
    if (table == null || table.getScreenRect(row, col, target) == null) return false;
    target.set(target.x - getColWidth(-1), target.y - getRowHeight(-1), target.width, target.height);
    return true;
  }

  /** Changes an area of the control into the range of cells that it touches. */
  public void findCellsInArea(Rect area, boolean wholeOnly) {
    Point first = table.cellAtPoint(area.x, area.y, null, true);
    Point last = table.cellAtPoint(area.x + area.width - 1, area.y + area.height - 1, null, true);
    if (first == null) {
      area.set(0, 0, 0, 0);
    } else {
      area.setCorners(first.x, first.y, last.x, last.y);
    }
  }

  public Insets getCellInsets(int row, int col, Insets target) {
    return cellInsets;
  }

  protected void inset(int row, int col, Rect area) {
    Insets insets = getCellInsets(row, col, new Insets());
    (insets == null ? new Insets(1, gap, 1, gap) : insets).apply(area);
  }

  public boolean getCellText(int row, int col, StringList target) {
    return false;
  }

  public final Object getCellText(int row, int col) {
    StringList text = new StringList();
    if (!getCellText(row, col, text)) return null;
    String[] lines = text.toStringArray();
    return lines.length == 1 ? lines[0] : lines;
  }

  public Object getCellData(int row, int col) {
    return null;
  }

  public Object getToolTip(int row, int col) {
    return null;
  }

  public Menu getMenuFor(int row, int col) {
    return null;
  }

  public Menu getMenuOutsideCells(Point where) {
    return null;
  }

  public boolean popupMenuEvent(MenuEvent event) {
    return false;
  }

  public boolean onKeyEvent(KeyEvent event) {
    return false;
  }

  public boolean doHotKey(KeyEvent event) {
    return false;
  }

  public boolean canSelect(int row, int col) {
    return true;
  }

  public boolean canScreenScroll(boolean horizontally) {
    return !hasActiveControls();
  }

  /** Lets a model choose where scrolling from one position towards another stops. */
  public int scrollTo(int from, int to, int action, boolean horizontally) {
    return to;
  }

  public void select(int row, int col, boolean selected) {
    if (selected) {
      table.addToSelection(row, col);
    } else {
      table.clearSelectedBlock(table.findSelectedBlock(row, col, null));
    }
    table.repaintNow();
    table.fireSelectionEvent();
  }

  /** Cells share their edges, so each draws only its right and bottom, unless it is first. */
  protected int fixBorder(int style, int row, int col, boolean flat) {
    int sides = BF_RIGHT | BF_BOTTOM;
    if (row == (hasColumnHeaders ? -1 : 0)) sides |= BF_TOP;
    if (col == (hasRowHeaders ? -1 : 0)) sides |= BF_LEFT;
    return (style & ~BF_RECT) | sides;
  }

  public TableCellAttributes getCellAttributes(int row, int col, boolean selected, TableCellAttributes look) {
    look = look == null ? new TableCellAttributes() : look.reset();
    look.row = row;
    look.col = col;
    look.isSelected = selected;
    look.clipCellData = clipData;
    boolean header = row < 0 || col < 0;
    look.borderStyle = fixBorder(BDR_OUTLINE | BF_RECT, row, col, true);
    look.borderColor = header ? Theme.BORDER : GRID;
    if (header) {
      look.fillColor = Theme.WINDOW;
    } else if (selected) {
      look.fillColor = Theme.SELECTION;
    } else if (shadeAlternateRows && row % 2 == 1) {
      look.fillColor = shadeColor == null ? SHADE : shadeColor;
    }
    if (!getCellText(row, mapped(col), look.text)) look.data = getCellData(row, mapped(col));
    return look;
  }

  public void paintTableCell(TableControl control, Graphics g, Rect area) {
    control.paintVisibleCells(g, area);
  }

  protected void deferPaintTableCell(TableControl control, Graphics g, int row, int col) {
    paintTableCell(control, g, row, col);
  }

  public void paintTableCell(TableControl control, Graphics g, int row, int col) {
    Rect area = control.getScreenRect(row, col, null);
    if (area == null) return;
    TableCellAttributes look = getCellAttributes(row, col, control.isSelected(row, col), new TableCellAttributes());
    if (look != null) look = control.overrideAttributes(look);
    if (look == null || look.hSpan < 1 || look.vSpan < 1) return;
    for (int i = 1; i < look.hSpan && col + i < numCols; i++) area.width += getColWidth(col + i);
    for (int i = 1; i < look.vSpan && row + i < numRows; i++) area.height += getRowHeight(row + i);
    Rect saved = g.reduceClip(area);
    g.draw3DRect(area, look.borderStyle, look.flat, look.fillColor, look.borderColor);
    if (!isActiveCellControl(row, col)) {
      inset(row, col, area);
      g.setColor(look.foreground);
      if (look.data != null) {
        paintTableCellData(control, g, row, col, look, area, look.data);
      } else if (look.text != null && look.text.size() > 0) {
        paintTableCellText(control, g, row, col, look, area, look.text);
      }
    }
    g.restoreClip(saved);
  }

  protected void paintTableCellText(
    TableControl control,
    Graphics g,
    int row,
    int col,
    TableCellAttributes look,
    Rect area,
    StringList text
  ) {
    String[] lines = text.toStringArray();
    FontMetrics metrics = look.fontMetrics == null ? control.getFontMetrics() : look.fontMetrics;
    if (look.tryFitText) metrics = Metrics.shrinkInto(area.width, area.height, lines, metrics, null);
    int anchor = Metrics.getSize(metrics, lines, 0, 0, null).width > area.width ? look.anchor | WEST : look.anchor;
    Metrics.drawText(g, metrics, lines, area, look.alignment, anchor);
  }

  protected void paintTableCellData(
    TableControl control,
    Graphics g,
    int row,
    int col,
    TableCellAttributes look,
    Rect area,
    Object data
  ) {
    if (data instanceof ControlProxy) data = ((ControlProxy) data).control;
    if (data instanceof Control) {
      ((Control) data).draw(g, area.x, area.y, area.width, area.height, look.drawImageOptions);
    } else if (data instanceof IImage) {
      Metrics.drawImage(g, (IImage) data, look.drawImageOptions, area, look.anchor);
    } else if (data instanceof String[] || data instanceof String) {
      StringList text = new StringList();
      for (String line : data instanceof String ? mString.split((String) data, '\n') : (String[]) data) text.add(line);
      paintTableCellText(control, g, row, col, look, area, text);
    }
  }

  protected Control getControlFor(int row, int col) {
    Object data = getCellData(row, mapped(col));
    return data instanceof Control ? (Control) data : null;
  }

  protected CellControl getCellControlFor(Point cell) {
    Control control = cell.x < 0 || cell.y < 0 ? null : getControlFor(cell.y, cell.x);
    return control == null ? null : new CellControl(cell, control);
  }

  protected final void show(CellControl editor, int how) {
    editor.show(how);
  }

  /** Starts editing the cell if it has a control, and passes a press at the given point on to that. */
  protected final boolean checkControlFor(Point cell, Point pressed, int how) {
    CellControl editor = cell == null ? null : getCellControlFor(cell);
    if (editor == null) return false;
    if (selectRowWhenEditing) table.cursorTo(cell.y, -1, true);
    show(editor, how);
    if (pressed != null && editor.takeFirstPress) {
      table.transferPenPress(editor.control);
    } else if (editor.popupOnly) {
      editor.control.doAction(how);
    }
    return true;
  }

  public boolean penPressed(Point onTable, Point cell) {
    return checkControlFor(cell, onTable, ByPen);
  }

  public boolean hasActiveControls() {
    return activeCellControl != null;
  }

  public boolean isActiveCellControl(int row, int col) {
    return activeCellControl != null && activeCellControl.cell.y == row && activeCellControl.cell.x == col;
  }

  public boolean closeActiveControl() {
    if (activeCellControl == null) return false;
    activeCellControl.exit();
    return true;
  }

  public void makeActiveControlVisible() {
    if (activeCellControl != null) table.scrollToVisible(activeCellControl.cell.y, activeCellControl.cell.x);
  }

  protected void notifyDataChange(Point cell) {
    DataChangeEvent event = new DataChangeEvent(DataChangeEvent.DATA_CHANGED, table);
    event.changeCause = cell;
    table.notifyDataChange(event);
  }
}
