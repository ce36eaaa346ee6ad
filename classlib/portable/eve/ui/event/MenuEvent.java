package eve.ui.event;

import eve.ui.Control;
import eve.ui.Menu;

/** An item of a menu was chosen. */
public class MenuEvent extends ControlEvent {

  public static final int ABORTED = 30003;
  public static final int CLICKED = 30002;
  public static final int DESELECTED = 30001;
  public static final int NEXT_MENU_LEFT = 30006;
  public static final int NEXT_MENU_RIGHT = 30005;
  public static final int SELECTED = 30000;
  public static final int SELECTION_CHANGED = 30004;

  public Menu menu;
  public Object selectedItem;

  public MenuEvent(int type, Control target, Object selectedItem) {
    super(type, target);
    this.selectedItem = selectedItem;
    if (target instanceof Menu) menu = (Menu) target;
  }
}
