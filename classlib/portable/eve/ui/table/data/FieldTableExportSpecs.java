package eve.ui.table.data;

import eve.data.MultiListSelect;
import eve.io.File;
import eve.io.FileChooserParameters;
import eve.ui.CellPanel;
import eve.ui.CheckBox;
import eve.ui.CheckBoxGroup;
import eve.ui.FileInput;
import eve.ui.data.Editor;
import eve.ui.data.LiveObject;
import eve.ui.data.UIBuilder;

/** Which cells of a FieldTableModel are exported as text, and where to. */
public class FieldTableExportSpecs extends LiveObject {

  public boolean appendFile;
  public boolean columnHeaders = true;
  public MultiListSelect.SingleListSelect columns;
  public boolean entireTable = true;
  public String fieldSeparator = "";
  public File outputFile = File.getNewFile("TableData.txt");
  public boolean reorderRows = true;
  public boolean rowHeaders = true;
  public boolean selectedOnly;
  public boolean toClipboard = true;
  public boolean toFile;
  public boolean useOther;
  public boolean useSpace;
  public boolean useTab = true;

  public FieldTableExportSpecs() {}

  public FieldTableExportSpecs(FieldTableModel model) {
    columns = model.allColumns;
  }

  public void addToPanel(CellPanel panel, Editor editor, int options) {
    editor.title = "Export Table";
    UIBuilder builder = UIBuilder.newPanel(panel, editor, this);
    oneOf(builder, "Rows", "entireTable", "All", "selectedOnly", "Selected");
    oneOf(builder, "Separator", "useTab", "Tab", "useSpace", "Space", "useOther", "Other");
    oneOf(builder, "Destination", "toClipboard", "Clipboard", "toFile", "File");
    builder.openInputStack();
    builder.add("fieldSeparator", "Other separator");
    builder.add("outputFile", "File name", new FileInput(FileChooserParameters.TYPE_SAVE, 0));
    builder.addAll("Append|appendFile|Column headers|columnHeaders|Row numbers|rowHeaders");
  }

  private static void oneOf(UIBuilder builder, String title, String... fieldsAndLabels) {
    CheckBoxGroup group = new CheckBoxGroup();
    builder.open(title);
    for (int i = 0; i < fieldsAndLabels.length; i += 2) {
      CheckBox box = new CheckBox(fieldsAndLabels[i + 1]);
      box.setGroup(group);
      builder.add(fieldsAndLabels[i], null, box);
    }
    builder.close();
  }
}
