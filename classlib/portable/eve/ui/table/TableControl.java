package eve.ui.table;

import eve.fx.Dimension;
import eve.fx.Graphics;
import eve.fx.Point;
import eve.fx.Rect;
import eve.fx.gui.Cursor;
import eve.fx.gui.IKeys;
import eve.sys.ReadWriteLock;
import eve.ui.Container;
import eve.ui.Control;
import eve.ui.DragContext;
import eve.ui.Gui;
import eve.ui.Menu;
import eve.ui.ScrollClient;
import eve.ui.Selectable;
import eve.ui.event.KeyEvent;
import eve.ui.event.MenuEvent;
import eve.ui.event.PenEvent;
import eve.util.RangeList;
import evemaker.ui.Theme;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.Vector;

/** Shows a TableModel. It scrolls by rows and by pixels across, and asks only about the cells in view. */
public class TableControl extends Container implements ScrollClient {

  public boolean allowClipboardOperations;
  public boolean allowDragSelection = true;
  public boolean autoScrollToVisible = true;
  public boolean clickClearsItself = true;
  protected boolean clickMode;
  public Point cursor = new Point(NONE, NONE);
  protected Vector extendedSelection = new Vector();
  public boolean ignoreDoubleClick;
  public int listMode;
  protected TableModel model;
  public boolean multiSelect;
  public boolean penSelectMode;
  protected Rect selection = new Rect();
  protected int clickedFlags;
  protected Rect oldSelection = new Rect();

  private static final int NONE = -2;
  private static final int GRIP = 3;
  private static final int SIDE_STEP = 24;
  private static final int WHEEL_ROWS = 3;
  private int firstRow;
  private int scrollX;
  private final Point anchor = new Point();
  private Point pressedCell;
  private int pressModifiers;
  /** What the events of the selection say of its cause. */
  private int selectionFlags;
  private int stretchedCol = NONE;
  private int stretchedRow = NONE;
  private int stretchCursor;
  /** The table's own menu, while one of the model's has taken its place. */
  private Menu ownMenu;
  private Menu borrowedMenu;

  public TableControl() {
    modify(WantDrag | WantHoldDown | TakesKeyFocus, 0);
    PenEvent.wantPenMoved(this, PenEvent.WANT_PEN_MOVED_INSIDE, true);
    model = new TableModel();
    model.table = this;
  }

  public TableModel getTableModel() {
    return model;
  }

  public ReadWriteLock getLock() {
    return model.getLock();
  }

  public void setTableModel(TableModel next) {
    model.closeActiveControl();
    model = next;
    next.table = this;
    firstRow = 0;
    scrollX = 0;
    if (getWindow() != null) next.made();
  }

  public void make(boolean reMake) {
    super.make(reMake);
    model.made();
  }

  protected void calculateSizes() {
    Dimension size =
      model.hasPreferredSize || model.preferredRows > 0 || model.preferredCols > 0
        ? model.getPreferredSize(null)
        : new Dimension(10, 10);
    preferredWidth = size.width;
    preferredHeight = size.height;
  }

  public void resizeTo(int width, int height) {
    super.resizeTo(width, height);
    model.resized(width, height);
    model.makeActiveControlVisible();
    limitOrigin();
    placeActiveControl();
  }

  public boolean setClickMode(boolean on) {
    boolean before = clickMode;
    clickMode = on;
    return before;
  }

  public void update(boolean repaint) {
    limitOrigin();
    if (ss != null) ss.checkScrolls();
    updateControls(repaint);
  }

  public void updateInWindowThread(boolean repaint) {
    update(repaint);
  }

  public void updateControls(boolean repaint) {
    placeActiveControl();
    if (repaint) repaintNow();
  }

  protected Control getFirstFocus() {
    return hasActiveControls() ? model.activeCellControl.control : this;
  }

  public boolean hasActiveControls() {
    return model.hasActiveControls();
  }

  public void removeControls() {
    model.closeActiveControl();
  }

  void host(Control control, int row, int col) {
    add(control);
    // The whole cell takes the press, also for a check box.
    control.modify(0, PreferredSizeOnly);
    control.make(false);
    place(control, row, col);
  }

  private void place(Control control, int row, int col) {
    Rect area = getScreenRect(row, col, null);
    if (area == null) {
      model.closeActiveControl();
    } else {
      control.setRect(area);
    }
  }

