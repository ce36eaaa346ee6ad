package eve.ui.table;

import eve.ui.Control;
import eve.ui.event.ControlEvent;

/** A change of a tree's selected line. */
public class TreeEvent extends ControlEvent {

  public static final int NODE_SELECTED = 1500;

  public int selectedLine;

  public TreeEvent(int type, Control tree, int selectedLine) {
    super(type, tree);
    this.selectedLine = selectedLine;
  }
}
