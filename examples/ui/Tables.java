import eve.fx.Point;
import eve.ui.Form;
import eve.ui.Input;
import eve.ui.ScrollBarPanel;
import eve.ui.event.ControlEvent;
import eve.ui.table.TableControl;
import eve.ui.table.TableEvent;
import eve.ui.table.TableModel;
import eve.util.StringList;
import java.util.HashMap;
import java.util.Map;

/** A table of 100,000 rows that are made up as they come into view, with a column that can be edited. */
public class Tables extends Form {

  public Tables() {
    title = "Squares";
    TableControl table = new TableControl();
    table.setTableModel(new Squares());
    addLast(new ScrollBarPanel(table)).setPreferredSize(400, 200);
  }

  public void onControlEvent(ControlEvent event) {
    if (event.type == TableEvent.SELECTION_CHANGED) {
      System.out.println("selected " + ((TableControl) event.target).getSelection(null));
    }
    super.onControlEvent(event);
  }

  static class Squares extends TableModel {

    private static final String[] HEADERS = { "Number", "Square", "Note" };
    private static final int NOTE = 2;
    private final Map<Integer, String> notes = new HashMap<>();
    private final Input editor = new Input();

    Squares() {
      numRows = 100_000;
      numCols = HEADERS.length;
      hasRowHeaders = false;
    }

    public int calculateColWidth(int col) {
      return col < 0 ? 0 : 120;
    }

    public boolean getCellText(int row, int col, StringList text) {
      if (row < 0) text.add(HEADERS[col]);
      else if (col == NOTE) text.add(notes.getOrDefault(row, "note " + row));
      else text.add(col == 0 ? "#" + row : "=" + (long) row * row);
      return true;
    }

    protected CellControl getCellControlFor(Point cell) {
      if (cell.x != NOTE || cell.y < 0) return null;
      editor.setText("");
      return new CellControl(cell, editor);
    }

    protected void notifyDataChange(Point cell) {
      notes.put(cell.y, editor.getText());
      super.notifyDataChange(cell);
    }
  }
}
