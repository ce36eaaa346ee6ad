import eve.fx.Point;
import eve.ui.Form;
import eve.ui.ScrollBarPanel;
import eve.ui.event.ControlEvent;
import eve.ui.table.TableControl;
import eve.ui.table.TableEvent;
import eve.ui.table.TableModel;

/** Prints the overridable calls and the events that a click on a table in click mode leads to. */
public class TableClicks extends Form {

  public TableClicks() {
    TableControl table = new TableControl() {
      public void cursorTo(int row, int col, boolean select) {
        System.out.println("cursorTo " + row + "," + col + " " + select);
        super.cursorTo(row, col, select);
      }
    };
    table.setTableModel(
      new TableModel() {
        public Object getCellData(int row, int col) {
          return row + "/" + col;
        }

        public boolean penPressed(Point where, Point cell) {
          System.out.println("penPressed " + cell);
          return super.penPressed(where, cell);
        }

        public void select(int row, int col, boolean selected) {
          System.out.println("select " + row + "," + col);
          super.select(row, col, selected);
        }
      }
    );
    table.setClickMode(true);
    addLast(new ScrollBarPanel(table)).setPreferredSize(400, 200);
  }

  public void onControlEvent(ControlEvent event) {
    if (event instanceof TableEvent) {
      System.out.println(
        event.type + " " + ((TableEvent) event).cellData + " " + ((TableControl) event.target).getSelection(null)
      );
    }
  }
}
