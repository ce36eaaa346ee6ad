package eve.ui;

import eve.fx.Dimension;
import eve.fx.Rect;
import eve.sys.Handle;
import eve.ui.event.FrameEvent;
import java.util.Vector;

/** The frames that are open in all windows, and which of them may have input. */
final class Layers {

  private static final Vector<Frame> OPEN = new Vector<>();
  private static final Vector<Control> BLOCKED = new Vector<>();

  private Layers() {}

  static void block(Control control) {
    BLOCKED.add(control);
  }

  static void unblock(Object control) {
    BLOCKED.remove(control);
  }

  static Frame[] all() {
    return OPEN.toArray(new Frame[0]);
  }

  /** The newest modal frame that was opened after the control's own, or null. */
  static Frame blocker(Control control) {
    if (Gui.disableModalProtection) return null;
    Frame own = control.layer();
    Frame[] frames = all();
    for (int i = frames.length - 1; i >= 0 && frames[i] != own; i--) {
      if (frames[i].modal && ((own != null && own.isOpen) || frames[i].getWindow() != control.getWindow())) {
        return frames[i];
      }
    }
    return null;
  }

  static boolean takesInput(Control control) {
    for (Object each : BLOCKED.toArray()) {
      if (((Control) each).contains(control)) return false;
    }
    if (Gui.hasInputPanel() && SoftKeyboard.owns(control)) return true;
    return (SoftKeyStrip.frame() != null && control.layer() == SoftKeyStrip.frame()) || blocker(control) == null;
  }

  static Frame top(Window window) {
    for (Control each = window.tail; each != null; each = each.prev) {
      if (each instanceof Frame && ((Frame) each).isOpen) return (Frame) each;
    }
    return window.contents;
  }

  /** Shows a frame, in a window of its own if the options, or the lack of a parent, call for one. */
  static void open(Frame frame, Container parent, int options, boolean modal) {
    if (frame.isOpen) return;
    Container wanted = Gui.checkParent(parent, options);
    Window host = wanted == null ? null : wanted.getWindow();
    if (host != null && host.peer == null) host = null;
    boolean popup = frame.isPopup() || (options & Gui.PUTTING_POPUP) != 0;
    frame.modal = modal && !popup;
    frame.displayOptions = options;
    frame.focus = null;
    frame.returnFocus = Focus.current;
    if (!popup) closePopups(Window.inFront, null);
    if (Desktop.singleWindow && host == null) {
      host = Application.screen();
      boolean first = top(host) == host.contents;
      if (first || frame.wantsWholeScreen()) {
        frame.displayOptions = Gui.FILL_FRAME;
      } else {
        frame.displayOptions = options | Gui.CENTER_FRAME;
      }
    }
    boolean ownWindow = !Desktop.singleWindow && (host == null || (options & Gui.NEW_WINDOW) != 0);
    if (!ownWindow) {
      attach(frame, host, false);
      Dimension size = frame.getPreferredSize(null);
      ownWindow =
        !Desktop.singleWindow &&
        !popup &&
        frame instanceof FormFrame &&
        (options & Gui.FILL_FRAME) == 0 &&
        (size.width > host.width || size.height > host.height);
      if (ownWindow) host.remove(frame);
    }
    if (ownWindow) {
      host = frame.newWindow();
      frame.displayOptions = Gui.FILL_FRAME;
      attach(frame, host, true);
    }
    frame.isOpen = true;
    frame.getOpenState().set(Handle.Running);
    if (ownWindow) {
      host.openAround(frame);
    } else {
      place(frame);
    }
    // Only now, so that a form whose layout throws does not stay modal over the others.
    if (!popup) announce(topmost(), FrameEvent.NOT_ON_TOP);
    OPEN.add(frame);
    if (!popup && Gui.hasInputPanel()) SoftKeyboard.keepOnTop(host);
    if (!ownWindow && !Gui.dontPaintNextFrame) host.repaintNow(null, frame.extent());
    Gui.dontPaintNextFrame = false;
    if (!popup) announce(frame, FrameEvent.NOW_ON_TOP);
    if (frame.modal) EventLoop.handOver();
    if (popup) {
      frame.opened();
    } else {
      host.loop.post(frame::opened);
    }
  }

