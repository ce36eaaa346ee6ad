package evemaker.desktop.window;

import static java.awt.event.KeyEvent.*;

import evemaker.desktop.HostToolkit;
import evemaker.desktop.transfer.Drag;
import evemaker.screen.InputEvent;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.List;
import sun.awt.AWTAccessor;

/** Makes AWT's key events. A host names a key by what it types, so a symbol gets the code that it has on a US keyboard. */
final class Keys {

  private static final List<String> NAMES = Arrays.asList(
    "Enter Tab Escape Backspace Delete Insert Home End PageUp PageDown ArrowLeft ArrowRight ArrowUp ArrowDown ContextMenu Shift Control Alt".split(
      " "
    )
  );
  private static final int[] CODES = {
    VK_ENTER,
    VK_TAB,
    VK_ESCAPE,
    VK_BACK_SPACE,
    VK_DELETE,
    VK_INSERT,
    VK_HOME,
    VK_END,
    VK_PAGE_UP,
    VK_PAGE_DOWN,
    VK_LEFT,
    VK_RIGHT,
    VK_UP,
    VK_DOWN,
    VK_CONTEXT_MENU,
    VK_SHIFT,
    VK_CONTROL,
    VK_ALT,
  };
  /** The first so many of those type the character of their code. */
  private static final int TYPING_NAMES = 5;
  private static final String SHIFTED = "~!@#$%^&*()_+{}|:\"<>?";
  private static final String UNSHIFTED = "`1234567890-=[]\\;',./";

  private Keys() {}

  static void handle(InputEvent event) {
    Component focused = Focus.INSTANCE.getCurrentFocusedWindow();
    if (focused == null) return;
    boolean isDown = event.type == InputEvent.KEY_DOWN;
    int code = codeOf(event.key);
    int own =
      code == VK_SHIFT ? SHIFT_DOWN_MASK : code == VK_CONTROL ? CTRL_DOWN_MASK : code == VK_ALT ? ALT_DOWN_MASK : 0;
    int modifiers = isDown ? Input.modifiersOf(event) | own : Input.modifiersOf(event) & ~own;
    Drag drag = Drag.current;
    if (drag != null) {
      if (code == VK_ESCAPE) EventQueue.invokeLater(drag::cancel);
      return;
    }
    String typed = typedBy(event.key, (modifiers & CTRL_DOWN_MASK) != 0);
    long now = System.currentTimeMillis();
    char character = typed.length() == 1 ? typed.charAt(0) : CHAR_UNDEFINED;
    int location = own != 0 ? KEY_LOCATION_LEFT : KEY_LOCATION_STANDARD;
    KeyEvent key = new KeyEvent(
      focused,
      isDown ? KEY_PRESSED : KEY_RELEASED,
      now,
      modifiers,
      code > Character.MAX_VALUE ? VK_UNDEFINED : code,
      character,
      location
    );
    AWTAccessor.getKeyEventAccessor().setExtendedKeyCode(key, code);
    HostToolkit.post(key);
    if (isDown) for (char unit : typed.toCharArray())
      HostToolkit.post(new KeyEvent(focused, KEY_TYPED, now, modifiers, VK_UNDEFINED, unit));
  }

  private static int codeOf(String key) {
    if (!isCharacter(key)) {
      if (NAMES.contains(key)) return CODES[NAMES.indexOf(key)];
      int number = key.matches("F\\d+") ? Integer.parseInt(key.substring(1)) : 0;
      return number == 0 ? VK_UNDEFINED : number <= 12 ? VK_F1 + number - 1 : VK_F13 + number - 13;
    }
    int shifted = SHIFTED.indexOf(key);
    return getExtendedKeyCodeForChar(shifted < 0 ? key.codePointAt(0) : UNSHIFTED.charAt(shifted));
  }

  private static String typedBy(String key, boolean withControl) {
    if (!isCharacter(key)) {
      int index = NAMES.indexOf(key);
      return index >= 0 && index < TYPING_NAMES ? String.valueOf((char) CODES[index]) : "";
    }
    char character = key.charAt(0);
    return withControl && character >= '@' && character <= 'z' ? String.valueOf((char) (character & 0x1f)) : key;
  }

  private static boolean isCharacter(String key) {
    return key.codePointCount(0, key.length()) == 1;
  }
}
