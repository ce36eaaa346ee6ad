package eve.ui.table.data;

import eve.sys.Handle;
import eve.sys.Task;
import eve.sys.Vm;
import eve.ui.data.FieldData;
import java.io.IOException;
import java.io.OutputStream;
import java.util.StringJoiner;
import java.util.Vector;

/** Writes a table's rows as lines of text. */
final class TableExport extends Task {

  private final FieldTableModel model;
  private final FieldTableExportSpecs specs;

  TableExport(FieldTableModel model, FieldTableExportSpecs specs) {
    this.model = model;
    this.specs = specs;
  }

  protected void doRun() {
    Vector fields = specs.columns == null ? model.displayFields : specs.columns.getSelected();
    StringBuilder text = new StringBuilder();
    if (specs.columnHeaders) text.append(line("Row", fields, -1));
    int written = 0;
    for (int row = 0; row < model.numRows; row++) {
      if (shouldStop) {
        setFlags(Handle.Aborted, 0);
        return;
      }
      if (
        (specs.selectedOnly || !specs.entireTable) && (model.getTable() == null || !model.getTable().isSelected(row, 0))
      ) continue;
      text.append(line(String.valueOf(specs.reorderRows ? ++written : row + 1), fields, row));
    }
    try {
      deliver(text.toString());
      setFlags(Handle.Success, 0);
    } catch (IOException unwritable) {
      fail(unwritable);
    }
  }

  private String line(String header, Vector fields, int row) {
    StringJoiner cells = new StringJoiner(
      specs.useOther ? specs.fieldSeparator : specs.useTab ? "\t" : specs.useSpace ? " " : specs.fieldSeparator,
      "",
      "\n"
    );
    if (specs.rowHeaders) cells.add(header);
    for (Object field : fields) {
      Object value =
        row < 0 ? FieldTableModel.headerOf((FieldData) field) : model.getFieldValue((FieldData) field, row);
      cells.add(value == null ? "" : value.toString());
    }
    return cells.toString();
  }

  private void deliver(String text) throws IOException {
    if (!specs.toFile) {
      if (specs.toClipboard) Vm.setClipboardText(text);
      return;
    }
    try (OutputStream out = specs.outputFile.toWritableStream(specs.appendFile)) {
      out.write(text.getBytes("UTF-8"));
    }
  }
}
