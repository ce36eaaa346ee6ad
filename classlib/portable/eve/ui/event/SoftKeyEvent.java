package eve.ui.event;

import eve.sys.Event;
import eve.ui.Control;
import eve.ui.MenuItem;
import eve.ui.SoftKeyBar;

/** A soft key, or an item of its menu, was chosen. */
public class SoftKeyEvent extends Event {

  public static final int ACTION = 350;

  public String action;
  public SoftKeyBar bar;
  public Control proxy;
  public MenuItem selectedItem;
  public int whichKey;

  public SoftKeyEvent() {
    type = ACTION;
  }

  /** Presses the button that the key stands for, if there is one. */
  public boolean fireProxyAction() {
    if (proxy == null) return false;
    proxy.doActionKey(Control.ByRequest);
    return true;
  }
}