  private void placeActiveControl() {
    TableModel.CellControl editor = model.activeCellControl;
    if (editor != null) place(editor.control, editor.cell.y, editor.cell.x);
  }

  /** How many whole rows fit in a height, counted from a row downwards (step 1) or upwards (step -1). */
  private int rowsFitting(int from, int step, int room) {
    int count = 0;
    room -= model.getRowHeight(-1);
    for (int row = from; row >= 0 && row < model.numRows; row += step, count++) {
      room -= model.getRowHeight(row);
      if (room < 0) break;
    }
    return count;
  }

  private int lastPage(int room) {
    return Math.max(1, rowsFitting(model.numRows - 1, -1, room));
  }

  private int colAt(int x) {
    int right = model.getColWidth(-1);
    if (x < right) return -1;
    right -= scrollX;
    for (int col = 0; col < model.numCols; col++) {
      right += model.getColWidth(col);
      if (x < right) return col;
    }
    return model.numCols;
  }

  private int rowAt(int y) {
    int bottom = model.getRowHeight(-1);
    if (y < bottom) return -1;
    for (int row = firstRow; row < model.numRows; row++) {
      bottom += model.getRowHeight(row);
      if (y < bottom) return row;
    }
    return model.numRows;
  }

  private static int clamp(int value, int count) {
    return Math.max(0, Math.min(value, count - 1));
  }

  public Point cellAtPoint(int x, int y, Point target) {
    return cellAtPoint(x, y, target, false);
  }

  /** The column is the point's x. Null outside the cells, unless the nearest one will do. */
  public Point cellAtPoint(int x, int y, Point target, boolean nearest) {
    int col = colAt(x);
    int row = rowAt(y);
    if (nearest && model.numRows > 0 && model.numCols > 0) {
      return Point.unNull(target).set(clamp(col, model.numCols), clamp(Math.max(row, firstRow), model.numRows));
    }
    return x < 0 || y < 0 || col >= model.numCols || row >= model.numRows ? null : Point.unNull(target).set(col, row);
  }

  public Point firstCellToPaint(int x, int y, Point target) {
    return cellAtPoint(x, y, target);
  }

  /** Null if the row is out of view. */
  public Rect getScreenRect(int row, int col, Rect target) {
    if (row >= model.numRows || col >= model.numCols || (row >= 0 && row < firstRow)) return null;
    int y = row < 0 ? 0 : model.getRowHeight(-1);
    for (int i = firstRow; i < row; i++) {
      y += model.getRowHeight(i);
      if (y >= height) return null;
    }
    return Rect.unNull(target).set(
      col < 0 ? 0 : model.leftOf(col) - scrollX,
      y,
      model.getColWidth(col),
      model.getRowHeight(row)
    );
  }

  /** The range of cells that would be wholly in view with the given one in the top left corner. */
  public Rect getOnScreen(int col, int row, Rect target) {
    Rect range = Rect.unNull(target).set(col, row, 0, 0);
    int across = width - model.getColWidth(-1);
    for (int i = col; i < model.numCols && (across -= model.getColWidth(i)) >= 0; i++) range.width++;
    int down = height - model.getRowHeight(-1);
    for (int i = row; i < model.numRows && (down -= model.getRowHeight(i)) >= 0; i++) range.height++;
    return range;
  }

  public Rect getOnScreen(Rect target) {
    Point first = getOrigin(null);
    return getOnScreen(first.x, first.y, target);
  }

  public Rect getDataArea(Rect target) {
    int left = model.getColWidth(-1);
    int top = model.getRowHeight(-1);
    return Rect.unNull(target).set(left, top, width - left, height - top);
  }

  public Point getOrigin(Point target) {
    return Point.unNull(target).set(clamp(colAt(model.getColWidth(-1)), model.numCols), firstRow);
  }

  public Point getPageUp(Point target) {
    return getOrigin(target).set(0, Math.max(0, firstRow - rowsFitting(firstRow - 1, -1, height)));
  }

  public int getLastRowToShow() {
    return getLastRowToShow(height);
  }

  public int getLastRowToShow(int room) {
    return Math.min(rowAt(room - 1), model.numRows - 1);
  }

  public int getLastColToShow() {
    return getLastColToShow(width);
  }

  public int getLastColToShow(int room) {
    return Math.min(colAt(room - 1), model.numCols - 1);
  }

