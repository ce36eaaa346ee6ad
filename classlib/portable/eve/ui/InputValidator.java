package eve.ui;

import eve.ui.event.KeyEvent;

/** Decides what may be typed into a control. */
public interface InputValidator {
  boolean isValidKeyPress(KeyEvent event);
  boolean isValidText(String text);
}
