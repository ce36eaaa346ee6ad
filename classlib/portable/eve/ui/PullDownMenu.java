package eve.ui;

import eve.fx.Point;
import eve.fx.gui.IKeys;
import eve.ui.event.KeyEvent;
import eve.ui.event.PenEvent;

/** A word in a menu bar. */
public class PullDownMenu extends Button {

  protected MenuBar myBar;

  public PullDownMenu(String title, Menu menu) {
    super(title);
    setBorder(BDR_NOBORDER, 0).modify(MouseSensitive | DrawFlat | MakeMenuAtLeastAsWide | NoFocus, 0);
    setMenu(menu == null ? new Menu() : menu);
    PenEvent.wantPenMoved(this, PenEvent.WANT_PEN_MOVED_ONOFF, true);
  }

  public void doPenPress(Point point) {
    doAction(ByPen);
  }

  public void doActionKey(int how) {
    doAction(how);
  }

  public void doAction(int how) {
    Menu menu = getMenu();
    if (menuIsActive() || menu == null || !checkMenu(menu)) return;
    menu.parentBar = myBar;
    menuState.doShowMenu(null);
    if (how == ByKeyboard && menu.selectedIndex < 0) menu.selectNext();
  }

  public boolean doMenu(Point point) {
    doAction(ByPen);
    return menuIsActive();
  }

  protected void menuStateChanged(boolean open) {
    super.menuStateChanged(open);
    if (myBar != null) myBar.menuChanged(getMenu(), open);
  }

  boolean opensMenuFor(KeyEvent event) {
    if (myBar == null || hasModifier(Disabled | Invisible | ShrinkToNothing, true)) return false;
    int held = event.modifiers & (IKeys.ALT | IKeys.CONTROL | IKeys.SHIFT);
    boolean isInitial = !text.isEmpty() && Character.toLowerCase(text.charAt(0)) == Character.toLowerCase(event.key);
    if (held == 0 ? event.key == IKeys.F10 : held == IKeys.ALT && isInitial) doAction(ByKeyboard);
    return menuIsActive();
  }

  public void setActiveMode(boolean active) {
    if (active) {
      doAction(ByRequest);
    } else {
      closeMenu();
    }
  }

  public boolean willShowFrame(PenEvent event) {
    return true;
  }

  public void onPenEvent(PenEvent event) {
    if (event.type == PenEvent.PEN_MOVED_ON && myBar != null && isEnabled()) {
      myBar.switchTo(this);
    } else {
      super.onPenEvent(event);
    }
  }
}
