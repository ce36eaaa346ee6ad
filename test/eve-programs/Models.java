import eve.fx.Dimension;
import eve.fx.Point;
import eve.sys.Task;
import eve.ui.*;
import eve.ui.data.*;
import eve.ui.table.*;
import eve.util.TextEncoder;
import java.util.Arrays;

/** Editors, lists, tables and trees, without showing them. */
public class Models {

  public static class Person extends LiveTreeNode {

    public int age = 3;

    public String _fields = "age";

    public void action(String field, Editor editor) {
      say("object: action " + field);
    }

    public void age_changed(Editor editor) {
      say("object: age is " + age);
    }
  }

  public static class Document extends SaveableObject {

    public int kept = 1;
    public int leftOut = 2;

    protected TextEncoder encode(TextEncoder encoder) {
      return super.encode(encodeFields("kept", encoder, "Document"));
    }
  }

  static void say(Object fact) {
    System.out.println(fact);
  }

  static void editor() {
    Editor editor = new Editor() {
      public void action(String field, Editor source) {
        say("editor: action " + field);
      }

      public void fieldChanged(String field, Editor source) {
        say("editor: changed " + field);
      }
    };
    Person person = new Person();
    editor.setFields(person);
    Control age = editor.addLast(editor.addField(new Input(), "age"));
    Control go = editor.addLast(editor.addField(new Button("Go"), "go"));
    say("before make: " + age.getText());
    editor.make(false);
    say("after make: " + age.getText());
    age.setText("5");
    age.notifyDataChange();
    go.notifyAction();
    editor.modifyFields("age,go", true, Control.Disabled, 0, false);
    say("disabled: " + go.hasModifier(Control.Disabled, false));
    editor.modifyFields("go", false, Control.Disabled, 0, false);
    say("disabled: " + go.hasModifier(Control.Disabled, false));
  }

  static void forms() {
    for (int flags = 0; flags < 4; flags++) {
      AppForm form = new AppForm((flags & 2) != 0, (flags & 1) != 0);
      say("AppForm " + flags + ": tabs " + (form.tabs != null) + ", data " + (form.data != null));
    }
    ListEditor list = new ListEditor(new Person(), 0, -1, -1, true, ListEditor.OPTION_DONT_SETUP);
    say("list put off: " + (list.list == null));
    list.setup(null, 0, -1, -1, true, ListEditor.OPTION_DONT_SETUP);
    list.make(false);
    list.doAddNew(null);
    list.doAddNew(null);
    say("items: " + list.items.size());
    list.doDelete(1, false);
    say("items: " + list.items.size());
    Task task = new Task() {
      protected void doRun() {
        succeed("ran");
      }
    };
    new ProgressBarForm().setTask(task, "");
    task.waitUntilCompletion();
    say("setTask: " + task.returnValue);
  }

  static void table() {
    TableControl table = new TableControl();
    TableModel model = new TableModel();
    table.setTableModel(model);
    table.make(false);
    say("at first: " + table.getSelectedCell(new Point()) + " " + table.getSelectedLine());
    table.cursorTo(2, 1, true);
    say("cell: " + table.cursor + " " + table.getSelection(null));
    model.cursorSize = new Dimension(-1, 1);
    table.cursorTo(1, 1, true);
    say("row: " + table.cursor + " " + table.getSelection(null) + " " + table.isSelected(1, 3));
    table.clearSelection(null);
    say("cleared: " + table.getSelectedLine());
  }

  static void tree() {
    Person root = new Person();
    Person child = new Person();
    Person grandchild = new Person();
    root.addChild(new Person());
    root.addChild(child);
    child.addChild(grandchild);
    TreeControl tree = new TreeControl();
    TreeTableModel model = tree.getTreeTableModel();
    model.setRootObject(root);
    tree.make(false);
    say("made: " + model.numRows + " " + model.indexOf(grandchild));
    say(
      "expandTo: " +
        model.expandTo(new int[] { 1, 0 }) +
        " " +
        Arrays.toString(model.addressOf(3)) +
        " " +
        model.countChildren(0)
    );
    model.select(3);
    Person first = new Person();
    root.insertChild(first, 0);
    model.inserted(root, first, false);
    say("inserted: " + model.numRows + " " + model.indexOf(first) + " " + model.indexOf(grandchild));
    root.removeChild(child);
    model.deleted(root, 2);
    say("deleted: " + model.numRows);
  }

  public static void main(String[] args) {
    Application.startApplication(args);
    editor();
    forms();
    table();
    tree();
    say("saved: " + new Document().textEncode());
    eve.sys.Vm.exit(0);
  }
}
