package evemaker.desktop.window;

import static java.awt.event.MouseEvent.*;

import evemaker.desktop.HostToolkit;
import evemaker.desktop.transfer.Drag;
import evemaker.screen.InputEvent;
import evemaker.screen.NativeWindow;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Window;
import java.awt.event.FocusEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.peer.MouseInfoPeer;
import sun.awt.AWTAccessor;

/** Makes AWT's mouse events for heavyweights, and shows the cursor. AWT passes them on to lightweights. */
public final class Pointer implements MouseInfoPeer {

  public static final Pointer INSTANCE = new Pointer();
  public static final int MULTI_CLICK_MS = 500;
  /** How far the pointer may slip within a click. */
  private static final int SLACK = 4;
  private static final int ROWS_PER_NOTCH = 3;
  /** By the types of Cursor. Hosts have none for corners. */
  private static final String[] CURSORS =
    "default crosshair text wait move move move move ns-resize ns-resize ew-resize ew-resize pointer move".split(" ");

  /** On the screen. */
  private volatile Point place = new Point();
  private volatile HeavyPeer<?> entered;
  private volatile int buttons;
  private volatile boolean isCursorDue;
  /** Gets the events for as long as a button is down. */
  private HeavyPeer<?> pressed;
  private boolean isPressedInInsets;
  private HeavyPeer<?> lastInsets;
  private Point pressPlace = new Point();
  private long pressTime;
  private int pressButton;
  private int clicks;
  private boolean hasDragged;

  public int fillPointWithCoords(Point point) {
    point.setLocation(place);
    return 0;
  }

  public boolean isWindowUnderMouse(Window window) {
    HeavyPeer<?> under = entered;
    return under != null && under.window.target == window;
  }

  public boolean isPressed() {
    return buttons != 0;
  }

  void handle(TopPeer window, InputEvent event) {
    int keys = Input.modifiersOf(event);
    if (event.type == InputEvent.POINTER_LEFT) {
      if (entered != null && entered.window == window) enter(null, keys);
      return;
    }
    // A window that was hidden under the finger never hears it lift.
    if (pressed != null && pressed.window != window) buttons = 0;
    if (
      buttons == 0 && (event.type == InputEvent.POINTER_DOWN || !isWindowUnderMouse(window.target))
    ) window.readPlace();
    place = new Point(window.bounds.x + event.x, window.bounds.y + event.y);
    boolean isOver = window.blocker == null && window.bounds.contains(place);
    enter(isOver ? window.peerAt(event.x, event.y) : null, keys);
    if (event.type == InputEvent.WHEEL) turnWheel(event.detail, keys);
    else if (event.type == InputEvent.POINTER_MOVED) move(keys);
    else if (event.detail > BUTTON3) return;
    else if (event.type == InputEvent.POINTER_DOWN) press(window, event.detail, keys);
    else release(event.detail, keys);
    updateCursorSoon();
  }

  private void enter(HeavyPeer<?> peer, int keys) {
    if (peer == entered) return;
    if (entered != null) send(entered, entered == lastInsets, MOUSE_EXITED, keys, NOBUTTON);
    entered = peer;
    if (peer != null) send(peer, false, MOUSE_ENTERED, keys, NOBUTTON);
  }

  private void move(int keys) {
    Drag drag = Drag.current;
    Point now = place;
    if (drag != null) {
      EventQueue.invokeLater(() -> drag.moveTo(now, keys));
    } else if (buttons != 0) {
      hasDragged |= now.distance(pressPlace) > SLACK;
      if (hasDragged || !now.equals(pressPlace)) send(pressed, isPressedInInsets, MOUSE_DRAGGED, keys, NOBUTTON);
    } else if (entered != null) {
      boolean isInInsets = isInInsets(entered);
      if (lastInsets != null && !isInInsets) send(lastInsets, true, MOUSE_EXITED, keys, NOBUTTON);
      lastInsets = isInInsets ? entered : null;
      send(entered, isInInsets, MOUSE_MOVED, keys, NOBUTTON);
    }
  }

