import eve.ui.*;
import eve.ui.table.*;

/** A form with inputs and a table of as many rows as the first argument says. With a second, it times scrolling. */
public class LongTable extends Form {

  private final TableControl table = new TableControl();

  LongTable(int rows) {
    title = "Long table";
    InputStack inputs = new InputStack();
    inputs.addInput("Name:", "Ada");
    inputs.add(new Choice(new String[] { "All", "Some" }, 0), "Show:");
    addLast(inputs).setCell(HSTRETCH);
    TableModel model = new TableModel() {
      public Object getCellData(int row, int column) {
        return "Cell " + (row % 100) + "." + column;
      }
    };
    model.numRows = rows;
    model.numCols = 5;
    table.setTableModel(model);
    addLast(new ScrollBarPanel(table)).setPreferredSize(500, 400);
    doButtons(OKB | CANCELB);
  }

  /** Jumps about the whole table, and prints the milliseconds that a jump and its painting take. */
  void scroll(int rows) {
    int steps = 300;
    long start = 0;
    for (int step = -steps; step < steps; step++) {
      if (step == 0) start = System.nanoTime();
      table.scrollToVisible((((step + steps) * 37) % 100) * (rows / 100), 0);
      table.repaintNow();
    }
    System.out.println((System.nanoTime() - start) / 1e6 / steps);
  }

  public static void main(String[] args) {
    Application.startApplication(args);
    int rows = Integer.parseInt(args[0]);
    LongTable form = new LongTable(rows);
    if (args.length == 1) {
      form.execute();
    } else {
      form.show();
      form.scroll(rows);
    }
    Application.exit(0);
  }
}
