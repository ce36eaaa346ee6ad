package eve.ui.table.data;

import eve.data.DataUtils;
import eve.data.MultiListSelect;
import eve.fx.Dimension;
import eve.fx.ImageCache;
import eve.fx.Point;
import eve.fx.Rect;
import eve.fx.gui.IKeys;
import eve.sys.Event;
import eve.sys.FieldTransfer;
import eve.sys.Locale;
import eve.sys.Reflection;
import eve.sys.Task;
import eve.sys.Time;
import eve.sys.TimeOfDay;
import eve.sys.Vm;
import eve.ui.Button;
import eve.ui.CellPanel;
import eve.ui.CheckBox;
import eve.ui.Control;
import eve.ui.Form;
import eve.ui.Gui;
import eve.ui.MessageBox;
import eve.ui.Panel;
import eve.ui.ScrollBarPanel;
import eve.ui.data.Editor;
import eve.ui.data.FieldData;
import eve.ui.event.ControlEvent;
import eve.ui.event.DataChangeEvent;
import eve.ui.event.KeyEvent;
import eve.ui.table.TableCellAttributes;
import eve.ui.table.TableControl;
import eve.ui.table.TableModel;
import eve.util.StringList;
import eve.util.mString;
import evemaker.ui.Theme;
import java.util.LinkedHashMap;
import java.util.Vector;

/** A table with a row for each object and a column for each field. Cells are edited in place. */
public class FieldTableModel extends TableModel {

  public MultiListSelect.SingleListSelect allColumns = toListSelect(new Vector(), null);
  public int cacheSize = 20;
  public Vector displayFields = new Vector();
  public Locale displayLocale;
  public boolean dontCacheObjects;
  public Class objectClass;
  public Object objectData;
  public Vector objects = new Vector();
  public boolean readOnly;
  public boolean dontSplitHeaders;

  private final LinkedHashMap<Integer, Object> cache = new LinkedHashMap<>();

  public FieldTableModel() {
    allRowsSameSize = true;
    clipData = true;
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
    describe(sample);
    String names = fields == null ? DataUtils.getFieldList(objectClass, objectData, false) : fields;
    setFields(FieldData.makeFieldsFromEncodedString(sample, names, null), shown);
    return this;
  }

  /** Each field is a list of properties, as FieldData.decode reads it. */
  public void setFields(Object sample, String[] fields, int[] shown) {
    describe(sample);
    setFields(FieldData.makeFieldsFromProperties(sample, fields, null), shown);
  }

  private void describe(Object sample) {
    objectClass = Reflection.toClass(sample);
    objectData = Reflection.toObject(sample);
  }

  public void setFields(Vector fields, int[] shown) {
    setFields(toListSelect(fields, shown));
  }

  public void setFields(MultiListSelect.SingleListSelect columns) {
    allColumns = columns;
    displayFields = new Vector(columns.getSelected());
    numCols = displayFields.size();
    clearCellAdjustments();
    if (table == null) return;
    closeActiveControl();
    table.clearSelection(null);
    table.clearCursor();
    table.update(true);
  }

  public static MultiListSelect.SingleListSelect toListSelect(Vector fields, int[] shown) {
    return new MultiListSelect.SingleListSelect(
      fields,
      shown == null ? new Vector(fields) : MultiListSelect.toVector(fields, shown),
      false
    );
  }

  /** Gives some fields other headers, as in "Years|age". */
  public FieldTableModel modifyFields(Object sample, String fields) {
    for (Object each : FieldData.makeFieldsFromEncodedString(sample, fields, null)) {
      FieldData known = getFieldData(((FieldData) each).getFieldName());
      if (known != null) known.setHeader(((FieldData) each).header);
    }
    return this;
  }

  public Vector getAllFields() {
    return allColumns.getList();
  }

  public Vector getAllFieldData() {
    return getAllFields();
  }

  public FieldData getFieldData(int col) {
    return col < 0 || col >= displayFields.size() ? null : (FieldData) displayFields.get(col);
  }

  public FieldData getFieldData(String name) {
    for (Object field : getAllFields()) {
      if (name.equals(((FieldData) field).getFieldName())) return (FieldData) field;
    }
    return null;
  }

  public Object getFieldValue(FieldData field, int row) {
    return field.ft.getFieldValue(getObjectAtRow(row));
  }

  static String headerOf(FieldData field) {
    return Gui.getTextFrom(field.header);
  }

