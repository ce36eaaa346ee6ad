import eve.data.MutableTreeNodeObject;
import eve.data.TreeNode;
import eve.fx.*;
import eve.ui.*;
import eve.ui.table.*;
import eve.util.*;

/** The events and the selection of tables and trees. */
public class Tables extends Scene {

  public static void main(String[] args) throws Exception {
    Application.startApplication(args);
    new Tables().play(args);
  }

  static class Cells extends TableModel {

    Cells() {
      numRows = 20;
      numCols = 6;
    }

    public int calculateRowHeight(int row) {
      return 20;
    }

    public int calculateColWidth(int col) {
      return 45;
    }

    public Object getCellData(int row, int col) {
      return row + ":" + col;
    }

    public boolean getCellText(int row, int col, StringList target) {
      return false;
    }
  }

  static String text(Rect r) {
    return r == null ? null : r.x + "," + r.y + "," + r.width + "," + r.height;
  }

  private TableControl show(TableModel model) {
    TableControl table = put("table", new TableControl(), 110);
    table.setTableModel(model);
    return table;
  }

  TableControl cells() {
    TableControl table = show(new Cells());
    state = () -> table.cursor.y + "," + table.cursor.x + " " + text(table.getSelection(null));
    return table;
  }

  void clicks() {
    cells().setClickMode(true);
  }

  void ranges() {
    TableControl table = cells();
    state = () ->
      text(table.getOnScreen(null)) +
      " " +
      text(table.getOnScreen(3, 1, null)) +
      " " +
      text(table.getOnScreen(5, 18, null));
  }

  void lines() {
    TableControl table = cells();
    table.multiSelect = true;
    table.getTableModel().cursorSize = new Dimension(-1, 1);
    state = () -> {
      String seen = "";
      for (int[] call : new int[][] { { 1, 0 }, { 3, 0 }, { 2, 1 } }) {
        table.selectLine(call[0], call[1] == 1, true);
        for (int row = 0; row < 4; row++) seen += table.isSelected(row, 0) ? "x" : ".";
        seen += " ";
      }
      return seen;
    };
  }

  void edited() {
    Cells model = new Cells() {
      public CellControl getCellControlFor(Point cell) {
        return cell.x == 1 ? new CellControl(cell, new Button("Edit")) : null;
      }
    };
    model.selectRowWhenEditing = true;
    TableControl table = show(model);
    state = () -> table.cursor.y + "," + table.cursor.x + " " + text(table.getSelection(null));
  }

  void grid() {
    Grid grid = new Grid();
    grid.add("a\nb", false);
    grid.add(Integer.valueOf(4), true);
    GridTableModel model = new GridTableModel();
    model.setDataAndHeaders(grid, null, null);
    show(model);
    state = () -> {
      StringList lines = new StringList();
      return model.getCellText(0, 0, lines) + " " + lines.size() + " " + model.getCellText(0, 1, new StringList());
    };
  }

  static MutableTreeNodeObject node(String name, MutableTreeNodeObject... children) {
    MutableTreeNodeObject node = new MutableTreeNodeObject() {
      public String toString() {
        return name;
      }
    };
    for (MutableTreeNodeObject child : children) node.addChild(child);
    return node;
  }

  static String list(Object data) {
    return data instanceof Object[] ? java.util.Arrays.toString((Object[]) data) : "no array: " + data;
  }

  TreeControl tree() {
    TreeControl tree = put(
      "tree",
      new TreeControl() {
        public void clicked(int row, int col) {
          say("clicked " + row);
          super.clicked(row, col);
        }

        public void doubleClicked(int row, int col) {
          say("double " + row);
          super.doubleClicked(row, col);
        }
      },
      150
    );
    TreeTableModel model = new TreeTableModel() {
      public int calculateRowHeight(int row) {
        return row < 0 ? 0 : 30;
      }
    };
    tree.setTableModel(model);
    model.setRootObject(
      node("the root of it all", node("the first branch", node("the leaf")), node("the second branch"))
    );
    state = () ->
      tree.getSelectedLine() +
      " of " +
      model.numRows +
      " " +
      list(tree.getSelection()) +
      " drags " +
      tree.hasModifier(WantDrag, false);
    return tree;
  }

  void toggled() {
    TreeControl tree = tree();
    state = () -> {
      tree.getTreeTableModel().fullExpandCollapse(1);
      return tree.getSelectedLine() + " of " + tree.getTreeTableModel().numRows;
    };
  }

  void draggedNode() {
    TreeControl tree = tree();
    tree.modify(WantDrag, 0);
    put(
      "bin",
      new Control() {
        public boolean acceptsData(Object data, DragContext drag) {
          return true;
        }

        public boolean takeData(Object data, DragContext drag) {
          say("takes " + list(data) + " cut " + tree.getTreeTableModel().cutNodes);
          return true;
        }
      },
      50
    );
  }
}
