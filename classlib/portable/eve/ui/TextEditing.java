package eve.ui;

import eve.fx.gui.IKeys;
import eve.ui.event.KeyEvent;

/** The caret and selection within a text, and the keys that change them in any text control. */
abstract class TextEditing implements IKeys {

  int caret;
  /** The other end of the selection. */
  int anchor;
  private String undoText;
  private int undoCaret;

  abstract String text();

  /** Stores a changed text. False refuses it. */
  abstract boolean store(String changed);

  abstract void caretMoved();

  int start() {
    return Math.min(Math.min(caret, anchor), text().length());
  }

  int end() {
    return Math.min(Math.max(caret, anchor), text().length());
  }

  boolean hasSelection() {
    return start() != end();
  }

  String selection() {
    return hasSelection() ? text().substring(start(), end()) : null;
  }

  void select(int from, int to) {
    int length = text().length();
    anchor = Math.max(0, Math.min(from, length));
    caret = Math.max(0, Math.min(to, length));
    caretMoved();
  }

  void moveTo(int index, boolean extend) {
    select(extend ? anchor : index, index);
  }

  boolean replace(String inserted) {
    return replace(start(), end(), inserted);
  }

  boolean replace(int from, int to, String inserted) {
    String before = text();
    if ((from == to && inserted.isEmpty()) || !store(before.substring(0, from) + inserted + before.substring(to))) {
      return false;
    }
    undoText = before;
    undoCaret = to;
    moveTo(from + inserted.length(), false);
    return true;
  }

  private boolean isWordAt(int index) {
    return index >= 0 && index < text().length() && Character.isLetterOrDigit(text().charAt(index));
  }

  void selectWord() {
    int from = caret;
    int to = caret;
    while (isWordAt(from - 1)) from--;
    while (isWordAt(to)) to++;
    select(from, to);
  }

  /** One character or word from the caret. It never stops between the halves of a surrogate pair. */
  private int step(boolean forwards, boolean byWord) {
    String text = text();
    int at = Math.min(caret, text.length());
    int direction = forwards ? 1 : -1;
    int limit = forwards ? text.length() : 0;
    int look = forwards ? 0 : -1;
    if (at == limit) return at;
    if (!byWord) {
      return (
        at + direction * (at + direction != limit && Character.isLowSurrogate(text.charAt(at + direction)) ? 2 : 1)
      );
    }
    while (at != limit && !isWordAt(at + look)) at += direction;
    while (at != limit && isWordAt(at + look)) at += direction;
    return at;
  }

  /** False if the key means nothing here. */
  boolean handle(KeyEvent event, boolean editable) {
    int key = event.key;
    boolean extend = (event.modifiers & SHIFT) != 0;
    boolean byWord = (event.modifiers & CONTROL) != 0;
    int letter = Keyboard.controlLetter(event);
    if (key == LEFT || key == RIGHT) {
      moveTo(hasSelection() && !extend ? (key == LEFT ? start() : end()) : step(key == RIGHT, byWord), extend);
    } else if (key == HOME || key == END) {
      moveTo(key == HOME ? 0 : text().length(), extend);
    } else if (letter == 'a') {
      select(0, text().length());
    } else if (!editable) {
      return false;
    } else if (key == BACKSPACE || key == DELETE) {
      int other = hasSelection() ? anchor : step(key == DELETE, byWord);
      int length = text().length();
      replace(Math.min(length, Math.min(caret, other)), Math.min(length, Math.max(caret, other)), "");
    } else if (letter == 'z') {
      int to = undoCaret;
      if (undoText != null && replace(0, text().length(), undoText)) moveTo(to, false);
    } else if (Keyboard.isTyped(event) || event.text != null) {
      replace(
        Math.max(0, start() - event.textReplacement),
        end(),
        event.text != null ? event.text : String.valueOf((char) key)
      );
    } else {
      return false;
    }
    return true;
  }
}
