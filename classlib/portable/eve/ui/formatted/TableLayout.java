package eve.ui.formatted;

import eve.fx.Rect;
import eve.ui.Control;
import eve.util.IntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lays out an HTML table. Columns get what they need, and share the rest by how much more they could use. */
final class TableLayout {

  private static final int MOST_SPANNED = 100;

  /** How many pieces the table has, with its marks. */
  final int length;

  private final Piece table;
  private final ArrayList<Cell> cells = new ArrayList<>();
  /** For each column, the first row that no cell so far covers. */
  private final IntArray taken = new IntArray();
  private final int spacing;
  private final int padding;
  private final int[] least;
  private final int[] most;
  private int rowCount;

  private static final class Cell {

    Piece mark;
    Flow content;
    int row;
    int rows;
    int column;
    int columns;
    int contentHeight;
  }

  /** The pieces start with the table's mark, and may go on beyond its end. */
  TableLayout(List<Piece> pieces, Control display) {
    table = pieces.get(0);
    table.hasBorder = table.attributes.get("border") != null && table.number("border", 1) > 0;
    spacing = table.number("cellspacing", 2);
    padding = table.number("cellpadding", 1) + (table.hasBorder ? 1 : 0);
    int at = 1;
    int columnCount = 0;
    while (pieces.get(at).kind != Piece.TABLE_END) {
      Piece mark = pieces.get(at++);
      if (mark.kind == Piece.ROW) rowCount++;
      if (mark.kind != Piece.CELL) continue;
      int end = endOfCell(pieces, at);
      Cell cell = add(mark, new Flow(new ArrayList<>(pieces.subList(at, end)), display));
      columnCount = Math.max(columnCount, cell.column + cell.columns);
      at = end;
    }
    length = at + 1;
    least = new int[columnCount];
    most = new int[columnCount];
    // Cells that span widen only what the others have left too narrow.
    cells.sort((one, other) -> one.columns - other.columns);
    for (Cell cell : cells) {
      cell.rows = Math.min(cell.rows, rowCount - cell.row);
      int narrowest = cell.content.least + 2 * padding;
      int asked = cell.mark.widthIn(0);
      widen(least, cell.column, cell.columns, narrowest);
      widen(most, cell.column, cell.columns, Math.max(narrowest, asked > 0 ? asked : cell.content.most + 2 * padding));
    }
    for (int i = 0; i < columnCount; i++) most[i] = Math.max(most[i], least[i]);
  }

  private static int endOfCell(List<Piece> pieces, int from) {
    int depth = 0;
    for (int at = from; ; at++) {
      int kind = pieces.get(at).kind;
      if (depth == 0 && kind > Piece.TABLE) return at;
      depth += kind == Piece.TABLE ? 1 : kind == Piece.TABLE_END ? -1 : 0;
    }
  }

  private Cell add(Piece mark, Flow content) {
    Cell cell = new Cell();
    cell.mark = mark;
    cell.content = content;
    cell.row = rowCount - 1;
    cell.rows = Math.max(1, mark.number("rowspan", 1));
    cell.columns = Math.max(1, Math.min(MOST_SPANNED, mark.number("colspan", 1)));
    while (taken.length > cell.column && taken.data[cell.column] > cell.row) cell.column++;
    while (taken.length < cell.column + cell.columns) taken.add(0);
    Arrays.fill(taken.data, cell.column, cell.column + cell.columns, cell.row + cell.rows);
    mark.hasBorder = table.hasBorder;
    cells.add(cell);
    return cell;
  }

  /** The extent of some columns or rows, with the spacing between them. */
  private int span(int[] sizes, int first, int count) {
    int total = spacing * (count - 1);
    for (int i = first; i < first + count; i++) total += sizes[i];
    return total;
  }

  private void widen(int[] sizes, int first, int count, int needed) {
    int lack = needed - span(sizes, first, count);
    for (int i = 0; i < count && lack > 0; i++) sizes[first + i] += (lack + i) / count;
  }

  private int outerOf(int[] sizes) {
    return span(sizes, 0, sizes.length) + 2 * spacing;
  }

  int least() {
    return outerOf(least);
  }

  int most() {
    return Math.max(least(), table.widthIn(0) > 0 ? table.widthIn(0) : outerOf(most));
  }

  private int[] widthsIn(int room) {
    int asked = table.widthIn(room);
    int width = Math.max(least(), Math.min(room, asked > 0 ? asked : most()));
    int[] wanted = most.clone();
    for (Cell cell : cells) {
      if (cell.columns == 1 && cell.mark.attribute("width").endsWith("%")) wanted[cell.column] = Math.max(
        least[cell.column],
        cell.mark.widthIn(width)
      );
    }
    boolean isTight = width < outerOf(wanted);
    int[] widths = isTight ? least.clone() : wanted.clone();
    long spare = width - outerOf(widths);
    long weight = isTight ? outerOf(wanted) - least() : span(wanted, 0, wanted.length) - spacing * (wanted.length - 1);
    for (int i = 0; i < widths.length && weight > 0; i++) {
      int own = isTight ? wanted[i] - least[i] : wanted[i];
      long share = (spare * own) / weight;
      widths[i] += share;
      spare -= share;
      weight -= own;
    }
    return widths;
  }

  /** Gives the table and all in it their places, and returns the height. */
  int place(int left, int top, int room) {
    int[] widths = widthsIn(room);
    int[] heights = new int[rowCount];
    int x = left + Flow.shiftFor(table.look.lineFlags, room - outerOf(widths));
    for (Cell cell : cells) {
      Rect place = cell.mark.place.set(
        x + span(widths, 0, cell.column) + 2 * spacing,
        0,
        span(widths, cell.column, cell.columns),
        0
      );
      cell.contentHeight = cell.content.place(place.x + padding, 0, place.width - 2 * padding);
      if (cell.rows == 1) widen(heights, cell.row, 1, cell.contentHeight + 2 * padding);
    }
    for (Cell cell : cells) widen(heights, cell.row, cell.rows, cell.contentHeight + 2 * padding);
    int[] tops = new int[rowCount];
    for (int row = 0, y = top + spacing; row < rowCount; y += heights[row++] + spacing) tops[row] = y;
    for (Cell cell : cells) {
      Rect place = cell.mark.place;
      place.y = tops[cell.row];
      place.height = span(heights, cell.row, cell.rows);
      int spare = place.height - cell.contentHeight - 2 * padding;
      String side = cell.mark.inherited("valign");
      cell.content.moveDown(place.y + padding + (side.equals("top") ? 0 : side.equals("bottom") ? spare : spare / 2));
    }
    return table.place.set(x, top, outerOf(widths), outerOf(heights)).height;
  }
}
