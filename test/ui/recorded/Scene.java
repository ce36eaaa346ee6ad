import eve.sys.Event;
import eve.ui.*;
import eve.ui.event.*;
import eve.ui.table.TableEvent;
import eve.ui.table.TreeEvent;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** A form of named controls, 200 pixels wide and one below the other, that prints the events that reach it. */
public class Scene extends Form {

  private final Map<Object, String> names = new IdentityHashMap<>();
  private final Map<Object, String> texts = new IdentityHashMap<>();
  boolean showsFocus;
  /** What F9 prints. */
  Supplier<Object> state = () -> "";

  /** Shows the scene that the method named by the first argument builds. */
  void play(String[] args) throws Exception {
    title = "Probe";
    modify(TakeChildUIEvents, 0);
    getClass().getDeclaredMethod(args[0]).invoke(this);
    for (Object each : names.keySet()) isNews(each);
    execute();
    Application.exit(0);
  }

  static void say(Object line) {
    System.out.println(String.valueOf(line).replace("\n", "\\n").replace("\t", "\\t").trim());
  }

  <T> T name(String name, T thing) {
    names.put(thing, name);
    return thing;
  }

  String nameOf(Object thing) {
    return thing == null ? "null" : names.getOrDefault(thing, "?");
  }

  <T extends Control> T put(String name, T control, int height) {
    addLast(name(name, control)).setFixedSize(200, height);
    return control;
  }

  public boolean interceptChildUIEvent(Event event, Control child) {
    if (!(event instanceof KeyEvent) || ((KeyEvent) event).key != eve.fx.gui.IKeys.F9) return false;
    if (event.type == KeyEvent.KEY_PRESS) say("-- in " + nameOf(Gui.focusedControl()) + " " + state.get());
    return true;
  }

  public void onEvent(Event event) {
    String what = describe(event);
    if (what != null && names.containsKey(event.target)) say(nameOf(event.target) + " " + what);
    super.onEvent(event);
  }

  /** The original also reports a change when a text control only gains the focus. */
  private boolean isNews(Object source) {
    if (!(source instanceof EditControl)) return true;
    String text = ((Control) source).getText();
    return !text.equals(texts.put(source, text));
  }

  private String describe(Event event) {
    if (event instanceof DataChangeEvent) return isNews(event.target) ? "changed" : null;
    if (event instanceof MenuEvent) return "menu " + event.type + " " + ((MenuEvent) event).selectedItem;
    if (event instanceof MultiPanelEvent) return "card " + ((MultiPanelEvent) event).selectedIndex;
    if (event instanceof TreeEvent) return "line " + ((TreeEvent) event).selectedLine;
    if (event instanceof ScrollEvent) return "scroll " + event.type + " " + ((ScrollEvent) event).action;
    if (event instanceof TableEvent) {
      TableEvent cell = (TableEvent) event;
      return (
        "table " +
        event.type +
        (event.type == TableEvent.SELECTION_CHANGED ? "" : " " + cell.row + "," + cell.col) +
        " flags " +
        (cell.flags & 1)
      );
    }
    if (!(event instanceof ControlEvent)) return null;
    switch (event.type) {
      case ControlEvent.PRESSED:
        return "pressed";
      case ControlEvent.FOCUS_IN:
        return showsFocus ? "focused" : null;
      case ControlEvent.FOCUS_OUT:
        return showsFocus ? "left" : null;
      case ControlEvent.CANCELLED:
        return "cancelled";
      case ControlEvent.EXITED:
        return "exited";
      case ControlEvent.MENU_SHOWN:
        return "shows its menu";
      case ControlEvent.POPUP_CLOSED:
        return "closed its menu";
      default:
        return null;
    }
  }
}
