package eve.ui.advanced.database;

import eve.data.HasProperties;
import eve.data.PropertyList;
import eve.database.Database;
import eve.database.DatabaseTypes;
import eve.database.InvalidDataException;
import eve.sys.Reflection;
import eve.sys.Wrapper;
import eve.ui.Button;
import eve.ui.CheckBox;
import eve.ui.Control;
import eve.ui.DateTimeInput;
import eve.ui.Form;
import eve.ui.Input;
import eve.ui.InputStack;
import eve.ui.MessageBox;
import eve.ui.data.Editor;
import eve.ui.event.ControlEvent;
import evemaker.database.Values;
import java.io.IOException;

/** Makes the controls for a database's fields. */
public class DatabaseUIUtils implements DatabaseTypes {

  /** The control that edits a type of field. */
  public static Control getFieldInput(int type) {
    switch (type) {
      case BOOLEAN:
        return new CheckBox("");
      case DATE:
      case DATE_TIME:
      case TIMESTAMP:
        return new DateTimeInput();
      case TIME:
        return new DateTimeInput(true);
      case PLAIN_DATE:
      case PLAIN_TIME:
        return new PlainInput(type == PLAIN_TIME);
      default:
        return new Input();
    }
  }

  /** A check box that says whether a field counts. The editor's object has its state as "_include_" and the field's name. */
  public static Control getIncludedField(Database database, int field, Editor editor) {
    String name = "_include_" + requireName(database, field);
    return bind(editor, new CheckBox(""), name, new Wrapper().setBoolean(false));
  }

  /** Adds a line with the field's header and its control, which edits the field or property of that name. */
  public static Control addToInputStack(Database database, int field, InputStack stack, Editor editor)
    throws IllegalArgumentException {
    int type = database.getFieldType(field);
    String name = requireName(database, field);
    Control control = getFieldInput(type);
    if (control instanceof Input) control.columns = stack.inputLength;
    stack.add(control, database.getFieldHeader(field) + ":");
    return editor == null
      ? control
      : bind(
          editor,
          control,
          name,
          type == STRING || !EntryRow.isEditable(type) ? new Wrapper().setObject("") : Values.zero(type)
        );
  }

  private static String requireName(Database database, int field) {
    if (database.getFieldName(field) == null) throw new IllegalArgumentException("The database has no field " + field);
    return database.getFieldName(field);
  }

  /** An object that keeps its values as properties is given a first one. */
  private static Control bind(Editor editor, Control control, String name, Wrapper first) {
    Object edited = editor.getEditedObject();
    if (edited instanceof HasProperties && Reflection.getField(edited.getClass(), name, false) == null) {
      PropertyList values = ((HasProperties) edited).getProperties();
      if (values.get(name) == null) values.set(name, first.toJavaWrapper());
    }
    return editor.addField(control, name);
  }

  static void report(String title, Throwable failure) {
    new MessageBox(
      title,
      failure.getMessage() == null ? failure.toString() : failure.getMessage(),
      Form.MBOK
    ).execute();
  }

  /** Something that a button does, and that can fail. */
  interface Command {
    void run() throws IOException;
  }

  static void attempt(String title, Command command) {
    try {
      command.run();
    } catch (IOException | IllegalArgumentException | IllegalStateException | InvalidDataException e) {
      report(title, e);
    }
  }

  static Button button(String label, Command command) {
    Button button = new Button(label);
    button.addListener(event -> {
      if (event instanceof ControlEvent && event.type == ControlEvent.PRESSED) attempt(label, command);
    });
    return button;
  }
}
