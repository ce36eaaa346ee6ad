package eve.ui.advanced.database;

import eve.data.PlainDate;
import eve.data.PlainTime;
import eve.database.Database;
import eve.database.DatabaseEntry;
import eve.database.DatabaseEvent;
import eve.database.DatabaseTypes;
import eve.database.EntriesView;
import eve.database.FoundEntries;
import eve.database.InvalidDataException;
import eve.database.Record;
import eve.fx.Point;
import eve.sys.Event;
import eve.sys.EventDispatcher;
import eve.sys.EventListener;
import eve.sys.FieldTransfer;
import eve.sys.Locale;
import eve.sys.Reflection;
import eve.sys.Vm;
import eve.ui.Control;
import eve.ui.data.FieldData;
import eve.ui.table.data.FieldTableModel;
import eve.util.IntArray;
import eve.util.StringList;
import eve.util.Utils;
import eve.util.mString;
import java.io.IOException;
import java.util.Vector;

/** A table of records, which follows their changes and saves what the user edits. */
public class DatabaseTableModel extends FieldTableModel {

  public Database database;
  public FoundEntries entries;
  /** The row that was loaded last, when there are no data objects. */
  public Record record;
  public boolean useDataObjects;
  /** If this is set, it has the rows. */
  public EntriesView view;

  private final EventListener follower = event -> checkUpdate();
  private EventDispatcher followed;
  private long shownState;
  private boolean isFrozen;

  public DatabaseTableModel(Database database) {
    this(database, database.getObjectClass() != null);
  }

  public DatabaseTableModel(Database database, boolean useDataObjects) {
    this(database, useDataObjects, plainFields(database), false);
  }

  /** The fields are headers and names in turn, between bars, or names between commas. */
  public DatabaseTableModel(Database database, String fields) {
    this(database, false, new int[0], false);
    boolean isHeaded = fields.contains("|");
    String[] words = mString.split(fields, isHeaded ? '|' : ',');
    Vector columns = new Vector();
    for (int i = isHeaded ? 1 : 0; i < words.length; i += isHeaded ? 2 : 1) {
      int field = database.findField(words[i].trim().split("\\$")[0]);
      if (field == 0) throw new IllegalArgumentException("The database has no field " + words[i]);
      FieldData column = column(field);
      if (isHeaded) column.setHeader(words[i - 1]);
      columns.add(column);
    }
    setFields(columns, null);
  }

  public DatabaseTableModel(Database database, int[] fields, boolean othersCanBeChosen) {
    this(database, false, fields == null ? plainFields(database) : fields, othersCanBeChosen);
  }

  public DatabaseTableModel(FoundEntries entries) {
    this(entries.getDatabase());
    setEntries(entries);
  }

  public DatabaseTableModel(EntriesView view) {
    this(view.getFoundEntries().getDatabase());
    setView(view);
  }

  private DatabaseTableModel(Database database, boolean useDataObjects, int[] shown, boolean othersCanBeChosen) {
    this.database = database;
    this.useDataObjects = useDataObjects;
    record = new Record(database);
    objectData = useDataObjects ? database.getNewDataObject() : new EntryRow(database.getNewData());
    objectClass = objectData.getClass();
    Vector columns = new Vector();
    for (int field : shown) {
      if (!useDataObjects || Reflection.getField(objectClass, database.getFieldName(field), false) != null) columns.add(
        column(field)
      );
    }
    int[] chosen = new int[columns.size()];
    Utils.getIntSequence(chosen, 0);
    for (int field : othersCanBeChosen ? plainFields(database) : new int[0]) {
      if (!columns.contains(column(field))) columns.add(column(field));
    }
    setFields(columns, chosen);
  }

  /** All but the special ones. */
  static int[] plainFields(Database database) {
    IntArray fields = new IntArray();
    for (int field : database.getFields()) if (field <= DatabaseTypes.MAX_ID) fields.add(field);
    return fields.toIntArray();
  }

  private FieldData column(int field) {
    String name = useDataObjects ? database.getFieldName(field) : EntryRow.typedName(database, field);
    FieldData column = (FieldData) FieldData.makeFieldsFromEncodedString(objectData, name, null).get(0);
    int type = database.getFieldType(field);
    column.setHeader(database.getFieldHeader(field));
    column.editable = EntryRow.isEditable(type) && field <= DatabaseTypes.MAX_ID;
    column.length = Math.max(
      column.header.length() + 1,
      type == DatabaseTypes.STRING ? 14 : type == DatabaseTypes.BOOLEAN ? 3 : 9
    );
    if (
      type == DatabaseTypes.INTEGER ||
      type == DatabaseTypes.LONG ||
      type == DatabaseTypes.DOUBLE ||
      type == DatabaseTypes.DECIMAL
    ) {
      column.alignment = column.anchor = Control.RIGHT;
    }
    if (type == DatabaseTypes.PLAIN_DATE || type == DatabaseTypes.PLAIN_TIME) column.editor =
      DatabaseUIUtils.getFieldInput(type);
    return column;
  }