  private String headerText(FieldData field) {
    return dontSplitHeaders ? headerOf(field).replace('\n', ' ') : headerOf(field);
  }

  public void recalculateHeaderRow() {
    if (table != null) table.update(true);
  }

  public FieldData getField(String name) {
    return getFieldData(name);
  }

  /** The columns' hot keys start editing in the cursor's row. */
  public boolean doHotKey(KeyEvent event) {
    for (int col = 0; col < numCols && table.cursor.y >= 0; col++) {
      if (event.isHotKey(KeyEvent.toKey(IKeys.ALT, getFieldData(col).hotKey))) return checkControlFor(
        new Point(col, table.cursor.y),
        null,
        ByKeyboard
      );
    }
    return false;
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
    return objects == null ? 0 : objects.size();
  }

  protected int calculateNumRows() {
    return countEntries();
  }

  protected Object loadObjectAtRow(int row) throws Exception {
    return objects.get(row);
  }

  protected Object getObjectAtRow(int row) {
    Object known = getCachedObject(row);
    if (known != null) return known;
    try {
      Object loaded = loadObjectAtRow(row);
      // What the vector holds is at hand, and the program may exchange it at any time.
      if (objects == null || row >= objects.size() || objects.get(row) != loaded) cacheObject(row, loaded);
      return loaded;
    } catch (RuntimeException failure) {
      throw failure;
    } catch (Exception failure) {
      throw new IllegalStateException("Row " + row + " could not be loaded.", failure);
    }
  }

  protected synchronized Object getCachedObject(int row) {
    return cache.get(row);
  }

  protected synchronized void cacheObject(int row, Object loaded) {
    if (dontCacheObjects) return;
    cache.put(row, loaded);
    if (cache.size() > cacheSize) cache.remove(cache.keySet().iterator().next());
  }

  public synchronized void invalidateCachedObject(int row) {
    cache.remove(row);
  }

  public void invalidateCachedObject() {
    invalidateCache();
  }

  public synchronized void invalidateCache() {
    cache.clear();
  }

  public void entriesChanged() {
    invalidateCache();
    numRows = calculateNumRows();
    if (table != null) table.update(true);
  }

  public void entriesChanged(int select) {
    entriesChanged();
    selectEntry(select);
  }

  public void rowChanged(int row) {
    invalidateCachedObject(row);
    if (table != null) table.paintCells(new Rect(0, row, numCols, 1));
  }

  public void selectEntry(int row) {
    if (row >= 0 && row < numRows) table.cursorTo(row, 0, true);
  }

  public int getSelectedEntry() {
    return table == null ? -1 : table.getSelectedLine();
  }

  public void made() {
    super.made();
    numRows = calculateNumRows();
  }

  protected int calculateTextCharsInColumn(int col) {
    return col < 0 ? 4 : getFieldData(col).length;
  }

  protected int getMinColWidth(int col) {
    return col < 0 ? super.getMinColWidth(col) : getFieldData(col).minWidth;
  }

  protected int getMaxColWidth(int col) {
    return col < 0 || getFieldData(col).maxWidth < 0 ? super.getMaxColWidth(col) : getFieldData(col).maxWidth;
  }

  protected int calculateTextLinesInRow(int row) {
    int lines = 1;
    for (Object each : displayFields) {
      FieldData field = (FieldData) each;
      lines = Math.max(lines, row < 0 ? mString.split(headerText(field), '\n').length : field.height);
    }
    return lines;
  }

  public boolean getCellText(int row, int col, StringList target) {
    String text = textOf(row, col);
    if (text != null) target.split(text, '\n');
    return text != null;
  }

  private String textOf(int row, int col) {
    if (col < 0) return row < 0 ? "Row" : String.valueOf(row + 1);
    if (row < 0) return headerText(getFieldData(col));
    Object value = getFieldValue(getFieldData(col), row);
    if (!(value instanceof Time) || value instanceof TimeOfDay) return value == null ? null : value.toString();
    Locale locale = displayLocale == null ? Vm.getLocale() : displayLocale;
    return ((Time) value).format(locale.getString(Locale.SHORT_DATE_FORMAT, 0, 0), locale);
  }

