package evemaker.awt;

import evemaker.screen.InputEvent;
import evemaker.screen.NativeWindow;
import evemaker.screen.Surface;
import java.awt.Canvas;
import java.awt.Cursor;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.Graphics;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.Arrays;
import java.util.Queue;

/** An AWT window that shows its surface. */
final class AwtWindow implements NativeWindow {

  private static final String[] CURSOR_NAMES = {
    "text",
    "wait",
    "pointer",
    "crosshair",
    "move",
    "ew-resize",
    "ns-resize",
  };
  private static final int[] CURSORS = {
    Cursor.TEXT_CURSOR,
    Cursor.WAIT_CURSOR,
    Cursor.HAND_CURSOR,
    Cursor.CROSSHAIR_CURSOR,
    Cursor.MOVE_CURSOR,
    Cursor.E_RESIZE_CURSOR,
    Cursor.N_RESIZE_CURSOR,
  };

  private final Window window;
  private final Canvas canvas = new SurfaceView();
  private final AwtSurface surface;
  private final AwtInput input;
  // Guarded by the surface.
  private Rectangle changed;
  private int holds;
  private volatile boolean closed;

  AwtWindow(int width, int height, int style, AwtWindow owner, Queue<InputEvent> events) {
    window = create(style, owner == null ? null : owner.window);
    surface = new AwtSurface(width, height, window.getGraphicsConfiguration().getDefaultTransform().getScaleX()) {
      @Override
      void changing(Rectangle area) {
        changed = changed == null ? area : changed.union(area);
        showChanges();
      }
    };
    canvas.setPreferredSize(new Dimension(width, height));
    canvas.setFocusTraversalKeysEnabled(false);
    window.add(canvas);
    input = new AwtInput(this, events);
    input.listenTo(window, canvas);
  }

  public Surface surface() {
    return surface;
  }

  public void hold() {
    synchronized (surface) {
      holds++;
    }
  }

  public void release() {
    synchronized (surface) {
      holds = Math.max(holds - 1, 0);
      showChanges();
    }
  }

  public void setVisible(boolean visible) {
    if (visible && !window.isDisplayable()) window.pack();
    window.setVisible(visible);
    if (visible) canvas.requestFocus();
  }

  public void setTitle(String title) {
    if (window instanceof Frame) ((Frame) window).setTitle(title);
    if (window instanceof Dialog) ((Dialog) window).setTitle(title);
  }

  public void setIcon(Surface icon) {
    window.setIconImage(((AwtSurface) icon).image());
  }

  /** AWT has one name for all its windows, which ToolkitName has given it. */
  public void setClassName(String name) {}

  public void acceptDroppedFiles(boolean accept) {
    canvas.setDropTarget(accept ? input.fileDropTarget() : null);
  }

  public void minimize() {
    if (window instanceof Frame) ((Frame) window).setState(Frame.ICONIFIED);
  }

  public void setBounds(int x, int y, int width, int height) {
    surface.resize(Math.max(width, 1), Math.max(height, 1));
    canvas.setPreferredSize(new Dimension(surface.width(), surface.height()));
    if (!window.isDisplayable()) {
      // Made in its place: X reports a window's first position later, and AWT would take that for a move.
      window.setLocation(x, y);
      window.pack();
    }
    Insets frame = window.getInsets();
    window.setLocation(x < 0 ? x : Math.max(x - frame.left, 0), y < 0 ? y : Math.max(y - frame.top, 0));
    window.pack();
  }

  public int[] bounds() {
    Insets frame = window.getInsets();
    return new int[] { window.getX() + frame.left, window.getY() + frame.top, surface.width(), surface.height() };
  }

  public void toFront() {
    window.toFront();
  }

  public void setCursor(String name) {
    int index = Arrays.asList(CURSOR_NAMES).indexOf(name);
    canvas.setCursor(Cursor.getPredefinedCursor(index < 0 ? Cursor.DEFAULT_CURSOR : CURSORS[index]));
  }

  public void close() {
    closed = true;
    window.dispose();
  }

  /** Whether to deliver the event. The surface is resized here, on the thread that will paint it next. */
  boolean accept(InputEvent event) {
    if (closed || event.type != InputEvent.RESIZED) return !closed;
    event.x = canvas.getWidth();
    event.y = canvas.getHeight();
    if (event.x < 1 || event.y < 1 || (event.x == surface.width() && event.y == surface.height())) return false;
    surface.resize(event.x, event.y);
    return true;
  }

  private void showChanges() {
    if (holds > 0 || changed == null) return;
    canvas.repaint(changed.x, changed.y, changed.width, changed.height);
    changed = null;
  }

  private static Window create(int style, Window owner) {
    if ((style & POPUP) != 0) {
      Window popup = new Window(owner);
      popup.setType(Window.Type.POPUP);
      popup.setFocusableWindowState(false);
      return popup;
    }
    if (owner == null) {
      Frame frame = new Frame();
      frame.setUndecorated((style & DECORATED) == 0);
      frame.setResizable((style & RESIZABLE) != 0);
      return frame;
    }
    Dialog dialog = new Dialog(owner);
    dialog.setUndecorated((style & DECORATED) == 0);
    dialog.setResizable((style & RESIZABLE) != 0);
    return dialog;
  }

  private final class SurfaceView extends Canvas {

    @Override
    public void update(Graphics graphics) {
      paint(graphics);
    }

    @Override
    public void paint(Graphics graphics) {
      synchronized (surface) {
        if (holds == 0) graphics.drawImage(surface.image(), 0, 0, surface.width(), surface.height(), null);
        else changed = new Rectangle(surface.width(), surface.height());
      }
    }
  }
}
