package eve.ui;

import eve.fx.Dimension;
import eve.fx.Insets;
import eve.fx.Rect;
import eve.util.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;

/** The layout of a CellPanel: cells that span, and rows and columns that stretch in proportion. */
final class CellLayout implements CellConstants {

  /** A control and the cells that it covers. */
  private static final class Cell {

    Control control;
    int row;
    int column;
    int rows = 1;
    int columns = 1;
    boolean spreadsDown;
    boolean spreadsRight;
  }

  /** The rows, or the columns. */
  private static final class Axis {

    final int[] preferred;
    final int[] minimum;
    final boolean[] grows;
    final boolean[] shrinks;

    Axis(int count) {
      preferred = new int[count];
      minimum = new int[count];
      grows = new boolean[count];
      shrinks = new boolean[count];
    }

    void include(int first, int count, int size, int least, boolean grow, boolean shrink) {
      for (int i = first; i < first + count; i++) {
        grows[i] |= grow;
        shrinks[i] |= shrink;
        preferred[i] = Math.max(preferred[i], size / count);
        minimum[i] = Math.max(minimum[i], (shrinks[i] ? least : size) / count);
      }
    }

    int[] fit(int room) {
      int[] sizes = preferred.clone();
      int spare = room - sum(sizes, 0, sizes.length);
      boolean[] flexible = spare > 0 ? grows : shrinks;
      int total = 0;
      int last = -1;
      for (int i = 0; i < sizes.length; i++) {
        if (!flexible[i]) continue;
        total += sizes[i];
        last = i;
      }
      int left = spare;
      for (int i = 0; i < last && total > 0; i++) {
        if (!flexible[i]) continue;
        int share = (int) (((long) spare * sizes[i]) / total);
        sizes[i] += share;
        left -= share;
      }
      if (last >= 0) sizes[last] += left;
      for (int i = 0; i < sizes.length; i++) sizes[i] = Math.max(0, sizes[i]);
      return sizes;
    }
  }

  private final Panel panel;
  private final ArrayList<Cell> cells = new ArrayList<>();
  private final ArrayList<BitSet> taken = new ArrayList<>();
  private int columnCount;
  private final Axis columns;
  private final Axis rows;

  CellLayout(Grid grid, Panel panel) {
    this.panel = panel;
    if (grid != null) assign(grid);
    spread();
    columns = new Axis(columnCount);
    rows = new Axis(taken.size());
    for (Cell cell : cells) measure(cell);
    if (panel.equalWidths) equalize(columns.preferred);
    if (panel.equalHeights) equalize(rows.preferred);
  }

  static int sum(int[] sizes, int first, int count) {
    int total = 0;
    for (int i = first; i < first + count; i++) total += sizes[i];
    return total;
  }

  private static void equalize(int[] sizes) {
    int largest = 0;
    for (int size : sizes) largest = Math.max(largest, size);
    Arrays.fill(sizes, largest);
  }

  private BitSet takenIn(int row) {
    while (taken.size() <= row) taken.add(new BitSet());
    return taken.get(row);
  }

  private void take(Cell cell) {
    for (int row = cell.row; row < cell.row + cell.rows; row++) {
      takenIn(row).set(cell.column, cell.column + cell.columns);
    }
    columnCount = Math.max(columnCount, cell.column + cell.columns);
  }

  private void assign(Grid grid) {
    for (int row = 0; row < grid.rows; row++) {
      int column = 0;
      for (int i = 0; i < grid.columns; i++) {
        Control control = (Control) grid.objectAt(row, i);
        column = takenIn(row).nextClearBit(column);
        if (control == null) continue;

        Dimension span = (Dimension) panel.getControlTag(TAG_SPAN, control, CellPanel.autoSpan);
        Cell cell = new Cell();
        cell.control = control;
        cell.row = row;
        cell.column = column;
        cell.columns = Math.max(1, span.width);
        cell.rows = Math.max(1, span.height);
        cell.spreadsRight = span.width < 0;
        cell.spreadsDown = span.height < 0;
        cells.add(cell);
        take(cell);
      }
    }
  }

  private boolean isFree(int row, int rowCount, int column, int count) {
    if (row + rowCount > taken.size() || column + count > columnCount) return false;
    for (int i = row; i < row + rowCount; i++) {
      int next = taken.get(i).nextSetBit(column);
      if (next >= 0 && next < column + count) return false;
    }
    return true;
  }

  /** Extends controls into the empty cells on their right, and then into those below. */
  private void spread() {
    for (Cell cell : cells) {
      while (cell.spreadsRight && isFree(cell.row, cell.rows, cell.column + cell.columns, 1)) cell.columns++;
      take(cell);
    }

    for (Cell cell : cells) {
      while (cell.spreadsDown && isFree(cell.row + cell.rows, 1, cell.column, cell.columns)) cell.rows++;
      take(cell);
    }
  }

  private static Dimension sizeOf(Control control) {
    boolean isClosed = (control.constraints & (INITIALLY_CLOSED | INITIALLY_MINIMIZED)) != 0;
    return isClosed ? new Dimension() : control.getPreferredSize(null);
  }

  private void measure(Cell cell) {
    Control control = cell.control;
    Dimension size = sizeOf(control);
    Dimension least = control.getMinimumSize(null);
    Insets insets = panel.insetsOf(control);
    int across = insets.left + insets.right;
    int down = insets.top + insets.bottom;
    // A control without a size, such as a hidden one, makes nothing stretch.
    int flags = control.constraints;
    boolean always = (flags & ALWAYS_STRETCHABLE) != 0;
    if (size.width == 0 && !always) flags &= ~HSTRETCH;
    if (size.height == 0 && !always) flags &= ~VSTRETCH;
    columns.include(
      cell.column,
      cell.columns,
      size.width + across,
      least.width + across,
      (flags & HGROW) != 0,
      (flags & HSHRINK) != 0
    );
    rows.include(
      cell.row,
      cell.rows,
      size.height + down,
      least.height + down,
      (flags & VGROW) != 0,
      (flags & VSHRINK) != 0
    );
  }

  Dimension preferredSize() {
    return new Dimension(sum(columns.preferred, 0, columnCount), sum(rows.preferred, 0, taken.size()));
  }

  Dimension minimumSize() {
    return new Dimension(sum(columns.minimum, 0, columnCount), sum(rows.minimum, 0, taken.size()));
  }

  void place(Rect area) {
    int[] widths = columns.fit(area.width);
    int[] heights = rows.fit(area.height);
    for (Cell cell : cells) {
      Control control = cell.control;
      if (control.parent != panel) continue;
      Insets insets = panel.insetsOf(control);
      Dimension size = control.getPreferredSize(null);
      int flags = control.constraints;
      int roomX = sum(widths, cell.column, cell.columns) - insets.left - insets.right;
      int roomY = sum(heights, cell.row, cell.rows) - insets.top - insets.bottom;
      if (roomX == 0 || roomY == 0) flags |= FILL;
      int width = (flags & (roomX > size.width ? HEXPAND : HCONTRACT)) != 0 ? roomX : size.width;
      int height = (flags & (roomY > size.height ? VEXPAND : VCONTRACT)) != 0 ? roomY : size.height;
      int x = area.x + sum(widths, 0, cell.column) + insets.left + Painter.alignX(roomX, width, flags);
      int y = area.y + sum(heights, 0, cell.row) + insets.top + Painter.alignY(roomY, height, flags);
      control.setRect(x, y, Math.max(0, width), Math.max(0, height));
    }
  }
}
