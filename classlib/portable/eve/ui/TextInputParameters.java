package eve.ui;

import eve.fx.Rect;
import eve.fx.gui.NativeInputParameters;

/** What a device's own input box needs to know to edit a control's text. */
public class TextInputParameters extends NativeInputParameters {

  private static final int COLUMNS = 40;

  public TextInputParameters(Control edited, boolean inPlace) {
    control = edited;
    controlFont = edited.getFont();
    if (inPlace) controlRect = Gui.getRectInWindow(edited, null, true);
    passwordCharacter = edited.getPasswordCharacter();
    prompt = edited.getPromptText();
    textColumns = COLUMNS;
    textRows = 1;
    setInitialText(edited.getText());
  }

  /** Paints an area of the window again, once the input box has left it. */
  public void repaint(Control edited, Rect area) {
    Gui.refreshScreen(edited.getWindow(), area);
  }

  public void repaint(Rect area) {
    repaint((Control) control, area);
  }
}