  public boolean isVisible(int row, int col, boolean wholly) {
    Rect area = getScreenRect(row, col, null);
    if (area == null) return false;
    Rect seen = area.getIntersection(getDim(null), null);
    return wholly ? area.equals(seen) : seen.width > 0;
  }

  public int getActual(int which) {
    return which == Vertical ? model.numRows : model.leftOf(model.numCols);
  }

  public int getCurrent(int which) {
    return which == Vertical ? firstRow : scrollX;
  }

  public int getVisible(int which, int room) {
    return which == Vertical ? lastPage(room) : room;
  }

  public boolean needScrollBar(int which, int room) {
    return (which == Vertical ? model.canVScroll : model.canHScroll) && getVisible(which, room) < getActual(which);
  }

  private int limit(int which) {
    return Math.max(0, getActual(which) - getVisible(which, which == Vertical ? height : width));
  }

  public boolean canGo(int which, int direction, int position) {
    return direction == GoLower ? position > 0 : position < limit(which);
  }

  private void limitOrigin() {
    firstRow = clamp(firstRow, limit(Vertical) + 1);
    scrollX = clamp(scrollX, limit(Horizontal) + 1);
  }

  private boolean moveOrigin(int row, int x) {
    int oldRow = firstRow;
    int oldX = scrollX;
    firstRow = row;
    scrollX = x;
    limitOrigin();
    if (firstRow == oldRow && scrollX == oldX) return false;
    if (ss != null) {
      ss.updateScroll(Vertical);
      ss.updateScroll(Horizontal);
    }
    updateControls(true);
    return true;
  }

  public boolean changeOrigin(int row, int col) {
    return moveOrigin(row, model.leftOf(Math.max(col, 0)) - model.getColWidth(-1));
  }

  public void doScroll(int which, int action, int value) {
    boolean vertical = which == Vertical;
    int from = getCurrent(which);
    int page = vertical ? Math.max(1, rowsFitting(firstRow, 1, height)) : width;
    int to = value;
    if (action == ScrollHigher) to = vertical ? from + model.verticalScrollUnit : stepAcross(action, 1);
    if (action == ScrollLower) to = vertical ? from - model.verticalScrollUnit : stepAcross(action, -1);
    if (action == PageHigher) to = from + page;
    if (action == PageLower) to = from - page;
    if (vertical) {
      moveOrigin(model.scrollTo(from, to, action, false), scrollX);
    } else {
      moveOrigin(firstRow, to);
    }
  }

  /** A step goes to the edge of a column, but through one that fills half the view it goes by pixels. */
  private int stepAcross(int action, int direction) {
    int first = getOrigin(null).x;
    int header = model.getColWidth(-1);
    if (model.numCols == 0 || 2 * model.getColWidth(first) > width) return scrollX + direction * SIDE_STEP;
    boolean isCut = direction < 0 && model.leftOf(first) - header < scrollX;
    int wanted = first + direction * model.horizontalScrollUnit + (isCut ? 1 : 0);
    int col = clamp(model.scrollTo(first, wanted, action, true), model.numCols);
    while (direction > 0 && col < model.numCols - 1 && model.getColWidth(col) == 0) col++;
    while (direction < 0 && col > 0 && model.getColWidth(col) == 0) col--;
    return model.leftOf(col) - header;
  }

  public boolean scrollToVisible(int row, int col) {
    if (height <= 0) return false;
    int top = firstRow;
    int x = scrollX;
    if (row >= 0 && row < model.numRows) {
      top = Math.min(row, Math.max(top, row + 1 - Math.max(1, rowsFitting(row, -1, height))));
    }
    if (col >= 0 && col < model.numCols) {
      int left = model.leftOf(col);
      x = Math.min(left - model.getColWidth(-1), Math.max(x, left + model.getColWidth(col) - width));
    }
    return moveOrigin(top, x);
  }

  public TableCellAttributes overrideAttributes(TableCellAttributes look) {
    return look;
  }

  public void doPaint(Graphics g, Rect area) {
    g.setColor(backGround == null ? Theme.PAGE : backGround);
    g.fillRect(0, 0, width, height);
    g.setFont(getFont());
    ReadWriteLock lock = model.dataLock;
    boolean locked = lock != null && lock.read();
    try {
      model.paintTableCell(this, g, area == null ? new Rect(0, 0, width, height) : area);
    } finally {
      if (locked) lock.unlock();
    }
    if (Gui.focusedControl() == this) Theme.frame(g, 0, 0, width, height, Theme.ACCENT);
  }

