package eve.ui.table;

import eve.ui.Control;
import eve.ui.event.ControlEvent;

/** A click on a cell, or a change of the selection. */
public class TableEvent extends ControlEvent {

  public static final int CELL_CLICKED = 50001;
  public static final int CELL_DOUBLE_CLICKED = 50002;
  public static final int FLAG_SELECTED_BY_ARROWKEY = 1;
  public static final int SELECTION_CHANGED = 50000;

  public Object cellData;
  public int col;
  public int row;

  public TableEvent(int type, Control table) {
    super(type, table);
  }
}
