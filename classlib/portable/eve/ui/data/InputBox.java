package eve.ui.data;

import eve.ui.Frame;
import eve.ui.Gui;
import eve.ui.Input;
import eve.ui.MessageBox;
import eve.ui.event.ControlEvent;

/** Asks for one line of text. */
public class InputBox extends Editor {

  private final Input input = new Input();

  public InputBox() {
    this("Input");
  }

  public InputBox(String title) {
    this.title = title;
    input.wantReturn = true;
    firstFocus = addLast(input).setCell(HSTRETCH);
    doButtons(DEFOKB | DEFCANCELB);
  }

  public String input(String initial, int columns) {
    return input(null, initial, columns);
  }

  public String input(Frame parent, String initial, int columns) {
    return input(parent, initial, columns, false);
  }

  /** Null if the user cancels. A width above 100 is taken as pixels. */
  public String input(Frame parent, String initial, int columns, boolean password) {
    input.columns = Math.max(20, columns > 100 ? columns / 8 : columns);
    input.isPassword = password;
    setInputValue(initial == null ? "" : initial);
    return execute(parent, Gui.CENTER_FRAME) == IDCANCEL ? null : getInputValue();
  }

  protected String getInputValue() {
    return input.getText();
  }

  protected void setInputValue(String text) {
    input.setText(text);
  }

  protected boolean isValid(String text) {
    return true;
  }

  protected boolean isAnInput(Object control) {
    return control == input;
  }

  protected void showErrorMessage(String title, String text) {
    new MessageBox(title, text, MBOK).execute();
  }

  protected boolean canExit(int code) {
    return code == IDCANCEL || isValid(getInputValue());
  }

  public void onControlEvent(ControlEvent event) {
    if (event.type == ControlEvent.PRESSED && isAnInput(event.target)) {
      exit(IDOK);
    } else {
      super.onControlEvent(event);
    }
  }
}
