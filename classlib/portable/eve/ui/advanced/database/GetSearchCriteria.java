package eve.ui.advanced.database;

import eve.data.PropertyList;
import eve.database.Database;
import eve.database.DatabaseTypes;
import eve.database.DatabaseUtils;
import eve.database.EntrySelector;
import eve.database.FoundEntries;
import eve.sys.Time;
import eve.ui.CheckBox;
import eve.ui.Choice;
import eve.ui.Control;
import eve.ui.DateTimeInput;
import eve.ui.Frame;
import eve.ui.Input;
import eve.ui.data.Editor;
import eve.ui.data.EditorStack;
import eve.ui.data.InputObject;
import eve.util.IntArray;
import java.util.Vector;

/** Asks what to look for in a database's fields. A field that is left empty matches everything. */
public class GetSearchCriteria extends InputObject implements DatabaseTypes {

  /** Whether the search looks at every record, even where their order would allow a binary search. */
  public boolean _filter;

  private static final String[] ANY_YES_NO = { "Any", "Yes", "No" };

  private final Database database;
  /** Bare field ids, unless they come from a sort. */
  private final int[] criteria;
  private Control[] inputs;
  private CheckBox[] included;

  public GetSearchCriteria(Database database) {
    this(database, DatabaseTableModel.plainFields(database));
  }

  public GetSearchCriteria(Database database, int sort) {
    this(database, database.toCriteria(sort));
  }

  public GetSearchCriteria(FoundEntries entries) {
    this(
      entries.getDatabase(),
      entries.getSortCriteria() == null
        ? DatabaseTableModel.plainFields(entries.getDatabase())
        : entries.getSortCriteria()
    );
  }

  /** Takes criteria or field ids. */
  public GetSearchCriteria(Database database, int[] criteria) {
    super("", 20);
    this.database = database;
    this.criteria = criteria.clone();
  }

  /** Called for each field, with its name and type, just before it is given its line. */
  protected void addingField(String name, int type) {}

  protected void setupInputStack(EditorStack stack, Editor editor) {
    inputs = new Control[criteria.length];
    included = new CheckBox[criteria.length];
    for (int i = 0; i < criteria.length; i++) {
      int field = DatabaseUtils.criteriaToField(criteria[i]);
      int type = database.getFieldType(field);
      if (!EntryRow.isEditable(type)) continue;
      addingField(database.getFieldName(field), type);
      inputs[i] = type == BOOLEAN ? new Choice(ANY_YES_NO, 0) : DatabaseUIUtils.getFieldInput(type);
      if (inputs[i] instanceof Input) inputs[i].columns = inputLength;
      stack.add(inputs[i], database.getFieldName(field) + ":");
      // A date's control cannot be left empty.
      if (inputs[i] instanceof DateTimeInput) stack.addExtraControlToLastAdded((included[i] = new CheckBox("Use")));
    }
  }

  /** Null if the field does not count. */
  private Object valueAt(int i) {
    if (included[i] != null) return included[i].getState() ? ((DateTimeInput) inputs[i]).getTime(new Time()) : null;
    if (inputs[i] instanceof Choice) return ((Choice) inputs[i]).getInt() == 0
      ? null
      : (Object) (((Choice) inputs[i]).getInt() == 1);
    if (inputs[i] == null || inputs[i].getText().isEmpty()) return null;
    return typeAt(i) == STRING ? inputs[i].getText() : new java.math.BigDecimal(inputs[i].getText().trim());
  }

  private int typeAt(int i) {
    return database.getFieldType(DatabaseUtils.criteriaToField(criteria[i]));
  }

  protected boolean isValid(PropertyList values, Editor editor) {
    for (int i = 0; i < criteria.length; i++) {
      try {
        valueAt(i);
      } catch (NumberFormatException e) {
        showErrorMessage("Search", "\"" + inputs[i].getText() + "\" is not a number.");
        return false;
      }
    }
    return true;
  }

  public EntrySelector input(String title) {
    return input(null, title);
  }

  /** Null when the user cancels. */
  public EntrySelector input(Frame parent, String title) {
    if (input(parent, title, null) == null) return null;
    IntArray used = new IntArray();
    Vector values = new Vector();
    for (int i = 0; i < criteria.length; i++) {
      if (valueAt(i) == null) continue;
      values.add(valueAt(i));
      used.add(criterionAt(i));
    }
    EntrySelector selector = new EntrySelector(database, values, used.toIntArray(), true);
    selector.forceAFilterSearch = _filter;
    return selector;
  }

  /** A text that no sort governs stays a bare id, and so matches any mask in any letter case. The user chose only a day. */
  private int criterionAt(int i) {
    int type = typeAt(i);
    boolean isBare = DatabaseUtils.criteriaToType(criteria[i]) == 0;
    int options =
      DatabaseUtils.criteriaToOptions(criteria[i]) | (type == DATE_TIME || type == TIMESTAMP ? SORT_DATE_ONLY : 0);
    return isBare && type == STRING ? criteria[i] : DatabaseUtils.toCriteria(criteria[i], type, options);
  }
}