  public void gotFocus(int how) {
    repaint();
  }

  public void lostFocus(int how) {
    repaint();
  }

  void paintVisibleCells(Graphics g, Rect area) {
    Rect data = getDataArea(null);
    int left = model.hasSpanningColumns ? 0 : Math.max(0, colAt(Math.max(area.x, data.x)));
    int right = getLastColToShow(Math.min(width, area.x + area.width));
    int top = model.hasSpanningRows ? firstRow : Math.max(firstRow, rowAt(area.y));
    int bottom = getLastRowToShow(Math.min(height, area.y + area.height));
    if (data.y > 0) paintRow(g, -1, left, right, data.x);
    for (int row = top; row <= bottom; row++) paintRow(g, row, left, right, data.x);
  }

  private void paintRow(Graphics g, int row, int left, int right, int headerWidth) {
    for (int col = left; col <= right; col++) {
      if (model.getColWidth(col) > 0) model.paintTableCell(this, g, row, col);
    }
    if (headerWidth > 0) model.paintTableCell(this, g, row, -1);
  }

  public void repaintCell(int row, int col) {
    Rect area = getScreenRect(row, col, null);
    if (area != null) repaintNow(null, area);
  }

  public void paintCells(Rect cells) {
    if (cells != null && cells.width > 0 && cells.height > 0) repaintNow();
  }

  public void paintCells(Vector cells) {
    if (cells != null && !cells.isEmpty()) repaintNow();
  }

  public void paintSelection() {
    repaintNow();
  }

  public void paintSelectedCells() {
    paintSelection();
  }

  private List<Rect> blocks() {
    List<Rect> blocks = new ArrayList<>();
    for (Object block : extendedSelection) blocks.add((Rect) block);
    if (selection.width > 0 && selection.height > 0) blocks.add(selection);
    return blocks;
  }

  protected boolean inRect(int row, int col, Rect cells) {
    return cells.isIn(col, row);
  }

  public boolean isIn(int col, int row, Rect cells) {
    return inRect(row, col, cells);
  }

  public Rect findSelectedBlock(int row, int col, Rect target) {
    if (isIn(col, row, selection)) return selection.getRect(target);
    for (int i = 0; i < extendedSelection.size(); i++) {
      Rect block = (Rect) extendedSelection.get(i);
      if (isIn(col, row, block)) return block.getRect(target);
    }
    return null;
  }

  public boolean isSelected(int row, int col) {
    return findSelectedBlock(row, col, null) != null;
  }

  public boolean canSelect(int row, int col) {
    return row < model.numRows && col < model.numCols && model.canSelect(row, col);
  }

  public boolean noSelection() {
    boolean had = !blocks().isEmpty();
    clearSelection(null);
    paintSelection();
    return had;
  }

  public boolean isASelection() {
    return !blocks().isEmpty();
  }

  public boolean multipleSelected() {
    return blocks().size() > 1 || selection.height > 1 || (selection.width > 1 && getCursorSize().width == 1);
  }

  public Rect getSelection(Rect target) {
    return selection.getRect(target);
  }

  public Point getSelectedCell(Point target) {
    return selection.width > 0 && selection.height > 0 ? Point.unNull(target).set(selection) : null;
  }

  public int getSelectedLine() {
    return selection.width > 0 && selection.height > 0 ? selection.y : -1;
  }

  /** Gives a Rect for each block. */
  public Vector getSelectedCells(Vector target) {
    if (target == null) target = new Vector();
    target.clear();
    for (Rect block : blocks()) target.add(block.getRect(null));
    return target;
  }

  private BitSet selectedRows() {
    BitSet rows = new BitSet();
    for (Rect block : blocks()) rows.set(Math.max(0, block.y), Math.max(0, block.y + block.height));
    return rows;
  }

  public int[] getSelectedIndexes() {
    BitSet rows = selectedRows();
    int[] indexes = new int[rows.cardinality()];
    for (int i = 0, row = -1; i < indexes.length; i++) {
      row = rows.nextSetBit(row + 1);
      indexes[i] = row;
    }
    return indexes;
  }

