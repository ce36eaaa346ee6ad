package eve.ui;

import eve.fx.gui.IKeys;
import eve.ui.event.KeyEvent;
import evemaker.screen.InputEvent;
import java.util.HashMap;
import java.util.Map;

/** Turns the platform's keys into Eve's, and gives keys the meanings that they have in every control. */
final class Keyboard implements IKeys {

  private static final int IS_DOWN = 0x8000;
  private static final int WAS_PRESSED = 1;
  /** A letter is known by its capital, since Shift may change between its press and its release. */
  private static final Map<Integer, Integer> STATES = new HashMap<>();

  private Keyboard() {}

  static synchronized int stateOf(int key) {
    int state = STATES.getOrDefault(Character.toUpperCase(key), 0);
    STATES.put(Character.toUpperCase(key), state & IS_DOWN);
    return state;
  }

  private static synchronized void record(int key, boolean isDown) {
    int before = stateOf(key);
    STATES.put(Character.toUpperCase(key), isDown ? IS_DOWN | WAS_PRESSED : before & WAS_PRESSED);
  }

  static int modifiers(InputEvent input) {
    return (
      ((input.modifiers & InputEvent.SHIFT) != 0 ? SHIFT : 0) |
      ((input.modifiers & InputEvent.CONTROL) != 0 ? CONTROL : 0) |
      ((input.modifiers & InputEvent.ALT) != 0 ? ALT : 0)
    );
  }

  /** Eve's codes for a key that went down or up, whose state is noted. A character beyond 16 bits has two. */
  static int[] codesOf(InputEvent input) {
    int named = input.key.length() > 1 ? named(input.key) : 0;
    boolean isCharacter = input.key.codePointCount(0, input.key.length()) == 1;
    int[] codes = new int[named != 0 ? 1 : isCharacter ? input.key.length() : 0];
    for (int i = 0; i < codes.length; i++) {
      char lower = Character.toLowerCase(input.key.charAt(i));
      boolean isControlCode = (modifiers(input) & (CONTROL | ALT)) == CONTROL && lower >= 'a' && lower <= 'z';
      codes[i] = named != 0 ? named : isControlCode ? lower - 'a' + 1 : input.key.charAt(i);
      record(codes[i], input.type == InputEvent.KEY_DOWN);
    }
    return codes;
  }

  static void deliver(Window window, InputEvent input) {
    for (int key : codesOf(input)) {
      KeyEvent event = new KeyEvent();
      event.type = input.type == InputEvent.KEY_DOWN ? KeyEvent.KEY_PRESS : KeyEvent.KEY_RELEASE;
      event.key = key;
      event.modifiers = modifiers(input) | (key > Character.MAX_VALUE ? SPECIAL : 0);
      event.timeStamp = System.currentTimeMillis();
      deliver(window, event);
    }
  }

  static void deliver(Window window, KeyEvent event) {
    Application.lastKeyPress = event.timeStamp;
    Pointer.keyCameBetween = true;
    window.removeTip();
    Frame frame = Layers.top(window);
    Control focus = Focus.current;
    if (
      !frame.isPopup() &&
      focus != null &&
      focus.getWindow() == window &&
      focus.layer() != null &&
      Layers.takesInput(focus)
    ) {
      frame = focus.layer();
    }
    Frame blocker = Layers.blocker(frame);
    if (blocker != null) frame = Layers.top(blocker.getWindow());
    Control target =
      frame.focus != null && frame.contains(frame.focus) && frame.focus.isEnabled() ? frame.focus : frame.keyTarget();
    if (event.type == KeyEvent.KEY_PRESS && SoftKeyStrip.handle(event)) return;
    if (Layers.takesInput(target)) target.postUIEvent(event);
  }

  private static int named(String name) {
    switch (name) {
      case "Enter":
        return ENTER;
      case "Tab":
        return TAB;
      case "Escape":
        return ESCAPE;
      case "Backspace":
        return BACKSPACE;
      case "Delete":
        return DELETE;
      case "Insert":
        return INSERT;
      case "Home":
        return HOME;
      case "End":
        return END;
      case "PageUp":
        return PAGE_UP;
      case "PageDown":
        return PAGE_DOWN;
      case "ArrowLeft":
        return LEFT;
      case "ArrowRight":
        return RIGHT;
      case "ArrowUp":
        return UP;
      case "ArrowDown":
        return DOWN;
      case "ContextMenu":
        return MENU;
      default:
        return name.charAt(0) == 'F' ? F1 + Integer.parseInt(name.substring(1)) - 1 : 0;
    }
  }

  /** Control and Alt together are how some keyboards type a character. */
  static boolean isTyped(KeyEvent event) {
    int held = event.modifiers & (CONTROL | ALT);
    return event.key >= ' ' && event.key <= 0xffff && event.key != 0x7f && (held == 0 || held == (CONTROL | ALT));
  }

  static boolean isEnter(KeyEvent event) {
    return event.key == ENTER || event.key == ACTION;
  }

  /** The letter that was pressed with Control, or 0. */
  static int controlLetter(KeyEvent event) {
    if ((event.modifiers & (CONTROL | ALT)) != CONTROL) return 0;
    return event.key <= 26 ? event.key + 'a' - 1 : event.key < 0x80 ? Character.toLowerCase((char) event.key) : 0;
  }

  static boolean matches(KeyEvent event, int hotKey, Control from) {
    if (hotKey == 0) return false;
    int key = hotKey & 0xffffff;
    int wanted = (hotKey >>> 24) & (CONTROL | ALT | SHIFT);
    int held = event.modifiers & (CONTROL | ALT | SHIFT);
    if (key > 0xffff) {
      return (
        wanted == held &&
        (key == event.key ||
          ((key == ENTER || key == ACTION) && isEnter(event)) ||
          ((key == ESCAPE || key == PDA_CANCEL) && event.isCancelKey()))
      );
    }
    int pressed = controlLetter(event) != 0 ? controlLetter(event) : event.key;
    if (pressed > 0xffff || Character.toLowerCase((char) pressed) != Character.toLowerCase((char) key)) return false;
    return wanted != 0 ? wanted == held : (held & (CONTROL | ALT)) != 0 || !(from instanceof EditControl);
  }

  static void handle(Control control, KeyEvent event) {
    if (event.type == KeyEvent.KEY_RELEASE || (event.target != null && event.target != control)) return;
    int key = event.key;
    if (control.checkExitKey(event) || control.checkMenuKey(event, null)) return;
    // Enter on a button presses that button, even in a form that has a default one.
    if (!(isEnter(event) && control instanceof Button) && control.isSomeonesHotKey(event)) return;
    if (isEnter(event) || (key == ' ' && !(control instanceof EditControl))) {
      control.doActionKey(Control.ByKeyboard);
    } else if (key == TAB || key == NEXT_CONTROL || key == PREV_CONTROL) {
      control.tryNext(key != PREV_CONTROL && (event.modifiers & SHIFT) == 0);
    } else if (key == DOWN || key == RIGHT || key == UP || key == LEFT) {
      control.tryNext(key == DOWN || key == RIGHT);
    } else {
      Clipboard.shortcut(control, event);
    }
  }
}
