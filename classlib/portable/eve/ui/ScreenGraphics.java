package eve.ui;

import eve.fx.BufferedGraphics;
import eve.fx.Graphics;
import eve.fx.Point;
import eve.fx.Rect;
import evemaker.screen.NativeWindow;

/** Draws straight into a window, which needs no second buffer. */
final class ScreenGraphics extends BufferedGraphics {

  private final Control control;
  private final Rect visible;
  private final Graphics graphics;

  private ScreenGraphics(Control control, NativeWindow peer, Rect visible) {
    this.control = control;
    this.visible = visible;
    graphics = Painter.graphics(peer, visible);
    Point origin = control.getPosInParent(null);
    graphics.translate(origin.x, origin.y);
    graphics.setFont(control.getFont());
  }

  static BufferedGraphics open(Control control, Rect area) {
    Rect visible = Painter.visibleArea(control, area);
    Window window = control.getWindow();
    NativeWindow peer = window == null ? null : window.peer;
    return visible == null || peer == null || control.hasModifier(Control.Invisible, true)
      ? null
      : new ScreenGraphics(control, peer, visible);
  }

  public Graphics getGraphics() {
    return graphics;
  }

  public Graphics getOriginal() {
    return graphics;
  }

  public void flush() {
    Window window = control.getWindow();
    if (window == null) return;
    boolean locked = Painter.lock();
    try {
      Painter.paintAbove(control, window, visible, false);
    } finally {
      Painter.unlock(locked);
    }
  }

  public void release() {
    flush();
  }
}