  public RangeList getSelectedRows(RangeList target) {
    if (target == null) target = new RangeList();
    target.clear();
    for (Rect block : blocks()) target.addRange(block.y, block.y + block.height - 1);
    return target;
  }

  public void selectAllIndexes(boolean selected) {
    clearSelection(null);
    if (selected) selection.set(0, 0, model.numCols, model.numRows);
    paintSelection();
  }

  public void invertSelectedIndexes() {
    BitSet rows = selectedRows();
    clearSelection(null);
    for (int from = rows.nextClearBit(0); from < model.numRows; ) {
      int next = rows.nextSetBit(from);
      int to = next < 0 ? model.numRows : next;
      addToSelection(new Rect(0, from, model.numCols, to - from), false, false);
      from = rows.nextClearBit(to);
    }
    paintSelection();
  }

  /** The rectangle, if one is given, receives what was selected. */
  public void clearSelection(Rect previous) {
    oldSelection.set(selection);
    if (previous != null) previous.set(selection);
    selection.set(0, 0, 0, 0);
    extendedSelection.clear();
  }

  public void clearSelection(int row, int col, Rect previous) {
    clearSelection(previous);
    anchor.set(col, row);
  }

  public void clearSelectedCells(Vector previous) {
    if (previous != null) getSelectedCells(previous);
    clearSelection(null);
  }

  public void clearSelectedBlock(Rect block) {
    if (selection.equals(block)) {
      selection.set(0, 0, 0, 0);
    } else {
      extendedSelection.remove(block);
    }
  }

  public boolean startNewSelectionBlock() {
    if (selection.width <= 0 || selection.height <= 0) return false;
    extendedSelection.add(selection.getRect(null));
    selection.set(0, 0, 0, 0);
    return true;
  }

  public void addToSelection(int row, int col) {
    addToSelection(cellsFor(row, col), true);
  }

  public void addToSelection(Rect cells, boolean extend) {
    addToSelection(cells, extend, true);
  }

  public void addToSelection(Rect cells, boolean extend, boolean repaint) {
    if (extend && selection.width > 0 && selection.height > 0) {
      selection.unionWith(cells);
    } else {
      startNewSelectionBlock();
      selection.set(cells);
    }
    if (repaint) paintSelection();
  }

  public Dimension getCursorSize() {
    return model.cursorSize == null ? new Dimension(listMode != 0 ? -1 : 1, 1) : model.cursorSize;
  }

  /** What the cursor covers at a cell. A header stands for its whole row or column. */
  private Rect cellsFor(int row, int col) {
    Dimension size = getCursorSize();
    boolean wholeRow = col < 0 || size.width < 0;
    boolean wholeColumn = row < 0 || size.height < 0;
    return new Rect(
      wholeRow ? 0 : col,
      wholeColumn ? 0 : row,
      wholeRow ? model.numCols : Math.max(1, size.width),
      wholeColumn ? model.numRows : Math.max(1, size.height)
    );
  }

  public void cursorTo(int row, int col, boolean select) {
    if (row >= model.numRows || col >= model.numCols) return;
    Rect cells = cellsFor(row, col);
    cursor.set(cells);
    boolean changed = select && !(selection.equals(cells) && extendedSelection.isEmpty());
    if (select) {
      clearSelection(row, col, null);
      selection.set(cells);
    }
    if (autoScrollToVisible) scrollToVisible(row, getCursorSize().width < 0 ? -1 : col);
    paintSelection();
    if (changed) fireSelectionEvent(selectionFlags);
  }

  public void selectAndUpdate(int row, int col) {
    selectAndUpdate(row, col, true, true);
  }

  public void selectAndUpdate(int row, int col, boolean only, boolean scroll) {
    if (only) clearSelection(row, col, null);
    addToSelection(cellsFor(row, col), false);
    cursor.set(selection);
    if (scroll) scrollToVisible(row, col);
  }

  public void selectLine(int line, boolean only, boolean repaint) {
    if (only) clearSelection(null);
    addToSelection(cellsFor(line, -1), true, repaint);
    fireSelectionEvent();
  }

  public void clearCursor() {
    cursor.set(NONE, NONE);
    paintSelection();
  }

  public void setCursorToStart() {
    if (model.numRows > 0) cursorTo(0, 0, true);
  }

  public Object hideCursor() {
    Point saved = new Point().set(cursor);
    clearSelection(null);
    clearCursor();
    return saved;
  }

