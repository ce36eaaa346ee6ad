import eve.sys.Event;
import eve.ui.*;
import eve.ui.data.LiveTreeNode;
import eve.ui.event.ControlEvent;
import eve.ui.event.MenuEvent;
import eve.ui.table.*;
import java.io.BufferedReader;
import java.io.FileReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A whole small application: a menu, a tree, a table, text input, a modal question and dropped files. */
public class AddressBook extends Form {

  private final List<String[]> people = new ArrayList<>();
  private final TreeControl groups = new TreeControl();
  private final TableControl table = new TableControl();
  private final Input nameInput = new Input();
  private final Button addButton = new Button("Add");
  private final Menu commands = new Menu(new String[] { "Remove", "Quit" }, "Book");
  private String group = "Friends";

  public AddressBook() {
    title = "Address book";
    acceptsDroppedFiles = true;
    people.add(new String[] { "Ada Lovelace", "Friends" });
    people.add(new String[] { "Grace Hopper", "Work" });
    people.add(new String[] { "Kurt Gödel", "Work" });
    groups.getTreeTableModel().setRootObject(new Group("Everyone", new Group("Friends"), new Group("Work")));
    table.setTableModel(new People());

    MenuBar bar = new MenuBar();
    bar.addMenu(commands, "Book");
    addLast(bar).setCell(HSTRETCH);
    CellPanel views = new CellPanel();
    views.addNext(new ScrollBarPanel(groups)).setPreferredSize(150, 180);
    views.addLast(new ScrollBarPanel(table)).setPreferredSize(330, 180);
    addLast(views);
    CellPanel entry = new CellPanel();
    entry.addNext(new Label("Name:")).setCell(DONTSTRETCH);
    entry.addNext(nameInput).setCell(HSTRETCH);
    entry.addLast(addButton).setCell(DONTSTRETCH);
    addLast(entry).setCell(HSTRETCH);
  }

  public void shown() {
    super.shown();
    System.out.println("ready at " + getWindow().getWindowRect(new eve.fx.Rect(), false));
  }

  public void onEvent(Event event) {
    if (event instanceof TreeEvent && groups.getSelectedLine() > 0) {
      group = ((Group) groups.getTreeTableModel().getTreeNodeAt(groups.getSelectedLine())).getName();
      System.out.println("group " + group);
    } else if (event instanceof MenuEvent && event.type == MenuEvent.SELECTED) {
      if (((MenuEvent) event).selectedItem.toString().equals("Quit")) exit(IDOK);
      else removeSelected();
    } else if (event.type == ControlEvent.PRESSED && event.target == addButton) {
      addPerson(nameInput.getText());
      nameInput.setText("");
    }
    super.onEvent(event);
  }

  /** Each line of a dropped file is a name. */
  public void filesDropped(String[] paths) {
    for (String path : paths) {
      try (BufferedReader lines = new BufferedReader(new FileReader(path))) {
        for (String name; (name = lines.readLine()) != null; ) addPerson(name);
      } catch (IOException unreadable) {
        new ReportException(unreadable).execute();
      }
    }
  }

  private void addPerson(String name) {
    people.add(new String[] { name, group });
    System.out.println("added " + name + " to " + group);
    showPeople();
  }

  private void removeSelected() {
    int row = table.cursor.y;
    if (row < 0 || row >= people.size()) return;
    String person = people.get(row)[0];
    System.out.println("asking about " + person);
    if (new MessageBox("Remove", "Remove " + person + "?", YESB | NOB).execute() != IDYES) return;
    people.remove(row);
    showPeople();
    System.out.println("removed " + person);
  }

  private void showPeople() {
    table.getTableModel().numRows = people.size();
    table.update(true);
  }

  class People extends TableModel {

    People() {
      numRows = people.size();
      numCols = 2;
      hasRowHeaders = false;
      cursorSize = new eve.fx.Dimension(-1, 1);
    }

    public int calculateColWidth(int col) {
      return col < 0 ? 0 : 160;
    }

    public Object getCellData(int row, int col) {
      return row >= 0 ? people.get(row)[col] : col == 0 ? "Name" : "Group";
    }
  }

  static class Group extends LiveTreeNode {

    private final String name;

    Group(String name, Group... parts) {
      this.name = name;
      for (Group part : parts) addChild(part);
    }

    public String getName() {
      return name;
    }
  }
}
