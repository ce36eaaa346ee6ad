package evemaker.desktop.raster;

import evemaker.desktop.Host;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;

/**
 * The texts on a surface, by which a script finds its way through a program that is off screen. Each remembers how it
 * looked, and counts as there for as long as the pixels mostly agree, however it may be painted over.
 */
public final class DrawnTexts {

  static final boolean ARE_WANTED = Host.IS_OFF_SCREEN;
  /** A caret or an underline must not remove a text. */
  private static final double MOST = 0.6;

  public static final class Text {

    public final String text;
    /** The part that was not clipped away. */
    public final Rectangle area;
    private final Rectangle whole;
    private final int color;
    private final int[] look;

    private Text(String text, Rectangle whole, Rectangle area, int color, int[] look) {
      this.text = text;
      this.whole = whole;
      this.area = area;
      this.color = color;
      this.look = look;
    }
  }

  private final Pixels pixels;
  private final List<Text> texts = new ArrayList<>();

  DrawnTexts(Pixels pixels) {
    this.pixels = pixels;
  }

  /** Styled text is drawn word by word. Words that touch are joined, unless one stands out by its colour, as a link does. */
  public synchronized List<Text> visible() {
    List<Text> pieces = within(new Rectangle(pixels.width, pixels.height));
    pieces.sort((a, b) -> a.whole.x - b.whole.x);
    List<Text> joined = new ArrayList<>();
    for (Text piece : pieces) {
      int at = joined.size() - 1;
      while (at >= 0 && !continues(joined.get(at), piece)) at--;
      Text start = at < 0 ? null : joined.remove(at);
      joined.add(
        start == null
          ? piece
          : new Text(
              start.text + piece.text,
              start.whole.union(piece.whole),
              start.area.union(piece.area),
              piece.color,
              null
            )
      );
    }
    return joined;
  }

  private static boolean continues(Text start, Text next) {
    int gap = next.whole.x - (start.whole.x + start.whole.width);
    return gap >= -2 && gap <= 0 && start.whole.y == next.whole.y && start.color == next.color;
  }

  /** Those that can be seen in the area. */
  synchronized List<Text> within(Rectangle area) {
    texts.removeIf(each -> each.area.intersects(area) && !isIntact(each));
    List<Text> found = new ArrayList<>(texts);
    found.removeIf(each -> !each.area.intersects(area));
    return found;
  }

  /** Follows a copy of pixels that has moved them by dx and dy, into the area. */
  void addCopies(List<Text> copied, int dx, int dy, Rectangle area) {
    for (Text each : copied)
      add(each.text, each.color, moved(each.whole, dx, dy), moved(each.area, dx, dy).intersection(area));
  }

  synchronized void add(String text, int color, Rectangle whole, Rectangle clip) {
    Rectangle area = whole.intersection(clip).intersection(new Rectangle(pixels.width, pixels.height));
    if (area.isEmpty() || text.trim().isEmpty()) return;
    for (int i = texts.size() - 1; i >= 0; i--) {
      Text old = texts.get(i);
      if (!old.whole.intersects(whole)) continue;
      // A text is often painted again in part.
      boolean isSame = old.text.equals(text) && old.whole.equals(whole);
      if (isSame) area = area.union(old.area);
      if (isSame || covers(area, old.area) || (old.whole.x == whole.x && old.whole.y == whole.y)) texts.remove(i);
    }
    texts.add(new Text(text, whole, area, color, lookOf(area)));
  }

  /** Judged by the edges within it, so that a plain background counts for nothing. */
  private boolean isIntact(Text text) {
    int[] then = text.look;
    int[] now = lookOf(text.area);
    int edges = 0;
    int kept = 0;
    for (int at = 1; at < now.length; at++) {
      if (then[at] == then[at - 1]) continue;
      edges++;
      if (now[at] == then[at] && now[at - 1] == then[at - 1]) kept++;
    }
    return kept > edges * MOST;
  }

  private int[] lookOf(Rectangle area) {
    int[] look = new int[area.width * area.height];
    for (int row = 0; row < area.height; row++) pixels.read(area.x, area.y + row, area.width, look, row * area.width);
    return look;
  }

  private static Rectangle moved(Rectangle area, int dx, int dy) {
    return new Rectangle(area.x + dx, area.y + dy, area.width, area.height);
  }

  private static boolean covers(Rectangle cover, Rectangle area) {
    Rectangle shared = cover.intersection(area);
    return !shared.isEmpty() && shared.width * shared.height >= area.width * area.height * MOST;
  }
}