  public void restoreCursor(Object saved) {
    Point cell = (Point) saved;
    if (cell != null && cell.y >= 0 && cell.y < model.numRows) cursorTo(cell.y, cell.x, true);
  }

  public void restoreOrResetCursor(Object saved) {
    restoreCursor(saved);
    if (cursor.y < 0) setCursorToStart();
  }

  private void extendTo(int row, int col) {
    Rect cells = cellsFor(anchor.y, anchor.x).getAddition(cellsFor(row, col), null);
    if (cells.equals(selection)) return;
    selection.set(cells);
    cursor.set(col, row);
    scrollToVisible(row, getCursorSize().width < 0 ? -1 : col);
    paintSelection();
    fireSelectionEvent();
  }

  private void post(int type, int row, int col, int flags) {
    TableEvent event = new TableEvent(type, this);
    event.row = row;
    event.col = col;
    event.flags |= flags;
    if (type != TableEvent.SELECTION_CHANGED) clickedFlags = flags;
    if (type != TableEvent.SELECTION_CHANGED) {
      Object text = model.getCellText(row, col);
      event.cellData = text == null ? model.getCellData(row, col) : text;
    }
    model.onEvent(event);
    postEvent(event);
  }

  public void fireSelectionEvent() {
    fireSelectionEvent(0);
  }

  public void fireSelectionEvent(int flags) {
    post(TableEvent.SELECTION_CHANGED, cursor.y, cursor.x, flags);
  }

  public void fireClickedEvent(int row, int col, boolean twice) {
    post(twice ? TableEvent.CELL_DOUBLE_CLICKED : TableEvent.CELL_CLICKED, row, col, 0);
  }

  public void clicked(int row, int col) {
    fireClickedEvent(row, col, false);
  }

  public void doubleClicked(int row, int col) {
    fireClickedEvent(row, col, true);
  }

  public Object getToolTip(int x, int y) {
    Point cell = cellAtPoint(x, y, null);
    Object tip = cell == null ? null : model.getToolTip(cell.y, cell.x);
    return tip == null ? super.getToolTip(x, y) : tip;
  }

  protected Point overColStretch(int x, int y) {
    if (y >= model.getRowHeight(-1)) return null;
    int col = colAt(x - GRIP);
    return x >= GRIP && col != colAt(x + GRIP) ? new Point(col, -1) : null;
  }

  protected Point overRowStretch(int x, int y) {
    if (x >= model.getColWidth(-1)) return null;
    int row = rowAt(y - GRIP);
    return y >= GRIP && row != rowAt(y + GRIP) ? new Point(-1, row) : null;
  }

  private void showStretchCursor(int x, int y) {
    int wanted =
      overColStretch(x, y) != null
        ? Cursor.LEFT_RIGHT_CURSOR
        : overRowStretch(x, y) != null
          ? Cursor.UP_DOWN_CURSOR
          : 0;
    if (wanted != stretchCursor) setCursor((stretchCursor = wanted));
  }

  boolean pressedWith(int modifier) {
    return (pressModifiers & modifier) != 0;
  }

  public void onPenEvent(PenEvent event) {
    if (event.type == PenEvent.PEN_DOWN) pressModifiers = event.modifiers;
    if (event.type == PenEvent.PEN_MOVE) showStretchCursor(event.x, event.y);
    int wheel = event.type == PenEvent.SCROLL_DOWN ? WHEEL_ROWS : event.type == PenEvent.SCROLL_UP ? -WHEEL_ROWS : 0;
    if (wheel != 0 && limit(Vertical) > 0) {
      moveOrigin(firstRow + wheel, scrollX);
    } else {
      super.onPenEvent(event);
    }
  }

  public void penPressed(Point where) {
    model.closeActiveControl();
    Point grip = overColStretch(where.x, where.y);
    stretchedCol = grip == null ? NONE : grip.x;
    Point rowGrip = grip == null ? overRowStretch(where.x, where.y) : null;
    stretchedRow = rowGrip == null ? NONE : rowGrip.y;
    pressedCell = null;
    Point cell = grip == null && rowGrip == null ? cellAtPoint(where.x, where.y, null) : null;
    if (cell == null || model.penPressed(where, cell)) return;
    pressedCell = cell;
    if (!canSelect(cell.y, cell.x) || (clickMode && cell.y < 0)) return;
    boolean several = multiSelect || allowDragSelection;
    if (several && pressedWith(IKeys.SHIFT) && isASelection()) {
      extendTo(cell.y, cell.x);
    } else if (multiSelect && (penSelectMode || pressedWith(IKeys.CONTROL))) {
      toggle(cell.y, cell.x);
    } else if (!(pressedWith(IKeys.RIGHT_BUTTON) ? isSelected(cell.y, cell.x) : isOnlySelection(cell))) {
      clearSelection(cell.y, cell.x, null);
      cursor.set(cellsFor(cell.y, cell.x));
      model.select(cell.y, cell.x, true);
    }
  }

