package eve.ui;

/** A pop-up in which a control's text is edited. */
public class InputForm extends ControlPopupForm {

  public static InputForm inputForm;

  public CellPanel editButtons = new CellPanel();
  public Input input = new Input();
  protected String oldText;

  public InputForm() {
    input.columns = 20;
    addNext((firstFocus = input));
    addLast(editButtons, DONTSTRETCH);
    addCloseControls(editButtons);
  }

  public static void attach(Input control) {
    if (inputForm == null) inputForm = new InputForm();
    control.clicksToFireAction = 1;
    inputForm.attachTo(control);
  }

  public void setFor(Control control) {
    super.setFor(control);
    input.setText((oldText = control.getText()));
    input.isPassword = control.getPasswordCharacter() != 0;
  }

  protected void transferToClient(Control control) {
    control.setText(input.getText());
  }
}
