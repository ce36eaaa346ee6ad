package evemaker.desktop.window;

import evemaker.desktop.Host;
import evemaker.desktop.HostToolkit;
import evemaker.desktop.transfer.DropSite;
import evemaker.screen.InputEvent;
import evemaker.screen.NativeWindow;
import evemaker.screen.Platform;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The thread that takes the host's events and passes each to what makes AWT's of it. */
final class Input {

  private static final Map<NativeWindow, TopPeer> PEERS = new ConcurrentHashMap<>();

  static {
    Threads.startDaemon("AWT-Input", () -> {
      while (true) {
        InputEvent event = Platform.get().nextEvent();
        TopPeer window = PEERS.get(event.window);
        if (window != null && window.isVisible) handle(window, event);
        if (!Host.IS_OFF_SCREEN) continue;
        Host.countUnfinishedEvents(1);
        EventQueue.invokeLater(() -> Host.countUnfinishedEvents(-1));
      }
    });
  }

  private Input() {}

  static NativeWindow open(TopPeer peer, int style, NativeWindow owner) {
    NativeWindow window = Platform.get().newWindow(peer.bounds.width, peer.bounds.height, style, owner);
    PEERS.put(window, peer);
    return window;
  }

  static void close(NativeWindow window) {
    PEERS.remove(window);
    window.close();
  }

  /** The host's modifiers as AWT's extended ones. */
  static int modifiersOf(InputEvent event) {
    return (
      ((event.modifiers & InputEvent.SHIFT) != 0 ? KeyEvent.SHIFT_DOWN_MASK : 0) |
      ((event.modifiers & InputEvent.CONTROL) != 0 ? KeyEvent.CTRL_DOWN_MASK : 0) |
      ((event.modifiers & InputEvent.ALT) != 0 ? KeyEvent.ALT_DOWN_MASK : 0)
    );
  }

  private static void handle(TopPeer window, InputEvent event) {
    switch (event.type) {
      case InputEvent.KEY_DOWN:
      case InputEvent.KEY_UP:
        Keys.handle(event);
        break;
      case InputEvent.RESIZED:
        window.resized(event.x, event.y);
        break;
      case InputEvent.CLOSE_REQUESTED:
        if (window.blocker == null) HostToolkit.post(new WindowEvent(window.target, WindowEvent.WINDOW_CLOSING));
        break;
      case InputEvent.FOCUS_GAINED:
        Focus.INSTANCE.gainedInHost(window);
        break;
      case InputEvent.FOCUS_LOST:
        Focus.INSTANCE.lostInHost(window);
        break;
      case InputEvent.FILES_DROPPED:
        window.readPlace();
        Point place = new Point(window.bounds.x + event.x, window.bounds.y + event.y);
        if (window.blocker == null) EventQueue.invokeLater(() ->
          DropSite.dropFiles(window.target, place, event.droppedFiles())
        );
        break;
      case InputEvent.OUTLINE_WANTED:
        EventQueue.invokeLater(() -> WindowOutline.send(window));
        break;
      default:
        Pointer.INSTANCE.handle(window, event);
    }
  }
}
