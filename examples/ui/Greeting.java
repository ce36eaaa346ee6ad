import eve.ui.Application;
import eve.ui.Form;
import eve.ui.Gui;
import eve.ui.Input;
import eve.ui.Label;

/** Starting an application: a form with standard buttons, which refuses to close until it has a name. */
public class Greeting extends Form {

  private final Input name = new Input();

  public Greeting() {
    title = "Greeting";
    addNext(new Label("Your name"), DONTSTRETCH, WEST);
    addLast(name, HSTRETCH, HFILL);
    name.columns = 20;
    doButtons(DEFOKB | DEFCANCELB);
  }

  protected boolean canExit(int exitCode) {
    if (exitCode == IDCANCEL || !name.getText().isEmpty()) return true;
    Gui.flashMessage("Please give a name", this);
    return false;
  }

  public static void main(String[] args) {
    Application.startApplication(args);
    Greeting form = new Greeting();
    System.out.println(form.execute() == IDOK ? "Hello, " + form.name.getText() : "Cancelled");
    Application.exit(0);
  }
}
