package eve.ui.table.data;

import eve.data.DataUtils;
import eve.fx.Dimension;
import eve.fx.Point;
import eve.fx.Rect;
import eve.sys.Event;
import eve.sys.FieldTransfer;
import eve.sys.Reflection;
import eve.ui.CheckBox;
import eve.ui.Control;
import eve.ui.Form;
import eve.ui.Input;
import eve.ui.InputStack;
import eve.ui.ScrollBarPanel;
import eve.ui.event.DataChangeEvent;
import eve.ui.table.TableCellAttributes;
import eve.ui.table.TableControl;
import eve.ui.table.TableModel;
import eve.util.StringList;
import eve.util.mString;
import java.util.Vector;

/** A table with a row for each object and a column for each field. Cells are edited in place. */
public class FieldTableModel extends TableModel {

  public Class objectClass;
  public Object objectData;
  public Vector objects = new Vector();
  public boolean readOnly;

  private String[] names = {};
  private String[] headers = {};

  public FieldTableModel() {
    hasRowHeaders = false;
    allRowsSameSize = true;
    numRows = 0;
    numCols = 0;
    cursorSize = new Dimension(-1, 1);
  }

  public FieldTableModel(Object sample, Vector objects) {
    this();
    setFields(sample);
    setObjects(objects);
  }

  public FieldTableModel setFields(Object sample) {
    return setFields(sample, (String) null, null);
  }

  public FieldTableModel setFields(Object sample, int[] shown) {
    return setFields(sample, (String) null, shown);
  }

  public FieldTableModel setFields(Object sample, String fields, int[] shown) {
    setFields(
      sample,
      mString.split(
        fields == null
          ? DataUtils.getFieldList(Reflection.toClass(sample), Reflection.toObject(sample), false)
          : fields,
        ','
      ),
      shown
    );
    return this;
  }

  public void setFields(Object sample, String[] fields, int[] shown) {
    objectClass = Reflection.toClass(sample);
    objectData = Reflection.toObject(sample);
    numCols = shown == null ? fields.length : shown.length;
    names = new String[numCols];
    headers = new String[numCols];
    for (int i = 0; i < numCols; i++) {
      names[i] = mString.leftOf(fields[shown == null ? i : shown[i]].trim(), '$');
      headers[i] = InputStack.nameToPrompt(names[i]);
    }
  }

  public FieldTableModel setObjects(Vector all) {
    objects = all == null ? new Vector() : all;
    entriesChanged();
    return this;
  }

  public Object getNew() {
    return Reflection.newInstance(objectClass);
  }

  public int countEntries() {
    return objects.size();
  }

  protected int calculateNumRows() {
    return countEntries();
  }

  protected Object getObjectAtRow(int row) {
    return objects.get(row);
  }

  public void entriesChanged() {
    numRows = calculateNumRows();
    if (table != null) table.update(true);
  }

  public void entriesChanged(int select) {
    entriesChanged();
    selectEntry(select);
  }

  public void rowChanged(int row) {
    if (table != null) table.paintCells(new Rect(0, row, numCols, 1));
  }

  public void selectEntry(int row) {
    if (row >= 0 && row < numRows) table.cursorTo(row, 0, true);
  }

  public int getSelectedEntry() {
    return table.getSelectedLine();
  }

  public void made() {
    super.made();
    numRows = calculateNumRows();
  }

  protected int calculateTextCharsInColumn(int col) {
    return col < 0 ? 4 : Math.max(12, headers[col].length());
  }

  public boolean getCellText(int row, int col, StringList target) {
    if (col < 0) return false;
    Object value = row < 0 ? headers[col] : new FieldTransfer(names[col]).getFieldValue(getObjectAtRow(row));
    return value != null && target.tryAdd(value.toString());
  }

  public TableCellAttributes getCellAttributes(int row, int col, boolean selected, TableCellAttributes look) {
    look = super.getCellAttributes(row, col, selected, look);
    look.anchor = WEST;
    return look;
  }

  protected CellControl getCellControlFor(Point cell) {
    if (readOnly || cell.x < 0 || cell.y < 0) return null;
    FieldTransfer field = new FieldTransfer(getObjectAtRow(cell.y), names[cell.x]);
    Control control = field.fieldType == boolean.class ? new CheckBox() : new Input();
    field.newDataInterface(control);
    control.setFieldTransfer(field);
    control.fromField();
    return new CellControl(cell, control) {
      public void onEvent(Event event) {
        if (event instanceof DataChangeEvent) {
          control.toField();
          dataChanged(field, cell);
        }
        super.onEvent(event);
      }
    };
  }

  protected void dataChanged(FieldTransfer field, Point cell) {
    dataChanged(field.dataObject, cell.y, field.fieldName);
  }

  protected void dataChanged(Object changed, int row, String field) {
    rowChanged(row);
  }

  public Form getTableForm(Form form) {
    return getTableForm(form, false);
  }

  public Form getTableForm(Form form, boolean withTools) {
    if (form == null) form = new Form();
    TableControl control = table == null ? new TableControl() : table;
    control.setTableModel(this);
    preferredRows = 10;
    form.resizable = true;
    form.addLast(new ScrollBarPanel(control));
    return form;
  }
}
