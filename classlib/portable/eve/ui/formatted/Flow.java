package eve.ui.formatted;

import eve.fx.FontMetrics;
import eve.fx.Rect;
import eve.ui.Control;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;

/** Lays out a run of pieces in lines: a page, or a table's cell. */
final class Flow {

  private final List<Piece> pieces;
  private final Control display;
  private final HashMap<Piece, TableLayout> tables = new HashMap<>();
  /** The narrowest width that cuts nothing off, and the one at which no line wraps. */
  int least;
  int most;

  private final List<Piece> line = new ArrayList<>();
  private int right;
  private int bottom;

  Flow(List<Piece> pieces, Control display) {
    this.pieces = pieces;
    this.display = display;
    int run = 0;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      int indent = piece.look.leftMarginShift;
      if (piece.kind == Piece.TABLE) {
        TableLayout table = new TableLayout(pieces.subList(i, pieces.size()), display);
        tables.put(piece, table);
        i += table.length - 1;
        least = Math.max(least, indent + table.least());
        most = Math.max(most, indent + table.most());
        continue;
      }
      measure(piece);
      run = piece.kind == Piece.BREAK ? 0 : run + piece.place.width;
      least = Math.max(least, indent + piece.place.width);
      most = Math.max(most, indent + run);
    }
  }

  private void measure(Piece piece) {
    piece.font = piece.look.getFont(display.getFont(), 0);
    FontMetrics metrics = display.getFontMetrics(piece.font);
    piece.place.set(
      0,
      0,
      piece.kind == Piece.WORD ? metrics.getTextWidth(piece.text) : 0,
      piece.kind == Piece.ANCHOR ? 0 : metrics.getHeight()
    );
    if (piece.image != null) piece.place.set(0, 0, piece.image.getWidth(), piece.image.getHeight());
  }

  /** Gives each piece its place, and returns the height. */
  int place(int left, int top, int width) {
    right = left + width;
    bottom = top;
    int x = left;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      int start = left + piece.look.leftMarginShift;
      if (piece.kind == Piece.TABLE) {
        finishLine();
        bottom += tables.get(piece).place(start, bottom, right - start);
        i += tables.get(piece).length - 1;
        continue;
      }
      Rect place = piece.place;
      if (piece.kind == Piece.RULE) place.width = right - start;
      if (place.width > 0 && x > start && x + place.width > right) finishLine();
      place.x = line.isEmpty() ? start : Math.max(x, start);
      x = place.x + place.width;
      line.add(piece);
      if (piece.kind == Piece.BREAK) finishLine();
    }
    finishLine();
    return bottom - top;
  }

  void moveDown(int distance) {
    for (Piece piece : pieces) piece.place.y += distance;
  }

  /** Aligns one line's pieces and puts them on a common baseline. */
  private void finishLine() {
    if (line.isEmpty()) return;
    int above = 0;
    int below = 0;
    for (Piece piece : line) {
      above = Math.max(above, ascentOf(piece));
      below = Math.max(below, piece.place.height - ascentOf(piece));
    }
    Piece last = line.get(line.size() - 1);
    int shift = shiftFor(last.look.lineFlags, right - last.place.x - last.place.width);
    for (Piece piece : line) {
      piece.place.x += shift;
      piece.place.y = piece.kind == Piece.ANCHOR ? bottom : bottom + above - ascentOf(piece);
    }
    bottom += above + below;
    line.clear();
  }

  static int shiftFor(int lineFlags, int spare) {
    return Math.max(
      0,
      lineFlags == TextFormatter.LINE_CENTERED ? spare / 2 : lineFlags == TextFormatter.LINE_RIGHT_ALIGNED ? spare : 0
    );
  }

  private int ascentOf(Piece piece) {
    return piece.image != null || piece.kind == Piece.ANCHOR
      ? piece.place.height
      : display.getFontMetrics(piece.font).getAscent();
  }
}
