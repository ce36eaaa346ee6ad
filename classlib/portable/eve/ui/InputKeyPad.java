package eve.ui;

import eve.fx.gui.IKeys;
import eve.ui.event.ControlEvent;
import eve.ui.event.KeyEvent;
import evemaker.ui.Theme;
import java.util.Iterator;

/** A pop-up with keys on the screen, for entering a control's text. */
public class InputKeyPad extends ControlPopupForm {

  public CellPanel bottom = new CellPanel();
  public Button clear = new Button("C");
  public Label curText = new Label(1, 10);
  public boolean isPassword;
  public CellPanel keys = new CellPanel();
  public char passwordCharacter = '*';
  public Button reset = new Button("Reset");
  public boolean showClientTextFirst = true;
  public boolean showPrompt;
  public CellPanel top = new CellPanel();
  protected String value = "";

  private boolean assembled;

  public InputKeyPad() {
    keys.equalWidths = keys.equalHeights = true;
    curText.backGround = Theme.PAGE;
  }

  public void make(boolean remake) {
    if (!assembled) {
      assembled = true;
      if (showPrompt && client != null) top.addLast(new Label(client.getPromptText(), false));
      top.addLast(curText);
      bottom.addNext(clear);
      bottom.addNext(reset);
      addCloseControls(bottom);
      addLast(top, HSTRETCH);
      addLast(keys);
      addLast(bottom, HSTRETCH);
      keys.modifyAll(NoFocus, 0);
      bottom.modifyAll(NoFocus, 0);
    }
    super.make(remake);
  }

  protected void startingInput(Control control) {
    setValue(showClientTextFirst && control != null ? control.getText() : "");
  }

  protected void doClear() {
    setValue("");
  }

  protected void doReset() {
    setValue(client == null ? "" : client.getText());
  }

  protected void setValue(String entered) {
    value = entered;
    refresh();
  }

  protected void append(String more) {
    setValue(fixValue(value, value + more));
  }

  /** A hook: returns what the value becomes when a key would change it. */
  protected String fixValue(String before, String after) {
    return after;
  }

  protected void pressed(Control key) {
    append(key.getText());
  }

  public void refresh() {
    curText.setText(getDisplayText());
  }

  public String getDisplayText() {
    return isPassword ? new PasswordDisplayMaker(passwordCharacter).getDisplay(value.length()) : value;
  }

  protected String getTextForClient() {
    return value;
  }

  protected void transferToClient(Control control) {
    control.setText(getTextForClient());
  }

  protected boolean canExitWithValue(String entered) {
    return true;
  }

  public boolean canExit(int exitCode) {
    return exitCode != IDOK || canExitWithValue(value);
  }

  void backspace() {
    setValue(value.substring(0, Math.max(0, value.length() - 1)));
  }

  public void onKeyEvent(KeyEvent event) {
    if (event.type == KeyEvent.KEY_RELEASE) return;
    if (event.key == IKeys.BACKSPACE) {
      backspace();
      return;
    }
    for (Iterator all = keys.getAllSubControls(); all.hasNext() && Keyboard.isTyped(event); ) {
      Control key = (Control) all.next();
      if (key.getText().equals(String.valueOf((char) event.key))) pressed(key);
    }
    super.onKeyEvent(event);
  }

  public void onControlEvent(ControlEvent event) {
    if (event.type != ControlEvent.PRESSED) return;
    if (event.target == clear) {
      doClear();
    } else if (event.target == reset) {
      doReset();
    } else if (keys.contains((Control) event.target)) {
      pressed((Control) event.target);
    } else {
      super.onControlEvent(event);
    }
  }
}
