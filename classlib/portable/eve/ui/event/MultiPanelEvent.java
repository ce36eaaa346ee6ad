package eve.ui.event;

import eve.ui.Control;

/** Another card came to the front. */
public class MultiPanelEvent extends ControlEvent {

  public static final int SELECTED = 40000;

  public int selectedIndex;

  public MultiPanelEvent(int type, Control target, int selectedIndex) {
    super(type, target);
    this.selectedIndex = selectedIndex;
  }
}