  private boolean isOnlySelection(Point cell) {
    return extendedSelection.isEmpty() && selection.equals(cellsFor(cell.y, cell.x));
  }

  private void toggle(int row, int col) {
    Rect cells = cellsFor(row, col);
    Rect block = findSelectedBlock(cells.y, cells.x, null);
    anchor.set(col, row);
    cursor.set(cells);
    if (block == null) {
      addToSelection(cells, false);
    } else {
      clearSelectedBlock(block);
      keep(block.x, block.y, block.width, cells.y - block.y);
      keep(block.x, cells.y + cells.height, block.width, block.y + block.height - cells.y - cells.height);
      keep(block.x, cells.y, cells.x - block.x, cells.height);
      keep(cells.x + cells.width, cells.y, block.x + block.width - cells.x - cells.width, cells.height);
      paintSelection();
    }
    fireSelectionEvent();
  }

  private void keep(int col, int row, int cols, int rows) {
    if (cols > 0 && rows > 0) addToSelection(new Rect(col, row, cols, rows), false, false);
  }

  public void penReleased(Point where) {
    penReleased(where, false);
  }

  public void penReleased(Point where, boolean twice) {
    Point cell = cellAtPoint(where.x, where.y, null);
    if (cell == null || !cell.equals(pressedCell)) return;
    pressedCell = null;
    if (!canSelect(cell.y, cell.x)) return;
    if (clickMode && clickClearsItself) clearSelection(null);
    cursorTo(cell.y, cell.x, false);
    if (clickMode && cell.y >= 0) {
      clicked(cell.y, cell.x);
    } else if (twice) {
      doubleClicked(cell.y, cell.x);
    }
  }

  public void penRightReleased(Point where) {
    tryStartMenu(where);
  }

  public void penDoubleClicked(Point where) {
    pressedCell = cellAtPoint(where.x, where.y, null);
    penReleased(where, !ignoreDoubleClick);
  }

  public void startDragging(DragContext drag) {
    if (stretchedCol == NONE && stretchedRow == NONE && !allowDragSelection) {
      super.startDragging(drag);
    } else {
      dragged(drag);
    }
  }

  public void dragged(DragContext drag) {
    Point at = drag.curPoint;
    if (stretchedCol != NONE) {
      model.dragColumnTo(stretchedCol, at.x - getScreenRect(-1, stretchedCol, null).x);
      update(true);
      return;
    }
    Rect stretched = stretchedRow == NONE ? null : getScreenRect(stretchedRow, -1, null);
    if (stretched != null) {
      model.dragRowTo(stretchedRow, at.y - stretched.y);
      update(true);
      return;
    }
    if (!allowDragSelection || clickMode || pressedCell == null || pressedCell.y < 0) {
      super.dragged(drag);
      return;
    }
    Point cell = cellAtPoint(at.x, at.y, null, true);
    if (cell == null) return;
    if (at.y < model.getRowHeight(-1) && cell.y > 0) cell.y--;
    if (canSelect(cell.y, cell.x)) extendTo(cell.y, cell.x);
  }

  public void stopDragging(DragContext drag) {
    stretchedCol = stretchedRow = NONE;
    super.stopDragging(drag);
    penReleased(drag.curPoint);
  }

  public boolean doMenu(Point where) {
    if (borrowedMenu != null && getMenu() == borrowedMenu) setMenu(ownMenu);
    borrowedMenu = null;
    Point cell = where == null ? cursor : cellAtPoint(where.x, where.y, null);
    Menu menu = cell == null ? model.getMenuOutsideCells(where) : model.getMenuFor(cell.y, cell.x);
    if (cell != null) model.showingMenuFor(cell.y, cell.x);
    if (allowClipboardOperations && menu == null && getMenu() == null) menu = getClipboardMenu(null);
    return menu == null ? super.doMenu(where) : tryStartMenu(menu, where);
  }

