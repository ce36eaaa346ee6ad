import eve.ui.*;
import eve.ui.event.*;

/** The events of soft keys and of their menus. */
public class Soft extends Scene {

  public static void main(String[] args) throws Exception {
    Application.startApplication(args);
    new Soft().play(args);
  }

  void keys() {
    put("button", new Button("Button"), 30);
    SoftKeyBar bar = new SoftKeyBar();
    bar.setKey(1, "Save|doSave", null, null);
    bar.setKey(2, "More", null, bar.createMenuFor(java.util.Arrays.asList("Open|doOpen", "Shut").toArray()));
    setSoftKeyBarFor(null, bar);
  }

  public void onSoftKey(SoftKeyEvent event) {
    say(
      "key " +
        event.whichKey +
        " " +
        event.action +
        " " +
        (event.selectedItem != null) +
        " from a " +
        (event.target instanceof Button ? "button" : event.target instanceof SoftKeyBar ? "bar" : "other")
    );
    super.onSoftKey(event);
  }

  public boolean handleAction(String action) {
    say("action " + action);
    return true;
  }
}
