package eve.ui.advanced.database;

import eve.database.Database;
import eve.database.DatabaseTypes;
import eve.database.EntrySelector;
import eve.ui.Form;
import eve.ui.Frame;
import eve.ui.Input;
import eve.ui.InputStack;

/** Asks what to look for in a database's fields. A field left empty matches everything. */
public class GetSearchCriteria implements DatabaseTypes {

  private final Database database;
  private final int[] fieldIds;

  public GetSearchCriteria(Database database) {
    this(database, database.getFields());
  }

  public GetSearchCriteria(Database database, int[] fieldIds) {
    this.database = database;
    this.fieldIds = fieldIds;
  }

  public EntrySelector input(String title) {
    return input(null, title);
  }

  /** Null when the user cancels. */
  public EntrySelector input(Frame parent, String title) {
    InputStack stack = new InputStack();
    Input[] inputs = new Input[fieldIds.length];
    for (int i = 0; i < inputs.length; i++) inputs[i] = stack.addInput(database.getFieldName(fieldIds[i]) + ":", "");
    Form form = new Form();
    form.title = title;
    form.addLast(stack);
    form.doButtons(Form.DEFOKB | Form.DEFCANCELB);
    if (form.execute(parent, eve.ui.Gui.CENTER_FRAME) != Form.IDOK) return null;
    Object[] wanted = new Object[inputs.length];
    for (int i = 0; i < inputs.length; i++) if (!inputs[i].getText().isEmpty()) wanted[i] = inputs[i].getText();
    return new EntrySelector(database, wanted, fieldIds, true);
  }
}
