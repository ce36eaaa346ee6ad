package eve.fx.points;

import eve.fx.AlignmentConstants;
import eve.fx.Dimension;
import eve.util.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lays out the rows and columns of a PrintCellPanel. */
final class PrintGrid implements AlignmentConstants {

  private final PrintCellPanel panel;
  private final Grid grid;

  PrintGrid(PrintCellPanel panel, Grid grid) {
    this.panel = panel;
    this.grid = grid;
  }

  double preferredSize(boolean across) {
    return sum(preferredTracks(across), 0, Integer.MAX_VALUE);
  }

  void place(PointRect area) {
    double[] columns = stretchedTracks(true, area.width);
    double[] rows = stretchedTracks(false, area.height);
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < columns.length; column++) {
        PrintCell cell = (PrintCell) grid.objectAt(row, column);
        if (cell == null) continue;
        PointInsets insets = insetsOf(cell);
        double width = sum(columns, column, spanOf(cell, true)) - insets.left - insets.right;
        double height = sum(rows, row, spanOf(cell, false)) - insets.top - insets.bottom;
        fit(
          cell,
          new PointRect(
            area.x + sum(columns, 0, column) + insets.left,
            area.y + sum(rows, 0, row) + insets.top,
            width,
            height
          )
        );
      }
    }
  }

  private static void fit(PrintCell cell, PointRect room) {
    double[] sizes = cell.getSizes(null);
    double width = (cell.constraints & (room.width > sizes[0] ? HEXPAND : HCONTRACT)) == 0 ? sizes[0] : room.width;
    double height = (cell.constraints & (room.height > sizes[1] ? VEXPAND : VCONTRACT)) == 0 ? sizes[1] : room.height;
    PointRect place = new PointRect(
      0,
      0,
      PrintCell.within(width, sizes[2], sizes[4]),
      PrintCell.within(height, sizes[3], sizes[5])
    );
    PointGraphics.anchor(place, room, cell.constraints);
    cell.setRect(place.x, place.y, place.width, place.height);
  }

  private double[] preferredTracks(boolean across) {
    double[] tracks = new double[across ? grid.columns : grid.rows];
    // Cells that span go last, and widen their final track by what is still lacking.
    for (boolean spanning : new boolean[] { false, true }) {
      for (int track = 0; track < tracks.length; track++) {
        for (PrintCell cell : cellsOf(track, across)) {
          int span = Math.min(spanOf(cell, across), tracks.length - track);
          if (spanning != span > 1) continue;
          PointInsets insets = insetsOf(cell);
          double needed =
            cell.getSizes(null)[across ? 0 : 1] + (across ? insets.left + insets.right : insets.top + insets.bottom);
          tracks[track + span - 1] += Math.max(needed - sum(tracks, track, span), 0);
        }
      }
    }
    if (across ? panel.equalWidths : panel.equalHeights) {
      double largest = 0;
      for (double track : tracks) largest = Math.max(largest, track);
      Arrays.fill(tracks, largest);
    }
    return tracks;
  }

  /** The tracks that may change share the difference in proportion to their preferred sizes. */
  private double[] stretchedTracks(boolean across, double available) {
    double[] tracks = preferredTracks(across);
    double difference = available - sum(tracks, 0, tracks.length);
    int permission = across ? (difference > 0 ? HGROW : HSHRINK) : difference > 0 ? VGROW : VSHRINK;
    List<Integer> flexible = new ArrayList<>();
    double total = 0;
    for (int track = 0; track < tracks.length; track++) {
      int constraints = 0;
      for (PrintCell cell : cellsOf(track, across)) constraints |= cell.constraints;
      if ((constraints & permission) == 0) continue;
      flexible.add(track);
      total += tracks[track];
    }
    for (int track : flexible) {
      tracks[track] = Math.max(
        tracks[track] + (total == 0 ? difference / flexible.size() : (difference * tracks[track]) / total),
        0
      );
    }
    return tracks;
  }

  private List<PrintCell> cellsOf(int track, boolean isColumn) {
    List<PrintCell> cells = new ArrayList<>();
    for (int other = 0; other < (isColumn ? grid.rows : grid.columns); other++) {
      Object cell = isColumn ? grid.objectAt(other, track) : grid.objectAt(track, other);
      if (cell != null) cells.add((PrintCell) cell);
    }
    return cells;
  }

  private PointInsets insetsOf(PrintCell cell) {
    return (PointInsets) panel.getControlTag(TAG_INSETS, cell, new PointInsets());
  }

  /** A span below one reaches to the end. */
  private int spanOf(PrintCell cell, boolean across) {
    Dimension span = (Dimension) panel.getControlTag(TAG_SPAN, cell, new Dimension(1, 1));
    int count = across ? span.width : span.height;
    return count < 1 ? Integer.MAX_VALUE : count;
  }

  private static double sum(double[] tracks, int start, int count) {
    double total = 0;
    for (int i = start; i < tracks.length && i - start < count; i++) total += tracks[i];
    return total;
  }
}
