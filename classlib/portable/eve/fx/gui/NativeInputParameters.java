package eve.fx.gui;

import eve.fx.Font;
import eve.fx.Rect;

/** Describes the system's own input box. */
public class NativeInputParameters {

  public static final int FLAG_AUTO_WRAP = 32;
  public static final int FLAG_CANCELLED = 1;
  public static final int FLAG_EVENT_ON_EACH_KEY = 32;
  public static final int FLAG_LOWER_CASE = 0x200;
  public static final int FLAG_MULTILINE = 64;
  public static final int FLAG_NUMBERS_ONLY = 16;
  public static final int FLAG_PASSWORD = 2;
  public static final int FLAG_SELECT_ALL = 0x100;
  public static final int FLAG_SENTENCE_CASE = 8;
  public static final int FLAG_UPPER_CASE = 4;
  public static final int FLAG_WANT_RETURN = 128;

  public Object control;
  public Font controlFont;
  public Rect controlRect;
  public String enteredText;
  public int flags;
  public String initialText;
  public char passwordCharacter;
  public String prompt;
  public int textColumns;
  public int textRows;

  /** An input box wants a carriage return before each line feed. */
  public void setInitialText(String text) {
    initialText = fixEditedText(text).replace("\n", "\r\n");
  }

  public static String fixEditedText(String text) {
    return text.replace("\r", "");
  }

  /** A hook: the input box has uncovered an area of its window. */
  public void repaint(Rect area) {}
}
