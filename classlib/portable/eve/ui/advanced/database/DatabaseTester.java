package eve.ui.advanced.database;

import eve.database.Database;
import eve.database.DatabaseManager;
import eve.database.TestData;
import eve.sys.Reflection;
import eve.ui.Application;
import eve.ui.Choice;
import eve.ui.Control;
import eve.ui.Input;
import eve.ui.InputStack;
import eve.ui.Label;
import eve.ui.data.Editor;
import java.io.IOException;
import java.util.Vector;

/** Shows a database's records by any of its sorts, and adds indexes to it. */
public class DatabaseTester extends Editor {

  private static final String UNSORTED = "(unsorted)";

  /** The name of a comparer's class. */
  public String customIndex = "";
  /** The names of sorts. */
  public String indexBy = "";
  public String sortBy = UNSORTED;
  public String password = "";

  private final Database database;
  private final Label summary = new Label(" ");

  public DatabaseTester(Database database) {
    this.database = database;
    title = "Database";
    Vector sorts = new Vector();
    for (int sort : database.getSorts()) sorts.add(database.getSortName(sort));
    if (!sorts.isEmpty()) indexBy = (String) sorts.get(0);
    InputStack stack = new InputStack();
    Control indexChoice = new Choice((String[]) sorts.toArray(new String[0]), 0);
    sorts.add(0, UNSORTED);
    addLine(
      stack,
      "Sort by:",
      new Choice((String[]) sorts.toArray(new String[0]), 0),
      "sortBy",
      "Show Records",
      "show"
    );
    if (database.isOpenForReadWrite()) {
      if (sorts.size() > 1) addLine(stack, "Index by:", indexChoice, "indexBy", "Add Index", "index");
      addLine(stack, "Comparer class:", new Input(), "customIndex", "Add Index", "indexByClass");
    }
    Input secret = new Input();
    secret.isPassword = true;
    addLine(stack, "Password:", secret, "password", "Use Password", "usePassword");
    addLast(stack).setCell(HSTRETCH);
    addLast(summary).setCell(HSTRETCH);
    action("count", this);
  }

  private void addLine(InputStack stack, String prompt, Control control, String field, String label, String action) {
    if (control instanceof Input) control.columns = 18;
    stack.add(addField(control, field), prompt);
    stack.addExtraControlToLastAdded(
      DatabaseUIUtils.button(label, () -> {
        fromControls();
        action(action, this);
      })
    );
  }

  public void action(String name, Editor editor) {
    DatabaseUIUtils.attempt(title, () -> {
      if (name.equals("show")) new FoundEntriesTester(database.getEntries(database.findSort(sortBy))).execute();
      if (name.equals("index")) database.indexBy(database.findSort(indexBy));
      if (name.equals("indexByClass")) {
        Class comparer = Reflection.forName(customIndex);
        if (comparer == null) throw new IllegalArgumentException("There is no class \"" + customIndex + "\".");
        database.indexBy(null, comparer, null);
      }
      if (name.equals("usePassword") && !database.usePassword(password)) throw new IllegalArgumentException(
        "That is not this database's password."
      );
      summary.setText(
        database.getEntriesCount() +
          " records, " +
          database.getFields().length +
          " fields, " +
          database.getIndexes().length +
          " indexes"
      );
    });
  }

  /** Opens the database that is named, or a sample one. */
  public static void main(String[] args) throws IOException {
    Application.startApplication(args);
    boolean isNamed = args.length > 0;
    Database database = DatabaseManager.openDatabase(
      null,
      isNamed ? args[0] : "TestData",
      "rw",
      isNamed ? null : new TestData()
    );
    if (!isNamed) database.ensureSorts(null, "By Name$i|lastName,firstNames|By Salary|salary");
    new DatabaseTester(database).execute();
    database.close();
    Application.exit(0);
  }
}
