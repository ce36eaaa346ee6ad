package eve.ui;

import eve.fx.gui.RawEvent;
import eve.fx.gui.WindowSurface;
import eve.sys.TimeOut;
import eve.ui.event.KeyEvent;
import eve.ui.event.PenEvent;
import eve.ui.event.WindowEvent;
import evemaker.screen.InputEvent;
import java.util.ArrayDeque;

/** The queue of a window that is used as a bare WindowSurface. */
final class RawEvents {

  private final WindowSurface surface;
  private final ArrayDeque<RawEvent> waiting = new ArrayDeque<>();
  private int button = -1;
  String[] droppedFiles;

  RawEvents(WindowSurface surface) {
    this.surface = surface;
  }

  synchronized void post(RawEvent event) {
    event.surface = surface;
    waiting.add(event);
    notifyAll();
  }

  synchronized boolean isEmpty() {
    return waiting.isEmpty();
  }

  synchronized boolean take(long millis, RawEvent destination) throws InterruptedException {
    long start = System.currentTimeMillis();
    for (long left = millis; waiting.isEmpty(); left = millis - (System.currentTimeMillis() - start)) {
      if (left <= 0 && millis != TimeOut.Infinite) return false;
      wait(Math.max(0, left));
    }
    destination.copyFrom(waiting.poll());
    return true;
  }

  void postArea(int kind, int x, int y, int width, int height) {
    RawEvent event = new RawEvent();
    event.rawEventType = kind;
    event.x = x;
    event.y = y;
    event.width = width;
    event.height = height;
    post(event);
  }

  void postSize(int width, int height) {
    postArea(RawEvent.RESIZE_EVENT, 0, 0, width, height);
    postArea(RawEvent.PAINT_EVENT, 0, 0, width, height);
  }

  void translate(InputEvent input) {
    WindowSurface modal = WindowSurface.getModal();
    if (input.type == InputEvent.RESIZED) {
      postSize(input.x, input.y);
    } else if (modal != null && modal != surface) {
      if (input.type == InputEvent.POINTER_DOWN) WindowSurface.checkModalActive(surface);
    } else if (input.type == InputEvent.KEY_DOWN || input.type == InputEvent.KEY_UP) {
      for (int key : Keyboard.codesOf(input)) {
        RawEvent event = eventOf(
          input,
          RawEvent.KEY_EVENT,
          input.type == InputEvent.KEY_DOWN ? KeyEvent.KEY_PRESS : KeyEvent.KEY_RELEASE
        );
        event.key = key;
        post(event);
      }
    } else if (input.type <= InputEvent.WHEEL) {
      if (input.type == InputEvent.POINTER_DOWN) button = Pointer.modifierOf(input);
      RawEvent event = eventOf(input, RawEvent.POINTER_EVENT, pointerType(input));
      event.modifiers |= Math.max(0, button);
      if (input.type == InputEvent.POINTER_UP) button = -1;
      post(event);
    } else {
      RawEvent event = eventOf(input, RawEvent.WINDOW_EVENT, windowType(input));
      if (input.type == InputEvent.FILES_DROPPED) event.context = droppedFiles = input.droppedFiles();
      post(event);
    }
  }

  private int pointerType(InputEvent input) {
    switch (input.type) {
      case InputEvent.POINTER_DOWN:
        return PenEvent.PEN_DOWN;
      case InputEvent.POINTER_UP:
        return PenEvent.PEN_UP;
      case InputEvent.POINTER_MOVED:
        return button < 0 ? PenEvent.PEN_MOVE : PenEvent.PEN_DRAG;
      case InputEvent.WHEEL:
        return input.detail > 0 ? PenEvent.SCROLL_DOWN : PenEvent.SCROLL_UP;
      default:
        return PenEvent.PEN_MOVED_OFF;
    }
  }

  private static int windowType(InputEvent input) {
    switch (input.type) {
      case InputEvent.CLOSE_REQUESTED:
        return WindowEvent.CLOSE;
      case InputEvent.FOCUS_GAINED:
        return WindowEvent.ACTIVATE;
      case InputEvent.FOCUS_LOST:
        return WindowEvent.DEACTIVATE;
      default:
        return WindowEvent.DATA_DROPPED;
    }
  }

  private static RawEvent eventOf(InputEvent input, int kind, int type) {
    RawEvent event = new RawEvent();
    event.rawEventType = kind;
    event.surfaceEventType = type;
    event.x = input.x;
    event.y = input.y;
    event.modifiers = Keyboard.modifiers(input);
    return event;
  }
}