  public DatabaseTableModel setEntries(FoundEntries shown) {
    return show(shown, null);
  }

  public DatabaseTableModel setView(EntriesView shown) {
    return show(shown == null ? null : shown.getFoundEntries(), shown);
  }

  private DatabaseTableModel show(FoundEntries shownEntries, EntriesView shownView) {
    if (followed != null) followed.removeListener(follower);
    entries = shownEntries;
    view = shownView;
    followed = view != null ? view.getEventDispatcher() : entries == null ? null : entries.getEventDispatcher();
    if (followed != null) followed.addListener(follower);
    entriesChanged();
    return this;
  }

  private long state() {
    return view != null ? view.getCurrentState() : entries == null ? 0 : entries.getCurrentState();
  }

  public void entriesChanged() {
    shownState = state();
    super.entriesChanged();
  }

  /** Shows the records again if they have changed. */
  public void checkUpdate() {
    if (!isFrozen && shownState != state()) entriesChanged();
  }

  public void freezeUpdates(boolean freeze) {
    isFrozen = freeze;
    checkUpdate();
  }

  public void onEvent(Event event) {
    if (event instanceof DatabaseEvent) checkUpdate();
    else super.onEvent(event);
  }

  public int countEntries() {
    return view != null ? view.size() : entries == null ? 0 : entries.size();
  }

  protected int calculateNumRows() {
    return countEntries();
  }

  private DatabaseEntry entryAt(int row) throws IOException {
    // A row that has just been deleted may be painted once more.
    return row >= countEntries() ? database.getNewData() : view != null ? view.get(row) : entries.get(row);
  }

  protected Object loadObjectAtRow(int row) throws Exception {
    DatabaseEntry entry = entryAt(row);
    if (useDataObjects) return entry.getData();
    record.readFrom(entry);
    return new EntryRow(entry);
  }

  public boolean getCellText(int row, int col, StringList target) {
    if (row < 0 || col < 0) return super.getCellText(row, col, target);
    Object shown = getObjectAtRow(row);
    if (
      shown instanceof EntryRow &&
      !((EntryRow) shown).entry.hasField(database.findField(getFieldData(col).getFieldName()))
    ) return false;
    Object value = getFieldValue(getFieldData(col), row);
    Locale locale = displayLocale == null ? Vm.getLocale() : displayLocale;
    if (value instanceof PlainDate) target.add(
      ((PlainDate) value).format(locale.getString(Locale.SHORT_DATE_FORMAT, 0, 0), locale, null).toString()
    );
    else if (value instanceof PlainTime) target.add(((PlainTime) value).format("HH:mm:ss", locale, null).toString());
    else return super.getCellText(row, col, target);
    return true;
  }

  protected void dataChanged(FieldTransfer field, Point cell) {
    dataChanged(field.dataObject, cell.y, field.fieldName);
  }

  /** A record that no longer belongs at its row is followed to its new one. */
  protected void dataChanged(Object changed, int row, String name) {
    try {
      DatabaseEntry entry = entryAt(row);
      if (changed instanceof EntryRow) entry.setFieldValue(
        database.findField(name),
        ((EntryRow) changed).getProperties().getValue(name, null)
      );
      else entry.setData(changed);
      int index = entries.set(view == null ? row : view.index(row), entry);
      if (view == null && index != row && table != null) closeActiveControl();
      entriesChanged();
      if (view == null && index != row && table != null) selectEntry(index);
    } catch (IOException | InvalidDataException e) {
      entriesChanged();
      DatabaseUIUtils.report("The change was not saved", e);
    }
  }

  /** Gives the new record's row. */
  public int addNew() throws IOException {
    return useDataObjects
      ? addObject(database.getNewDataObject())
      : added(view != null ? view.add(view.getNew()) : entries.add(entries.getNew()));
  }

  public int addObject(Object data) throws IOException {
    return added(view != null ? view.addData(data) : entries.addData(data));
  }

  private int added(int row) {
    entriesChanged();
    if (table != null) selectEntry(row);
    return row;
  }

  public void made() {
    readOnly |= !database.isOpenForReadWrite();
    super.made();
  }
}
