import eve.fx.Image;
import eve.fx.Rect;
import eve.fx.points.PointGraphics;
import eve.sys.Handle;
import eve.sys.Time;
import eve.ui.Application;
import eve.ui.Card;
import eve.ui.Choice;
import eve.ui.ComboBox;
import eve.ui.Control;
import eve.ui.DateTimeInput;
import eve.ui.FileChooserLink;
import eve.ui.HexDisplay;
import eve.ui.InputStack;
import eve.ui.Label;
import eve.ui.MenuChoice;
import eve.ui.MenuItem;
import eve.ui.MessageBox;
import eve.ui.Panel;
import eve.ui.ProgressBarForm;
import eve.ui.TabbedPanel;
import eve.ui.data.FileSaver;
import eve.ui.filechooser.FileChooser;
import eve.ui.table.TableControl;
import eve.ui.table.TableModel;
import eve.ui.table.TreeTableModel;
import java.util.Arrays;
import java.util.Vector;

/** The order of arguments, what is returned, and what happens out of range. */
public class UiDetails extends Facts {

  static Object[] describe(Card card) {
    return all(card.image != null, card.closedImage != null, card.tip);
  }

  static void controls() {
    Image icon = new Image(8, 8);
    show("iconize", () -> describe(new TabbedPanel().addCard(new Label(""), "a", "long").iconize(icon)));
    for (boolean flag : new boolean[] { true, false }) {
      Card card = new TabbedPanel().addCard(new Label(""), "a", "long");
      show("iconize " + flag, () -> describe(card.iconize(icon, flag)));
    }
    for (int options : new int[] { 0, 1, 2, 4 }) {
      show("card " + options, () -> describe(new TabbedPanel().addCard(new Label(""), icon, "a", "long", options)));
    }
    for (int sides : new int[] { 1, 3, 12, 15, 7 }) {
      show("sides " + sides, () -> new Control().setControl(sides).constraints & Control.CONTROLMASK);
    }
    show("names", () -> all(new Control(), new Label("a"), new Panel()));
    show("end of row", () -> {
      Panel panel = new Panel();
      panel.addNext(new Label(""));
      return panel.endRow() == panel;
    });
    show("extra controls", () -> {
      TabbedPanel tabs = new TabbedPanel();
      boolean isLeft = tabs.getExtraControls(true) == tabs.extraControlsLeft;
      return all(isLeft, tabs.getExtraControls(false) == tabs.extraControlsRight);
    });
    show("stack", () -> {
      InputStack stack = new InputStack();
      Control input = stack.addInput("A long prompt", "");
      Label label = stack.addLabel("text");
      Control below = stack.addPanel("Below", true);
      Control beside = stack.addPanel("Beside", false);
      for (Control panel : new Control[] { below, beside }) panel.setPreferredSize(20, 20);
      stack.make(false);
      stack.setRect(0, 0, 600, 400);
      int column = input.getRect().x;
      return all(label.getText(), label.getRect().x < column, below.getRect().x < column, beside.getRect().x < column);
    });
    show("message", () -> {
      MessageBox box = new MessageBox("text");
      return all(box.title, box.messageText);
    });
    show("progress", () -> {
      ProgressBarForm form = new ProgressBarForm();
      form.setTask(new Handle(), "Copying");
      return form.title;
    });
  }

  static void items() {
    show("item text", () -> new MenuItem("a").setText("b").action);
    show("item icon", () -> {
      MenuItem item = new MenuItem("a").iconize("b", new Image(8, 8), true);
      return all(item.label, item.action, new MenuItem("c", new Image(8, 8)).action);
    });
    show("item without text", () -> new MenuItem("a", new Image(8, 8)).image.getWidth());
    show("beyond the end", () -> {
      Choice choice = new Choice(new String[] { "a" }, 0);
      choice.insertItemAt("b", 5);
      return all(choice.itemsSize(), choice.getItemAt(1).label);
    });
    show("combo", () -> {
      ComboBox combo = new ComboBox(new String[] { "a", "b" }, 1);
      combo.select(3);
      return combo.getText();
    });
    show("menu choice", () -> {
      MenuChoice choice = new MenuChoice();
      choice.setText("free");
      return choice.getText();
    });
  }

  static void values() {
    show("hex", () -> {
      HexDisplay hex = new HexDisplay();
      hex.setLong(254);
      return hex.getText();
    });
    for (boolean isTime : new boolean[] { true, false }) {
      show("time " + isTime, () -> {
        DateTimeInput input = new DateTimeInput(isTime);
        input.setTime(new Time(2, 3, 2008));
        String whole = input.getText();
        input.setTime(14, 5, 6, 0);
        String afterTime = input.getText();
        input.setDate(9, 10, 2011);
        return all(whole.replaceAll("\\d+:\\d+ .M", "h:mm tt"), afterTime, input.getText());
      });
    }
    show("resolution", () -> new PointGraphics(new Image(200, 100), 75, 50).getXdpi());
    show("link", () -> {
      FileChooserLink link = new FileChooserLink("first", "second", null);
      return all(link.name, link.path);
    });
    show("saver", () -> {
      FileSaver saver = new FileSaver("first", "second");
      Object[] before = all(saver.getLastSaved(), saver.masks.toString());
      saver.setDefaultFileType("txt", "Text");
      saver.doSave("content", "saved.txt", null);
      return all(before, saver.defaultExtension, saver.masks, saver.getLastSaved());
    });
    show("chooser", () -> {
      FileChooser chooser = new FileChooser(FileChooser.OPEN, ".");
      chooser.addMask("*.a - A");
      chooser.addMask("*.b - B");
      return all(chooser.mask, chooser.fileType, chooser.getMaskList());
    });
  }

  static void tables() {
    TableControl table = new TableControl();
    TableModel model = new TableModel() {
      public int calculateColWidth(int col) {
        return 40;
      }

      public int calculateRowHeight(int row) {
        return 20;
      }
    };
    model.numRows = 5;
    model.numCols = 3;
    table.setTableModel(model);
    show("first cell", () -> {
      Rect area = new Rect();
      table.make(false);
      table.setRect(0, 0, 400, 300);
      model.getCellRect(0, 1, area);
      return area;
    });
    show("can select", () -> all(table.canSelect(1, 1), table.canSelect(9, 1), table.canSelect(1, 9)));
    show("inside", () -> all(table.isIn(1, 4, new Rect(4, 1, 1, 1)), table.isIn(4, 1, new Rect(4, 1, 1, 1))));
    show("cursor", () -> {
      table.cursorTo(2, 1, true);
      table.cursorTo(9, 1, true);
      return all(table.cursor, table.getSelectedCells(new Vector<>(Arrays.asList("old"))));
    });
    show("clearing", () -> {
      table.clearCursor();
      return all(table.isSelected(2, 1), table.noSelection(), table.isSelected(2, 1));
    });
    show("no table", () -> {
      new TableModel().made();
      return true;
    });
    show("no line", () -> all(new TreeTableModel().objectAt(3), new TreeTableModel().collapse(3)));
  }

  public static void main(String[] args) {
    Application.startApplication(args);
    controls();
    items();
    values();
    tables();
    Application.exit(0);
  }
}
