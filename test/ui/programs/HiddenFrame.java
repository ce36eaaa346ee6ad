import eve.ui.Application;
import eve.ui.Button;
import eve.ui.Form;
import eve.ui.Frame;
import eve.ui.Label;
import eve.ui.event.ControlEvent;

/** A form with an inner frame that a button shows and hides. */
public class HiddenFrame {

  static boolean hidden = true;

  public static void main(String[] args) {
    Application.startApplication(args);
    Frame details = new Frame();
    details.addLast(new Label("Details"));
    Button more = new Button("More");
    more.addListener(event -> {
      if (event.type == ControlEvent.PRESSED) details.setHidden((hidden = !hidden), true);
    });
    Form form = new Form();
    form.addLast(details);
    form.addLast(more);
    details.setHidden(true, false);
    form.show();
  }
}
