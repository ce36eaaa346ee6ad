package eve.ui;

import eve.ui.event.ControlEvent;
import eve.ui.event.MenuEvent;

/** A form around an icon menu, which closes when that is cancelled. */
public class IconMenuForm extends Form {

  public static final int OPTION_NO_CANCEL_BUTTON = 2;
  public static final int OPTION_NO_CONTEXT_MENU = 1;

  public String cancelButtonName = "Cancel";
  public String backButtonName = "Back";
  public String moreButtonName = "More";

  private final IconMenu menu;
  private final int options;

  public IconMenuForm(IconMenu menu, int options) {
    this.menu = menu;
    this.options = options;
    addLast(menu.getBestScroller());
    if ((options & OPTION_NO_CONTEXT_MENU) != 0) menu.modify(DisablePopupMenu, 0);
  }

  public IconMenu getIconMenu() {
    return menu;
  }

  protected void checkButtons() {
    if (menu.getServer() == null && buttons == null) {
      addButton(pageButton(backButtonName, false));
      addButton(pageButton(moreButtonName, true));
    }
    if (cancel == null && (options & OPTION_NO_CANCEL_BUTTON) == 0) {
      addButton((cancel = makeDefaultButton(DEFCANCELB, cancelButtonName)));
    }
    super.checkButtons();
  }

  private Button pageButton(String label, boolean forwards) {
    return new Button(label) {
      public void doAction(int how) {
        menu.nextPage(forwards, true);
      }
    };
  }

  protected void handleCancel() {
    exit(IDCANCEL);
  }

  public void onControlEvent(ControlEvent event) {
    if (event.type == MenuEvent.ABORTED || (event.type == ControlEvent.PRESSED && event.target == cancel)) {
      handleCancel();
    } else {
      super.onControlEvent(event);
    }
  }
}
