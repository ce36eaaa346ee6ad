import eve.ui.Application;
import eve.ui.Form;
import eve.ui.Gui;
import eve.ui.Label;
import eve.ui.event.KeyEvent;

/** Asks for the state of two keys at each key event. */
public class HeldKeys extends Form {

  public void onKeyEvent(KeyEvent event) {
    System.out.println(Integer.toHexString(Gui.getAsyncKeyState('A')) + " " + Gui.getAsyncKeyState('B'));
  }

  public static void main(String[] args) {
    Application.startApplication(args);
    Form form = new HeldKeys();
    form.addLast(new Label("Ready"));
    form.execute();
  }
}
