package eve.ui;

import eve.fx.Color;
import eve.fx.Graphics;
import eve.fx.Rect;
import evemaker.ui.Theme;

/** The edge and the shadow that set a dialog or a menu off from what lies behind it. */
final class Shadow {

  /** How far the shadow goes beyond the frame. */
  static final int REACH = 12;

  private static final int DROP = 3;
  private static final Color LAYER = new Color(0x10, 0x18, 0x28, 9);
  private static final Color EDGE = new Color(0x10, 0x18, 0x28, 96);

  private Shadow() {}

  /** What is behind must have just been painted, or the shadow would deepen each time. */
  static void paint(Frame frame, Graphics g, Rect area) {
    if (area.getIntersection(frame.getRect(), null).equals(area) || !area.intersects(frame.extent())) return;
    int depth = frame.isPopup() ? 4 : REACH - DROP;
    Rect clip = g.reduceClip(area);
    g.setColor(LAYER);
    for (int i = 1; i <= depth; i++) {
      g.fillRoundRect(frame.x - i, frame.y - i + depth / 3, frame.width + 2 * i, frame.height + 2 * i, i + 1);
    }
    if (!frame.isPopup()) Theme.frame(g, frame.x - 1, frame.y - 1, frame.width + 2, frame.height + 2, EDGE);
    g.restoreClip(clip);
  }
}
