package eve.ui;

import eve.fx.BackgroundImage;
import eve.fx.BufferedGraphics;
import eve.fx.FontMetrics;
import eve.fx.Graphics;
import eve.fx.Point;
import eve.fx.Rect;
import eve.util.mString;
import evemaker.screen.NativeWindow;
import evemaker.ui.Theme;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;

/** Paints controls into their window, one thread at a time. */
final class Painter {

  private static final ReentrantLock LOCK = new ReentrantLock();
  private static final int PATIENCE_MILLIS = 250;

  private Painter() {}

  /** Gives up after a while, since the thread that is painting may be waiting for a monitor that this one holds. */
  static boolean lock() {
    if (LOCK.tryLock()) return true;
    try {
      return LOCK.tryLock(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  static void unlock(boolean locked) {
    if (locked) LOCK.unlock();
  }

  /** The part of an area of a control that its parents let show, in the window's coordinates, or null. */
  static Rect visibleArea(Control control, Rect area) {
    int left = area.x;
    int top = area.y;
    int right = left + area.width;
    int bottom = top + area.height;
    for (Control each = control; each != null; each = each.parent) {
      left = Math.max(left, 0);
      top = Math.max(top, 0);
      right = Math.min(right, each.width);
      bottom = Math.min(bottom, each.height);
      if (left >= right || top >= bottom) return null;
      if (each instanceof Window) {
        return ((Window) each).peer == null ? null : new Rect(left, top, right - left, bottom - top);
      }
      if (each.parent != null && !each.parent.shows(each)) return null;
      left += each.x;
      right += each.x;
      top += each.y;
      bottom += each.y;
    }
    return null;
  }

  static void paintLater(Control control, Rect area) {
    Rect visible = visibleArea(control, area);
    Window window = control.getWindow();
    if (visible != null && window != null) window.invalidate(visible);
  }

  static void paint(Control control, Rect area) {
    Window window = control.getWindow();
    Rect visible = visibleArea(control, area);
    NativeWindow peer = window == null ? null : window.peer;
    if (visible == null || peer == null || window.layingOut) return;
    if (!lock()) {
      window.invalidate(visible);
      return;
    }
    peer.hold();
    try {
      Frame layer = control.layer();
      boolean showsThrough =
        control.hasModifier(Control.Transparent | Control.Invisible, true) || (layer != null && layer.alpha < 1);
      if (control == window || showsThrough) {
        window.repaintNow(graphics(peer, visible), visible);
        paintAbove(window, window, visible, true);
      } else {
        paintAlone(control, peer, visible);
        paintAbove(control, window, visible, true);
      }
    } finally {
      peer.release();
      unlock(true);
    }
  }

  private static void paintAlone(Control control, NativeWindow peer, Rect visible) {
    Point origin = control.getPosInParent(null);
    Graphics g = graphics(peer, visible);
    Control behind = control.parent;
    if (behind != null) {
      Point corner = behind.getPosInParent(null);
      g.translate(corner.x, corner.y);
      background(behind, g);
      g.translate(-corner.x, -corner.y);
    }
    g.translate(origin.x, origin.y);
    control.repaintNow(g, new Rect(visible.x - origin.x, visible.y - origin.y, visible.width, visible.height));
  }

  /** Restores the menus, dialogs and tips that lie over what was just drawn. */
  static void paintAbove(Control control, Window window, Rect area, boolean withShadows) {
    NativeWindow peer = window.peer;
    Frame layer = control.layer();
    if (peer == null) return;
    for (Control above = layer == null ? null : layer.next; above != null; above = above.next) {
      paintLayer(above, graphics(peer, area), area, withShadows);
    }
    Sprite sprite = window.sprite;
    if (sprite != null) sprite.paint(graphics(peer, area));
  }

  /** Paints one of a window's frames. */
  static void paintLayer(Control layer, Graphics g, Rect area, boolean withShadow) {
    Frame floating = layer instanceof Frame && ((Frame) layer).floats() ? (Frame) layer : null;
    if (floating != null && floating.alpha < 1) {
      paintTranslucent(floating, g, area);
      return;
    }
    if (floating != null && withShadow) Shadow.paint(floating, g, area);
    paintChild(layer, g, area.x, area.y, area.width, area.height);
  }

  private static void paintTranslucent(Frame frame, Graphics g, Rect area) {
    BufferedGraphics buffer = new BufferedGraphics(g, area);
    buffer.createAlphaLayer(Math.max(0, frame.alpha));
    paintChild(frame, buffer.getGraphics(), area.x, area.y, area.width, area.height);
    buffer.release();
  }

  static Graphics graphics(NativeWindow peer, Rect clip) {
    Graphics g = new Graphics(peer.surface());
    g.setClip(clip.x, clip.y, clip.width, clip.height);
    return g;
  }

  static void paintChild(Control child, Graphics g, int x, int y, int width, int height) {
    int childX = child.x;
    int childY = child.y;
    int left = Math.max(x, childX);
    int top = Math.max(y, childY);
    int right = Math.min(x + width, childX + child.width);
    int bottom = Math.min(y + height, childY + child.height);
    Container parent = child.parent;
    if (left >= right || top >= bottom || parent == null || !parent.shows(child)) return;
    Rect clip = g.reduceClip(left, top, right - left, bottom - top, new Rect());
    g.translate(childX, childY);
    try {
      child.repaintNow(g, new Rect(left - childX, top - childY, right - left, bottom - top));
    } catch (RuntimeException fault) {
      // One faulty control must not leave the rest of the window blank.
      fault.printStackTrace();
    } finally {
      g.translate(-childX, -childY);
      g.restoreClip(clip);
    }
  }

  /** Fills a control with its colour, or with its part of the nearest background image. */
  static void background(Control control, Graphics g) {
    Theme.fill(g, 0, 0, control.width, control.height, control.getBackground());
    int x = 0;
    int y = 0;
    for (Control each = control; each != null; each = each.parent) {
      Object picture = each.getTag(Control.TAG_BACKGROUND_IMAGE, null);
      if (picture instanceof BackgroundImage) {
        Rect clip = g.reduceClip(0, 0, control.width, control.height, new Rect());
        ((BackgroundImage) picture).display(g, x, y, each.width, each.height);
        g.restoreClip(clip);
        return;
      }
      if (each.backGround != null) return;
      x -= each.x;
      y -= each.y;
    }
  }

  /** Draws one line, with the letter of a hot key underlined. */
  static void label(Graphics g, FontMetrics metrics, String text, int hotKey, int x, int y) {
    g.drawText(text, x, y);
    int key = hotKey & 0xffffff;
    if (key == 0 || key > 0xffff || Gui.noHotLabels) return;
    int at = text.toLowerCase().indexOf(Character.toLowerCase((char) key));
    if (at < 0 || at >= text.length()) return;
    g.fillRect(
      x + metrics.getTextWidth(text.substring(0, at)),
      y + metrics.getAscent() + 1,
      metrics.getCharWidth(text.charAt(at)),
      1
    );
  }

  /** Where something starts that is placed in some room by the given bits of an anchor. */
  static int offset(int room, int size, int anchor, int nearBit, int farBit) {
    return (anchor & nearBit) != 0 ? 0 : (anchor & farBit) != 0 ? room - size : (room - size) / 2;
  }

  static int alignX(int room, int size, int anchor) {
    return offset(room, size, anchor, Control.LEFT, Control.RIGHT);
  }

  static int alignY(int room, int size, int anchor) {
    return offset(room, size, anchor, Control.TOP, Control.BOTTOM);
  }

  static String[] lines(String text) {
    if (text == null || text.indexOf('\n') < 0) {
      return new String[] { text == null ? "" : text };
    }
    return mString.split(text.replace("\r", ""), '\n');
  }

  static int widest(FontMetrics metrics, String[] lines) {
    int widest = 0;
    for (String line : lines) widest = Math.max(widest, metrics.getTextWidth(line));
    return widest;
  }
}
