package eve.ui;

import eve.fx.Point;
import eve.fx.Rect;
import eve.sys.Event;
import eve.sys.EventListener;
import eve.ui.event.ControlEvent;
import eve.ui.event.MenuEvent;
import java.util.ArrayList;

/** Shows a control's menu, and tells the control what was chosen. */
public class MenuState implements EventListener, PopupController {

  public boolean autoSelectFirst;
  public Control control;
  public boolean fade;
  public CarrierFrame frame;
  public Menu menu;
  public boolean opened;
  public boolean outsideOfControl = true;
  public Frame parent;
  public String title;

  /** Hears of the choice in place of the control. */
  EventListener listener;

  public MenuState() {}

  public boolean isOpen() {
    return opened;
  }

  public void doShowMenu(Point point) {
    doShowMenu(point, !outsideOfControl || point != null, null);
  }

  /** Shows the menu at a point of the control, or with null below the control or the given part of it. */
  public void doShowMenu(Point point, boolean atPoint, Rect toAvoid) {
    if (opened || menu == null || control == null || control.getWindow() == null) return;
    menu.close();
    if (!menu.prepareForDisplay()) return;
    Rect avoided = toAvoid != null ? toAvoid : control.getDim(null);
    Point origin = control.getPosInParent(null);
    boolean wide = control.hasModifier(Control.MakeMenuAtLeastAsWide, false);
    if (!(control instanceof Choice)) menu.selectedIndex = -1;
    menu.modify(Control.NoFocus, 0);
    frame = menu.getCarrierFrame(control, wide ? control.width : 0, 0, true, false, parent, title);
    if (point != null) {
      frame.putInFrame(origin.x + point.x, origin.y + point.y);
    } else {
      frame.putInFrame(origin.x + avoided.x, origin.y + avoided.y + avoided.height, avoided.height);
    }
    showIt();
  }

  protected void showIt() {
    opened = true;
    menu.state = this;
    frame.popupController = this;
    boolean fades = fade || GuiStyle.fadeInMenus || (menu.parentBar != null && menu.parentBar.fade);
    ControlFader fader = fades ? new ControlFader(frame) : null;
    Gui.showFrame(frame, control.getWindow(), Gui.PUTTING_POPUP);
    if (fader != null) fader.start();
    frame.focus = menu;
    if (autoSelectFirst || menu.autoSelectFirst) menu.selectNext();
    menu.centerSelected();
    control.menuStateChanged(true);
    if (listener == null) control.postEvent(new ControlEvent(ControlEvent.MENU_SHOWN, control));
  }

  public void closePopup(int reason, int flags) {
    if (opened && root() == this && listener == null) {
      // Unlike Escape, a press beside the menu is not posted.
      hide();
      control.popupMenuEvent(new MenuEvent(MenuEvent.ABORTED, menu, null));
      announceClosed();
    } else {
      abort();
    }
  }

  /** Closes the menu because the user wants none of its items. */
  void abort() {
    if (!opened) return;
    if (root() == this) {
      finish(new MenuEvent(MenuEvent.ABORTED, menu, null));
    } else {
      closeMenu();
    }
  }

  public void closeMenu() {
    if (!opened) return;
    hide();
    announceClosed();
  }

  private void hide() {
    opened = false;
    menu.noMenu();
    menu.state = null;
    frame.hide();
    control.menuStateChanged(false);
    control.popupMenuClosed(menu);
  }

  private void announceClosed() {
    control.postEvent(new ControlEvent(ControlEvent.POPUP_CLOSED, control));
  }

  MenuState root() {
    return control instanceof Menu && ((Menu) control).state != null ? ((Menu) control).state.root() : this;
  }

  void choose(MenuItem item) {
    finish(new MenuEvent(MenuEvent.SELECTED, menu, item));
  }

  /** Closes the whole chain of menus, and then lets the listeners of each, and at last the control, hear the outcome. */
  private void finish(MenuEvent event) {
    ArrayList<Menu> chain = new ArrayList<>();
    MenuState root = root();
    for (MenuState each = this; each != root; each = ((Menu) each.control).state) chain.add(each.menu);
    chain.add(root.menu);
    root.hide();
    for (Menu each : chain) {
      event.target = each;
      each.sendToListeners(event);
    }
    root.onEvent(event);
    root.announceClosed();
  }

  public void onEvent(Event event) {
    if (!(event instanceof MenuEvent)) return;
    if (listener != null) {
      listener.onEvent(event);
      return;
    }
    control.popupMenuEvent((MenuEvent) event);
    event.target = control;
    control.postEvent(event);
  }
}
