package evemaker.screen;

import eve.util.mString;

/** Something that happened to a window. While a button is down, pointer events go on outside the window too. */
public final class InputEvent {

  public static final int POINTER_DOWN = 1;
  public static final int POINTER_UP = 2;
  public static final int POINTER_MOVED = 3;
  public static final int POINTER_LEFT = 4;
  public static final int WHEEL = 5;
  /** Repeats while the key is held. */
  public static final int KEY_DOWN = 6;
  public static final int KEY_UP = 7;
  /** x and y are the new width and height. */
  public static final int RESIZED = 8;
  public static final int CLOSE_REQUESTED = 9;
  public static final int FOCUS_GAINED = 10;
  public static final int FOCUS_LOST = 11;
  /** The key holds the files' paths, with a zero character between each two. */
  public static final int FILES_DROPPED = 12;
  /** An Outlined window asks what it holds. */
  public static final int OUTLINE_WANTED = 13;

  public static final int SHIFT = 1;
  public static final int CONTROL = 2;
  public static final int ALT = 4;

  public static final int LEFT_BUTTON = 1;
  public static final int MIDDLE_BUTTON = 2;
  public static final int RIGHT_BUTTON = 3;

  public NativeWindow window;
  public int type;
  /** Within the window. */
  public int x;
  public int y;
  /** The button that went down or up; for WHEEL, the notches turned, positive towards the user. */
  public int detail;
  public int modifiers;
  /**
   * As in the DOM's KeyboardEvent.key: the one character that the key types, ignoring Control, or a name: Enter, Tab,
   * Escape, Backspace, Delete, Insert, Home, End, PageUp, PageDown, ArrowLeft, ArrowRight, ArrowUp, ArrowDown,
   * ContextMenu, F1 to F12. Modifier keys give no event.
   */
  public String key;

  public String[] droppedFiles() {
    return mString.split(key, '\0');
  }
}
