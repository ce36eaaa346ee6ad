package eve.ui;

import eve.fx.DisplayLine;
import eve.fx.FontMetrics;
import eve.fx.FormattedTextSpecs;
import eve.fx.Point;
import java.util.ArrayList;

/** A chain of display lines as an array, with where each starts in the text. */
final class PadLines {

  private final ArrayList<DisplayLine> lines = new ArrayList<>();
  private final int[] starts;
  private int widest = -1;

  PadLines(DisplayLine first) {
    for (DisplayLine each = first; each != null; each = (DisplayLine) each.next) lines.add(each);
    starts = new int[lines.size()];
    for (int i = 1; i < starts.length; i++) starts[i] = starts[i - 1] + lines.get(i - 1).trueLength();
  }

  static DisplayLine last(DisplayLine first) {
    DisplayLine last = first;
    while (last != null && last.next != null) last = (DisplayLine) last.next;
    return last;
  }

  int count() {
    return starts.length;
  }

  DisplayLine get(int line) {
    return line >= 0 && line < starts.length ? lines.get(line) : null;
  }

  int positionOf(int character, int line) {
    if (starts.length == 0 || line < 0) return 0;
    int within = Math.min(line, starts.length - 1);
    int length = lines.get(within).length();
    return starts[within] + (line > within ? length : Math.max(0, Math.min(character, length)));
  }

  Point locate(int position) {
    int low = 0;
    for (int high = starts.length - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (starts[middle] <= position) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return starts.length == 0 ? new Point() : new Point(Math.min(position - starts[low], lines.get(low).length()), low);
  }

  int widest(FontMetrics metrics, FormattedTextSpecs format) {
    if (widest >= 0) return widest;
    int found = 0;
    for (DisplayLine each : lines) {
      found = Math.max(found, FormattedTextSpecs.getWidthAndPositions(each.line, format, metrics, false));
    }
    return (widest = found);
  }
}
