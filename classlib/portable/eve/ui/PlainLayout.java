package eve.ui;

import eve.fx.Dimension;
import eve.fx.Insets;
import eve.fx.Rect;
import eve.util.Grid;
import java.util.Arrays;

/** The layout of a Panel: each control fills a cell as large as its row and column need. */
final class PlainLayout {

  private final Grid grid;
  private final Panel panel;
  private final int[] widths;
  private final int[] heights;

  /** With a unit, every control counts as having that size. */
  PlainLayout(Grid grid, Panel panel, Dimension unit) {
    this.grid = grid;
    this.panel = panel;
    widths = new int[grid == null ? 0 : grid.columns];
    heights = new int[grid == null ? 0 : grid.rows];
    for (int row = 0; row < heights.length; row++) {
      for (int column = 0; column < widths.length; column++) measure(row, column, unit);
    }
  }

  private void measure(int row, int column, Dimension unit) {
    Control control = (Control) grid.objectAt(row, column);
    if (control == null) return;
    Dimension size = unit != null ? unit : control.getPreferredSize(null);
    Insets insets = panel.insetsOf(control);
    widths[column] = Math.max(widths[column], size.width + insets.left + insets.right);
    heights[row] = Math.max(heights[row], size.height + insets.top + insets.bottom);
  }

  Dimension size(Dimension destination) {
    return Dimension.unNull(destination).set(
      CellLayout.sum(widths, 0, widths.length),
      CellLayout.sum(heights, 0, heights.length)
    );
  }

  private static void stretch(int[] sizes, int room, boolean equal, boolean first, boolean last) {
    if (sizes.length == 0) return;
    if (equal) Arrays.fill(sizes, room / sizes.length);
    if (first || last) sizes[first ? 0 : sizes.length - 1] += room - CellLayout.sum(sizes, 0, sizes.length);
  }

  void place(Rect area, boolean firstColumn, boolean lastColumn, boolean firstRow, boolean lastRow) {
    stretch(widths, area.width, panel.equalWidths, firstColumn, lastColumn);
    stretch(heights, area.height, panel.equalHeights, firstRow, lastRow);
    int y = area.y;
    for (int row = 0; row < heights.length; y += heights[row++]) {
      int x = area.x;
      for (int column = 0; column < widths.length; column++) {
        Control control = (Control) grid.objectAt(row, column);
        if (control == null) continue;
        Rect own = (Rect) control.getTag(Control.TAG_RECT, null);
        Insets insets = panel.insetsOf(control);
        if (own != null) {
          control.setRect(own);
        } else {
          control.setRect(
            x + insets.left,
            y + insets.top,
            widths[column] - insets.left - insets.right,
            heights[row] - insets.top - insets.bottom
          );
        }
        x += widths[column];
      }
    }
  }
}
