package eve.ui;

import eve.sys.Event;
import eve.ui.event.ControlEvent;
import eve.ui.event.KeyEvent;
import eve.ui.event.PenEvent;
import java.util.ArrayList;

/** Carries an event from a control to those that hear of it. */
final class Routing {

  private Routing() {}

  static void post(Control source, Event event) {
    if (event.target == null) event.target = source;
    if (event.window == null) event.window = source.getWindow();
    boolean isInput = event instanceof PenEvent || event instanceof KeyEvent;
    // Handling the event may close the form, which takes the source from its parents.
    ArrayList<Control> parents = new ArrayList<>();
    if (!isInput || (source.modifiers & Control.SendUpUIEvents) != 0) {
      for (Control above = source.parent; above != null; above = above.parent) parents.add(above);
    }
    source.onEvent(event);
    source.sendToListeners(event);
    for (Control above : parents) {
      if (event.consumed) return;
      if (isInput) {
        passInputUp(above, event);
        continue;
      }
      above.onEvent(event);
      if (above instanceof Panel) ((Panel) above).sendToChildListeners(event);
      if ((above.modifiers & Control.TakeControlEvents) != 0 && !event.consumed && isTakenOver(event)) {
        event.target = above;
        above.sendToListeners(event);
      }
    }
  }

  private static boolean isTakenOver(Event event) {
    return event.type != ControlEvent.MENU_SHOWN && event.type != ControlEvent.POPUP_CLOSED;
  }

  private static void passInputUp(Control above, Event event) {
    above.onEvent(event);
    above.sendToListeners(event);
  }
}
