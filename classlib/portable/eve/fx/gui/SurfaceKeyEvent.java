package eve.fx.gui;

/** A key's press or release. A hot key is a key's code with the modifiers in its top byte. */
public class SurfaceKeyEvent extends SurfaceEvent {

  public static final int KEY_PRESS = 100;
  public static final int KEY_RELEASE = 101;

  public int key;
  public int modifiers;
  public String text;
  public int textReplacement;

  private static final int KEY_BITS = 0xffffff;
  private static final int HOT_MODIFIERS = IKeys.ALT | IKeys.CONTROL | IKeys.SHIFT;

  public static int getActionKey(boolean preferred) {
    return IKeys.ENTER;
  }

  public static int getCancelKey(boolean preferred) {
    return IKeys.ESCAPE;
  }

  public static int getBackKey(boolean preferred) {
    return IKeys.BACKSPACE;
  }

  public static final int toKey(int modifiers, int key) {
    return (modifiers << 24) | (key & KEY_BITS);
  }

  public static final int toKey(int modifiers, char key) {
    return toKey(modifiers, (int) key);
  }

  public final int toKey() {
    return toKey(modifiers & HOT_MODIFIERS, key);
  }

  public static final boolean hasModifier(int hotKey) {
    return (hotKey & ~KEY_BITS) != 0;
  }

  public static final String toString(int hotKey) {
    int key = hotKey & KEY_BITS;
    return key <= Character.MAX_VALUE ? String.valueOf((char) key) : "";
  }

  public static final boolean isHotKey(int one, int other) {
    return one != 0 && normalised(one) == normalised(other);
  }

  public final boolean isHotKey(int hotKey) {
    return isHotKey(hotKey, toKey());
  }

  private static int normalised(int hotKey) {
    int key = hotKey & KEY_BITS;
    int modifiers = (hotKey >>> 24) & HOT_MODIFIERS;
    if ((modifiers & IKeys.CONTROL) != 0 && key >= 1 && key <= 26) key += 'a' - 1;
    if (key > Character.MAX_VALUE) return toKey(modifiers, key);
    return toKey(modifiers & ~IKeys.SHIFT, Character.toLowerCase(key));
  }

  public boolean isActionKey() {
    return key == IKeys.ENTER || key == IKeys.ACTION;
  }

  public boolean isCancelKey() {
    return key == IKeys.ESCAPE || key == IKeys.PDA_CANCEL;
  }

  public boolean isBackKey() {
    return key == IKeys.BACKSPACE;
  }

  public boolean isMoveToNextControlKey(boolean forwards) {
    if (key == IKeys.TAB) return forwards == ((modifiers & IKeys.SHIFT) == 0);
    return key == (forwards ? IKeys.NEXT_CONTROL : IKeys.PREV_CONTROL);
  }

  public int getLetterForControl() {
    return key >= 1 && key <= 26 ? key + 'a' - 1 : 0;
  }

  public void controlToLetter() {
    int letter = getLetterForControl();
    if (letter != 0) key = letter;
  }

  /** Turns a key of the numeric pad into the ordinary key with the same meaning. */
  public void keypadToKey() {
    int[] moves = {
      IKeys.INSERT,
      IKeys.END,
      IKeys.DOWN,
      IKeys.PAGE_DOWN,
      IKeys.LEFT,
      key,
      IKeys.RIGHT,
      IKeys.HOME,
      IKeys.UP,
      IKeys.PAGE_UP,
      IKeys.DELETE,
    };
    if (key >= IKeypadKeys.KEYPAD_0 && key < IKeypadKeys.KEYPAD_ENTER) {
      key = "0123456789.+-*/".charAt(key - IKeypadKeys.KEYPAD_0);
    } else if (key == IKeypadKeys.KEYPAD_ENTER) {
      key = IKeys.ENTER;
    } else if (key >= IKeypadKeys.KEYPAD_INS && key <= IKeypadKeys.KEYPAD_DEL) {
      key = moves[key - IKeypadKeys.KEYPAD_INS];
    }
  }
}