  public TableCellAttributes getCellAttributes(int row, int col, boolean selected, TableCellAttributes look) {
    look = super.getCellAttributes(row, col, selected, look);
    if (row < 0 || col < 0) return look;
    FieldData field = getFieldData(col);
    look.anchor = field.anchor;
    look.alignment = field.alignment;
    if (field.display == null && field.ft.fieldType == boolean.class) field.display = field.makeControl();
    if (field.display != null) {
      bind(field, row, field.display);
      if (field.display instanceof CheckBox) {
        field.display.backGround = look.fillColor == null ? Theme.PAGE : look.fillColor;
      }
      look.text.clear();
      look.data = new ControlProxy().set(field.display);
    }
    return look;
  }

  private FieldTransfer bind(FieldData field, int row, Control control) {
    FieldTransfer transfer = field.getTransferFor(getObjectAtRow(row), null, true);
    transfer.newDataInterface(control);
    control.setFieldTransfer(transfer);
    control.fromField();
    return transfer;
  }

  protected CellControl getCellControlFor(Point cell) {
    FieldData field = getFieldData(cell.x);
    if (readOnly || field == null || !field.editable || cell.y < 0) return null;
    // The column's one editor may still be busy with another row.
    closeActiveControl();
    Control control = field.editor != null ? field.editor : field.makeControl();
    FieldTransfer transfer = bind(field, cell.y, control);
    return madeCellControlFor(
      field,
      new CellControl(cell, control) {
        public void onEvent(Event event) {
          if (event instanceof DataChangeEvent) {
            control.toField();
            dataChanged(transfer, cell);
          }
          super.onEvent(event);
        }
      }
    );
  }

  protected CellControl madeCellControlFor(FieldData field, CellControl editor) {
    return editor;
  }

  protected void dataChanged(FieldTransfer field, Point cell) {
    dataChanged(field.dataObject, cell.y, field.fieldName);
  }

  protected void dataChanged(Object changed, int row, String field) {
    if (table != null) table.paintCells(new Rect(0, row, numCols, 1));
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
    if (!withTools) return form;
    CellPanel tools = new CellPanel();
    tools.addNext(getColumnSelectorButton(true));
    tools.addNext(getTableExportButton(true));
    form
      .addLast(tools)
      .setCell(CellPanel.HSTRETCH)
      .setControl(CellPanel.DONTFILL | WEST);
    return form;
  }

  /** Puts the table into one panel, and its buttons into another unless that is null. */
  public Form getTableForm(Form form, Panel forTable, Panel forTools) {
    if (forTable == null) return getTableForm(form, forTools != null);
    forTable.addLast(getTableForm(null, false));
    if (forTools != null) {
      forTools.addNext(getColumnSelectorButton(false));
      forTools.addNext(getTableExportButton(false));
    }
    return form;
  }

  public Editor getColumnSelector(MultiListSelect.SingleListSelect columns) {
    return new ListSelect("Select Columns", columns);
  }

  public void doColumnSelection() {
    MultiListSelect.SingleListSelect chosen = toListSelect(getAllFields(), allColumns.getSelectedIndexes());
    if (getColumnSelector(chosen).execute() != Form.IDCANCEL) setFields(chosen);
  }

  public Control getColumnSelectorButton(boolean withLabel) {
    return tool(withLabel, "Columns", "eve/optionssmall.png", this::doColumnSelection);
  }

  public Task getExportTask(FieldTableExportSpecs specs) {
    return new TableExport(this, specs);
  }

  /** A dialog that exports the table when it is accepted. */
  public Editor getTableExporter() {
    FieldTableExportSpecs specs = new FieldTableExportSpecs(this) {
      public boolean editorCanExit(Editor editor, int code) {
        if (code == Form.IDCANCEL) return true;
        editor.fromControls();
        Task export = getExportTask(this);
        export.run();
        if (export.error != null) new MessageBox("Export Table", export.error.getMessage(), Form.MBOK).execute();
        return export.error == null;
      }
    };
    Editor editor = specs.getEditor(0);
    editor.doButtons(Form.OKB | Form.DEFCANCELB);
    return editor;
  }

  public Control getTableExportButton(boolean withLabel) {
    return tool(withLabel, "Export", "eve/savesmall.png", () -> getTableExporter().execute());
  }

  private static Control tool(boolean withLabel, String label, String icon, Runnable action) {
    Button button = withLabel ? new Button(label) : new Button(ImageCache.cache.getImage(icon));
    button.addListener(event -> {
      if (event instanceof ControlEvent && event.type == ControlEvent.PRESSED) action.run();
    });
    return button.setToolTip(label);
  }
}
