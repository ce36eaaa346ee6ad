package eve.ui.event;

import eve.ui.Control;

/** The selection of a list changed. */
public class ListEvent extends MenuEvent {

  public String selectedText;

  public ListEvent(int type, Control target, Object selectedItem) {
    super(type, target, selectedItem);
    selectedText = selectedItem == null ? null : selectedItem.toString();
  }
}