  /** With allowClipboardOperations, the texts of the selected cells, with tabs between the columns. */
  protected Object getDataToCopy() {
    if (!allowClipboardOperations || this instanceof Selectable) return super.getDataToCopy();
    StringJoiner rows = new StringJoiner("\n");
    for (int row : getSelectedIndexes()) {
      StringJoiner cells = new StringJoiner("\t");
      for (int col = 0; col < model.numCols; col++) {
        if (isSelected(row, col)) cells.add(textOf(row, col));
      }
      rows.add(cells.toString());
    }
    return isASelection() ? rows.toString() : null;
  }

  private String textOf(int row, int col) {
    Object content = model.getCellText(row, col);
    if (content == null) content = model.getCellData(row, col);
    return content instanceof String[]
      ? String.join(" ", (String[]) content)
      : content == null
        ? ""
        : content.toString();
  }

  protected boolean tryStartMenu(Menu menu, Point where) {
    if (getMenu() != borrowedMenu || borrowedMenu == null) ownMenu = getMenu();
    borrowedMenu = menu;
    setMenu(menu);
    return super.doMenu(where);
  }

  public void startDropMenu(Point where) {
    doMenu(where);
  }

  public void popupMenuEvent(MenuEvent event) {
    if (!model.popupMenuEvent(event)) super.popupMenuEvent(event);
  }

  protected boolean doHotKey(Control from, KeyEvent event) {
    return model.doHotKey(event) || super.doHotKey(from, event);
  }

  /** The cell to which a key moves the cursor, or null for another key. */
  Point destination(int key) {
    int page = Math.max(1, rowsFitting(firstRow, 1, height));
    int row = cursor.y;
    int col = cursor.x;
    switch (key) {
      case IKeys.UP:
        row--;
        break;
      case IKeys.DOWN:
        row++;
        break;
      case IKeys.LEFT:
        col--;
        break;
      case IKeys.RIGHT:
        col++;
        break;
      case IKeys.PAGE_UP:
        row -= page;
        break;
      case IKeys.PAGE_DOWN:
        row += page;
        break;
      case IKeys.HOME:
        row = 0;
        break;
      case IKeys.END:
        row = model.numRows;
        break;
      default:
        return null;
    }
    return model.numRows == 0 ? null : new Point(clamp(col, model.numCols), clamp(row, model.numRows));
  }

  public void onKeyEvent(KeyEvent event) {
    if (event.type == KeyEvent.KEY_RELEASE || model.onKeyEvent(event)) return;
    Point to = destination(event.key);
    boolean sideways = event.key == IKeys.LEFT || event.key == IKeys.RIGHT;
    if (to != null && sideways && getCursorSize().width < 0) {
      doScroll(Horizontal, event.key == IKeys.LEFT ? ScrollLower : ScrollHigher, 1);
    } else if (to != null) {
      if ((event.key != IKeys.END && checkFirstKey()) || !canSelect(to.y, to.x)) return;
      if ((event.modifiers & IKeys.SHIFT) != 0 && (multiSelect || allowDragSelection) && isASelection()) {
        extendTo(to.y, to.x);
      } else {
        moveByKey(to);
      }
    } else if (event.isActionKey() && cursor.y >= 0 && cursor.y < model.numRows) {
      if (model.checkControlFor(cursor, null, ByKeyboard)) return;
      if (clickMode) {
        clicked(cursor.y, cursor.x);
      } else {
        notifyAction();
      }
    } else {
      super.onKeyEvent(event);
    }
  }

  /** The first key that would move the cursor only brings it to the first cell. True if it did. */
  protected boolean checkFirstKey() {
    boolean isFirst = cursor.y == NONE && canSelect(0, 0);
    if (isFirst) moveByKey(new Point());
    return isFirst;
  }

  private void moveByKey(Point to) {
    selectionFlags = TableEvent.FLAG_SELECTED_BY_ARROWKEY;
    try {
      cursorTo(to.y, to.x, true);
    } finally {
      selectionFlags = 0;
    }
    if (clickMode) post(TableEvent.CELL_CLICKED, to.y, to.x, TableEvent.FLAG_SELECTED_BY_ARROWKEY);
  }
}
