package evemaker.awt;

import evemaker.screen.InputEvent;
import java.awt.Component;
import java.awt.Window;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DropTarget;
import java.awt.dnd.DropTargetAdapter;
import java.awt.dnd.DropTargetDropEvent;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.util.List;
import java.util.Queue;
import java.util.StringJoiner;

/** Turns one window's AWT events into ours. */
final class AwtInput extends MouseAdapter implements KeyListener {

  /** From VK_PAGE_UP on. */
  private static final String[] NAVIGATION = {
    "PageUp",
    "PageDown",
    "End",
    "Home",
    "ArrowLeft",
    "ArrowUp",
    "ArrowRight",
    "ArrowDown",
  };

  private final AwtWindow source;
  private final Queue<InputEvent> events;
  private String highSurrogate = "";

  AwtInput(AwtWindow source, Queue<InputEvent> events) {
    this.source = source;
    this.events = events;
  }

  void listenTo(Window window, Component view) {
    view.addMouseListener(this);
    view.addMouseMotionListener(this);
    view.addMouseWheelListener(this);
    view.addKeyListener(this);
    view.addComponentListener(
      new ComponentAdapter() {
        @Override
        public void componentResized(ComponentEvent event) {
          events.add(create(InputEvent.RESIZED));
        }
      }
    );
    window.addWindowListener(
      new WindowAdapter() {
        @Override
        public void windowClosing(WindowEvent event) {
          events.add(create(InputEvent.CLOSE_REQUESTED));
        }

        @Override
        public void windowActivated(WindowEvent event) {
          view.requestFocusInWindow();
          events.add(create(InputEvent.FOCUS_GAINED));
        }

        @Override
        public void windowDeactivated(WindowEvent event) {
          events.add(create(InputEvent.FOCUS_LOST));
        }
      }
    );
  }

  @Override
  public void mousePressed(MouseEvent event) {
    postPointer(InputEvent.POINTER_DOWN, event, event.getButton());
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    postPointer(InputEvent.POINTER_UP, event, event.getButton());
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    postPointer(InputEvent.POINTER_MOVED, event, 0);
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    mouseMoved(event);
  }

  @Override
  public void mouseExited(MouseEvent event) {
    postPointer(InputEvent.POINTER_LEFT, event, 0);
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    if (event.getWheelRotation() != 0) postPointer(InputEvent.WHEEL, event, event.getWheelRotation());
  }

  public void keyTyped(KeyEvent event) {
    char typed = event.getKeyChar();
    String text = highSurrogate + typed;
    highSurrogate = Character.isHighSurrogate(typed) ? text : "";
    if (typed >= ' ' && typed != 0x7f && highSurrogate.isEmpty() && !isShortcut(event)) {
      postKey(InputEvent.KEY_DOWN, event, text);
    }
  }

  public void keyPressed(KeyEvent event) {
    postKey(InputEvent.KEY_DOWN, event, nameOf(event.getKeyCode(), isShortcut(event)));
  }

  public void keyReleased(KeyEvent event) {
    postKey(InputEvent.KEY_UP, event, nameOf(event.getKeyCode(), true));
  }

  DropTarget fileDropTarget() {
    return new DropTarget(
      null,
      DnDConstants.ACTION_COPY,
      new DropTargetAdapter() {
        public void drop(DropTargetDropEvent drop) {
          drop.acceptDrop(DnDConstants.ACTION_COPY);
          drop.dropComplete(postFiles(drop));
        }
      }
    );
  }

  private boolean postFiles(DropTargetDropEvent drop) {
    StringJoiner paths = new StringJoiner("\0");
    try {
      for (Object file : (List<?>) drop.getTransferable().getTransferData(DataFlavor.javaFileListFlavor))
        paths.add(file.toString());
    } catch (UnsupportedFlavorException | IOException notFiles) {
      return false;
    }
    InputEvent event = create(InputEvent.FILES_DROPPED);
    event.key = paths.toString();
    event.x = drop.getLocation().x;
    event.y = drop.getLocation().y;
    return paths.length() > 0 && events.add(event);
  }

  // Windows reports AltGr as Control with Alt.
  private static boolean isShortcut(KeyEvent event) {
    return (event.isControlDown() || event.isMetaDown()) && !event.isAltDown();
  }

  private static String nameOf(int code, boolean withCharacters) {
    if (code >= KeyEvent.VK_PAGE_UP && code <= KeyEvent.VK_DOWN) return NAVIGATION[code - KeyEvent.VK_PAGE_UP];
    if (code >= KeyEvent.VK_F1 && code <= KeyEvent.VK_F12) return "F" + (code - KeyEvent.VK_F1 + 1);
    switch (code) {
      case KeyEvent.VK_ENTER:
        return "Enter";
      case KeyEvent.VK_TAB:
        return "Tab";
      case KeyEvent.VK_ESCAPE:
        return "Escape";
      case KeyEvent.VK_BACK_SPACE:
        return "Backspace";
      case KeyEvent.VK_DELETE:
        return "Delete";
      case KeyEvent.VK_INSERT:
        return "Insert";
      case KeyEvent.VK_CONTEXT_MENU:
        return "ContextMenu";
      default:
        boolean isCharacter = code >= KeyEvent.VK_SPACE && code <= KeyEvent.VK_CLOSE_BRACKET;
        return withCharacters && isCharacter ? String.valueOf(Character.toLowerCase((char) code)) : null;
    }
  }

  private void postPointer(int type, MouseEvent cause, int detail) {
    InputEvent event = create(type);
    event.x = cause.getX();
    event.y = cause.getY();
    event.detail = detail;
    event.modifiers = modifiersOf(cause);
    events.add(event);
  }

  private void postKey(int type, KeyEvent cause, String key) {
    if (key == null) return;
    InputEvent event = create(type);
    event.key = key;
    event.modifiers = modifiersOf(cause);
    if (cause.isControlDown() && cause.isAltDown()) event.modifiers &= InputEvent.SHIFT;
    events.add(event);
  }

  private static int modifiersOf(java.awt.event.InputEvent cause) {
    int held = cause.getModifiersEx();
    return (
      ((held & KeyEvent.SHIFT_DOWN_MASK) == 0 ? 0 : InputEvent.SHIFT) |
      ((held & (KeyEvent.CTRL_DOWN_MASK | KeyEvent.META_DOWN_MASK)) == 0 ? 0 : InputEvent.CONTROL) |
      ((held & KeyEvent.ALT_DOWN_MASK) == 0 ? 0 : InputEvent.ALT)
    );
  }

  private InputEvent create(int type) {
    InputEvent event = new InputEvent();
    event.window = source;
    event.type = type;
    return event;
  }
}
