import eve.data.*;
import eve.io.File;
import eve.sys.*;
import eve.ui.*;
import eve.ui.data.*;
import eve.ui.table.data.*;
import java.util.Vector;

/** Controls, columns and exports that are made from the fields of objects. */
public class FieldTables extends Facts {

  public static class Part extends LiveObject {

    public String name = "bolt";
  }

  public static class Person extends LiveObject {

    public String _fields = "firstName,age,cost,member";
    public String firstName = "Ada";
    public int age = 36;
    public double cost = 1.5;
    public boolean member = true;
    public Time born = new Time(2, 3, 2001);
    public TimeOfDay wakes = new TimeOfDay(7, 2, 3);
    public File home = File.getNewFile("/home");
    public Part part = new Part();
  }

  public static void main(String[] args) {
    Application.startApplication(args);
    controls();
    fields();
    table();
    loading();
    inputs();
    lists();
    Application.exit(0);
  }

  static void controls() {
    for (String name : "firstName age member born wakes home part".split(" ")) {
      show(name, () -> {
        Person person = new Person();
        Editor editor = new Editor();
        editor.objectClass = Person.class;
        editor.setObject(person);
        Control control = UIBuilder.newInputStack(editor, editor, person).add(name);
        editor.make(false);
        return all(
          control.getClass().getName(),
          name.equals("home") ? control.getText().endsWith("home") : control.getText()
        );
      });
    }
    show("date format", () -> new DateTimeInput().getFormat());
    show("prompted", () -> {
      Editor editor = new Editor(new Person());
      return (
        UIBuilder.newInputStack(editor, editor, editor.myObject).addAll("Years|age|Who|firstName").length +
        " " +
        editor.findFieldTransfer("age").fieldName
      );
    });
  }

  static Object[] facts(Object each) {
    FieldData field = (FieldData) each;
    return all(
      field.getFieldName(),
      field.header,
      field.length,
      field.height,
      field.editable,
      field.alignment,
      field.anchor,
      field.minWidth,
      field.maxWidth,
      field.hotKey,
      field.editor == null ? null : field.editor.getClass().getName()
    );
  }

  static void fields() {
    Person person = new Person();
    for (String fields : new String[] { "firstName,age", "Who|firstName|Years$y|age", "age$I" }) {
      for (Object field : FieldData.makeFieldsFromEncodedString(person, fields, null)) show(fields, () -> facts(field));
    }
    show("decoded", () ->
      facts(
        new FieldData().decode(person, "field|age|header|Years|length|5|height|2|editable|false|editor|eve.ui.TextPad")
      )
    );
    FieldData age = new FieldData().decode(person, "field|age");
    show("equals", () ->
      all(age.equals("age"), age.equals("Age"), age.equals("cost"), age.makeControl().getClass().getName())
    );
  }

  static String export(FieldTableModel model, java.util.function.Consumer<FieldTableExportSpecs> choices)
    throws Exception {
    FieldTableExportSpecs specs = new FieldTableExportSpecs(model);
    specs.columns = model.allColumns;
    specs.toClipboard = false;
    specs.toFile = true;
    specs.outputFile = File.getNewFile("exported.txt");
    choices.accept(specs);
    model.getExportTask(specs).start().waitUntilStopped();
    return new String(java.nio.file.Files.readAllBytes(java.nio.file.Paths.get("exported.txt")), "UTF-8");
  }

  static Object[] row(FieldTableModel model, int row) {
    Object[] texts = new Object[model.numCols + 1];
    for (int col = -1; col < model.numCols; col++) {
      eve.util.StringList lines = new eve.util.StringList();
      model.getCellText(row, col, lines);
      texts[col + 1] = lines.toStringArray();
    }
    return texts;
  }

  static void table() {
    Vector people = new Vector();
    people.add(new Person());
    people.add(new Person());
    ((Person) people.get(1)).firstName = "Bo";
    FieldTableModel model = new FieldTableModel(new Person(), people);
    Form form = model.getTableForm(null);
    form.make(false);
    form.setRect(0, 0, 600, 300);
    show("size", () -> all(model.numRows, model.numCols, model.hasRowHeaders));
    show("headers", () -> row(model, -1));
    show("second", () -> row(model, 1));
    show("value", () -> model.getFieldValue(model.getFieldData("cost"), 0));
    show("export", () -> export(model, specs -> {}));
    show("commas", () ->
      export(model, specs -> {
        specs.useTab = specs.rowHeaders = false;
        specs.useOther = true;
        specs.fieldSeparator = ",";
      })
    );
    model.selectEntry(1);
    show("appended", () ->
      export(model, specs -> {
        specs.useTab = specs.entireTable = specs.columnHeaders = specs.reorderRows = false;
        specs.useSpace = specs.selectedOnly = specs.appendFile = true;
      })
    );
    model.modifyFields(new Person(), "Years|age");
    show("modified", () -> model.displayFields);
    model.setFields(new Person(), new int[] { 2, 0 });
    show("some", () ->
      all(model.numCols, model.displayFields, model.getAllFields(), model.allColumns.getSelectedIndexes())
    );
    model.setFields(new Person(), new String[] { "field|age", "field|born|header|Birthday" }, null);
    show("by properties", () -> all(row(model, -1), row(model, 0)));
  }

  static class Counting extends FieldTableModel {

    int loads;

    Counting() {
      super(new Person(), new Vector());
    }

    public int countEntries() {
      return 3;
    }

    protected Object loadObjectAtRow(int row) {
      loads++;
      return new Person();
    }

    int loadsAfter(Runnable change) {
      change.run();
      loads = 0;
      getObjectAtRow(1);
      getObjectAtRow(1);
      return loads;
    }
  }

  static void loading() {
    Counting model = new Counting();
    model.getTableForm(null).make(false);
    show("loads", () ->
      all(
        model.loadsAfter(model::invalidateCache),
        model.loadsAfter(() -> {}),
        model.loadsAfter(() -> model.invalidateCachedObject(1)),
        model.loadsAfter(() -> model.invalidateCachedObject(2)),
        model.loadsAfter(model::entriesChanged),
        model.loadsAfter(() -> model.rowChanged(1))
      )
    );
  }

  static void inputs() {
    InputObject input = new InputObject("Who|who$Ljava/lang/String;|Years|age$I|Member|member$Z", 7);
    Editor editor = input.getEditor(0);
    editor.make(false);
    editor.findControlFor("who").setText("Ada");
    editor.findControlFor("age").setText("36");
    editor.fromControls();
    PropertyList values = input.getProperties();
    show("input", () ->
      all(
        values.getString("who", null),
        values.getInt("age", -1),
        values.getBoolean("member", true),
        editor.findControlFor("age").columns,
        editor.hasExitButton()
      )
    );
  }

  static void lists() {
    ListObject list = new ListObject();
    list.model = new Part();
    list.objects.add(list.getNewDataObject());
    show("list", list::textEncode);
    ListObject copy = new ListObject();
    copy.model = new Part();
    copy.textDecode(list.textEncode());
    show("decoded list", () ->
      all(
        copy.objects.size(),
        ((Part) copy.objects.get(0)).name,
        copy.getEditor(0).title,
        copy.getListEditor(0).itemName
      )
    );
    show("notepad", () -> {
      Notepad notepad = new Notepad();
      notepad.make(false);
      return all(
        notepad.open("exported.txt"),
        notepad.textPad.getText().split("\n")[0],
        notepad.saver.hasChanged,
        notepad.title
      );
    });
  }
}
