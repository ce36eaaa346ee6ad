import eve.ui.Menu;
import eve.ui.MenuItem;
import eve.ui.PullDownMenu;
import eve.ui.data.Editor;
import eve.ui.event.MenuEvent;
import eve.ui.table.TableControl;
import eve.ui.table.TableModel;

/** A menu bound to a field, and a table whose first row alone has a menu. */
public class BoundMenus extends Editor {

  public MenuItem chosen;

  public BoundMenus() {
    addLast(addField(new PullDownMenu("Drinks", new Menu(new String[] { "Tea", "Milk" }, "")), "chosen")).setCell(
      HSTRETCH
    );
    TableControl table = new TableControl();
    table.setTableModel(
      new TableModel() {
        public Object getCellData(int row, int col) {
          return row + "/" + col;
        }

        public Menu getMenuFor(int row, int col) {
          return row == 0 ? new Menu(new String[] { "Rename" }, "") : null;
        }

        public boolean popupMenuEvent(MenuEvent event) {
          if (event.type == MenuEvent.SELECTED) System.out.println("cell: " + ((MenuItem) event.selectedItem).label);
          return true;
        }
      }
    );
    addLast(table).setPreferredSize(300, 150);
  }

  public void fieldChanged(String field, Editor editor) {
    System.out.println(field + ": " + chosen.label);
  }
}