  /** The newest frame that is not a pop-up, or null. */
  private static Frame topmost() {
    Frame found = null;
    for (Frame each : all()) {
      if (!each.isPopup()) found = each;
    }
    return found;
  }

  private static void announce(Frame frame, int type) {
    if (frame != null && Gui.sendFrameOnTopEvents) frame.postEvent(new FrameEvent(type, frame));
  }

  private static void attach(Frame frame, Window host, boolean ownWindow) {
    frame.closeWindow = ownWindow;
    frame.prepare();
    host.add(frame);
    frame.forgetSizes();
    frame.make(false);
  }

  /** Gives a frame the place in its window that its options ask for. */
  static void place(Frame frame) {
    Window window = frame.getWindow();
    if (window == null) return;
    Rect room = window.clientArea();
    room.height = Math.min(room.height, frame.lowestEdge);
    int options = frame.displayOptions;
    if ((options & Gui.FILL_FRAME) != 0) {
      frame.setRect(room.x, room.y, room.width, room.height);
      return;
    }
    Dimension size =
      frame.width > 0 && frame.height > 0 && (options & Gui.CENTER_FRAME) == 0
        ? frame.getSize(null)
        : frame.getPreferredSize(null);
    int width = (options & Gui.FILL_WIDTH) != 0 ? room.width : Math.min(size.width, room.width);
    int height = (options & Gui.FILL_HEIGHT) != 0 ? room.height : Math.min(size.height, room.height);
    boolean centred = (options & Gui.CENTER_FRAME) != 0;
    int x = centred ? (room.width - width) / 2 : Math.max(0, Math.min(frame.x, room.width - width));
    int y = centred ? (room.height - height) / 2 : Math.max(0, Math.min(frame.y, room.height - height));
    frame.setRect(x, y, width, height);
  }

  static void close(Frame frame) {
    boolean wasOnTop = topmost() == frame;
    if (!OPEN.remove(frame)) return;
    if (wasOnTop) {
      announce(frame, FrameEvent.NOT_ON_TOP);
      announce(topmost(), FrameEvent.NOW_ON_TOP);
    }
    Window window = frame.getWindow();
    if (!frame.isPopup()) closePopups(window, frame);
    frame.postEvent(new FrameEvent(FrameEvent.CLOSED, frame));
    Rect area = frame.extent();
    frame.isOpen = false;
    boolean hadFocus = frame.contains(Focus.current);
    if (hadFocus) Focus.set(null, Control.ByFrameChange);
    if (window != null) {
      window.remove(frame);
      if (frame.closeWindow) {
        window.close();
      } else {
        window.repaintNow(null, area);
      }
    }
    frame.lowestEdge = Integer.MAX_VALUE;
    if (frame.controlsToRefresh != null) {
      for (Object each : frame.controlsToRefresh.toArray()) ((Control) each).repaintNow();
    }
    frame.getOpenState().set(Handle.Succeeded);
    Control back = frame.returnFocus;
    frame.returnFocus = null;
    if ((hadFocus || Focus.current == null) && back != null && back.getWindow() != null) {
      Focus.set(back, Control.ByFrameChange);
    }
    if (!frame.isPopup()) SoftKeyStrip.follow();
  }

  /** Closes the pop-ups that lie above a frame, or with null all of them. */
  static boolean closePopups(Window window, Frame above) {
    boolean closed = false;
    Frame[] frames = all();
    for (int i = frames.length - 1; i >= 0 && frames[i] != above; i--) {
      if (frames[i].isPopup() && frames[i].getWindow() == window) {
        frames[i].popupController.closePopup(PopupController.CLOSE_FOR_NEW_POPUP, 0);
        closed = true;
      }
    }
    return closed;
  }

  static void raise(Frame frame) {
    Window window = frame.getWindow();
    if (window == null || window.tail == frame || !frame.isOpen) return;
    window.add(frame);
    OPEN.remove(frame);
    OPEN.add(frame);
    if (Gui.hasInputPanel()) SoftKeyboard.keepOnTop(window);
    window.repaintNow(null, frame.extent());
  }
}