  private void press(TopPeer window, int button, int keys) {
    if (window.blocker != null) Focus.INSTANCE.gainedInHost(window);
    if (buttons == 0) {
      if (entered == null) return;
      pressed = entered;
      isPressedInInsets = isInInsets(pressed);
    }
    long now = System.currentTimeMillis();
    clicks =
      button == pressButton && now - pressTime <= MULTI_CLICK_MS && place.distance(pressPlace) <= SLACK
        ? clicks + 1
        : 1;
    pressTime = now;
    pressButton = button;
    pressPlace = place;
    hasDragged = false;
    buttons |= getMaskForButton(button);
    Focus.INSTANCE.take(window);
    Component target = pressed.target;
    if (!isPressedInInsets) {
      EventQueue.invokeLater(() -> {
        if (!target.isFocusOwner() && Focus.shouldFocusOnClick(target)) Focus.requestFocusFor(
          target,
          FocusEvent.Cause.MOUSE_EVENT
        );
      });
    }
    send(pressed, isPressedInInsets, MOUSE_PRESSED, keys, button);
  }

  private void release(int button, int keys) {
    if ((buttons & getMaskForButton(button)) == 0) return;
    buttons &= ~getMaskForButton(button);
    Drag drag = Drag.current;
    Point now = place;
    if (drag != null) EventQueue.invokeLater(() -> drag.drop(now, keys));
    send(pressed, isPressedInInsets, MOUSE_RELEASED, keys, button);
    if (!hasDragged && now.distance(pressPlace) <= SLACK) send(pressed, isPressedInInsets, MOUSE_CLICKED, keys, button);
  }

  private void turnWheel(int notches, int keys) {
    if (entered == null || !entered.isEnabled()) return;
    Point at = within(entered);
    long now = System.currentTimeMillis();
    int kind = MouseWheelEvent.WHEEL_UNIT_SCROLL;
    HostToolkit.post(
      new MouseWheelEvent(
        entered.target,
        MOUSE_WHEEL,
        now,
        keys | buttons,
        at.x,
        at.y,
        place.x,
        place.y,
        1,
        false,
        kind,
        ROWS_PER_NOTCH,
        notches
      )
    );
  }

  private void send(HeavyPeer<?> peer, boolean isForPeer, int id, int keys, int button) {
    if (!peer.isEnabled()) return;
    Point at = within(peer);
    boolean opensMenu = id == MOUSE_PRESSED && button == BUTTON3;
    int count = button == NOBUTTON ? 0 : clicks;
    MouseEvent event = new MouseEvent(
      peer.target,
      id,
      System.currentTimeMillis(),
      keys | buttons,
      at.x,
      at.y,
      place.x,
      place.y,
      count,
      opensMenu,
      button
    );
    if (isForPeer) EventQueue.invokeLater(() -> peer.handleInInsets(event));
    else HostToolkit.post(event);
  }

  private Point within(HeavyPeer<?> peer) {
    Point corner = peer.getLocationOnScreen();
    return new Point(place.x - corner.x, place.y - corner.y);
  }

  private boolean isInInsets(HeavyPeer<?> peer) {
    Point at = within(peer);
    return peer.isInInsets(at.x, at.y);
  }

  /** On the event thread, since finding the component takes AWT's lock. */
  void updateCursorSoon() {
    if (isCursorDue || entered == null) return;
    isCursorDue = true;
    EventQueue.invokeLater(() -> {
      isCursorDue = false;
      HeavyPeer<?> under = entered;
      NativeWindow host = under == null ? null : under.window.host;
      if (host == null || buttons != 0) return;
      Point at = within(under.window);
      Component found = AWTAccessor.getContainerAccessor().findComponentAt(under.window.target, at.x, at.y, false);
      int type = AWTAccessor.getComponentAccessor()
        .getCursor(found != null ? found : under.window.target)
        .getType();
      if (type == 0 && found instanceof java.awt.TextComponent) type = java.awt.Cursor.TEXT_CURSOR;
      host.setCursor(CURSORS[Math.max(type, 0)]);
    });
  }
}
