package eve.ui.advanced.database;

import eve.data.HasProperties;
import eve.data.PropertyList;
import eve.database.Database;
import eve.database.DatabaseEntry;
import eve.database.DatabaseTypes;
import eve.database.DatabaseUtils;
import eve.sys.Wrapper;
import eve.util.ByteArray;
import eve.util.mString;
import evemaker.database.Values;

/** A record's fields as properties, which is how a table reaches them when there are no data objects. */
final class EntryRow implements HasProperties, DatabaseTypes {

  final DatabaseEntry entry;
  private final PropertyList values = new PropertyList();

  EntryRow(DatabaseEntry entry) {
    this.entry = entry;
    Database database = entry.getDatabase();
    for (int field : database.getFields())
      values.set(database.getFieldName(field), valueOf(field, database.getFieldType(field)));
  }

  /** Bytes and objects are only described. An unset field has a blank value for an editor to start from. */
  private Object valueOf(int field, int type) {
    Object value = Wrapper.toJavaWrapper(entry.getFieldValue(field, null));
    if (value instanceof ByteArray) return ((ByteArray) value).length + " bytes";
    if (type == STRING || !isEditable(type)) return mString.toString(value);
    return value == null ? Values.zero(type).toJavaWrapper() : value;
  }

  static boolean isEditable(int type) {
    return Values.isType(type) && type != BYTE_ARRAY && type != JAVA_OBJECT;
  }

  static String typedName(Database database, int field) {
    int type = database.getFieldType(field);
    return database.getFieldName(field) + "$" + DatabaseUtils.getTypeSpecifier(isEditable(type) ? type : STRING, false);
  }

  public PropertyList getProperties() {
    return values;
  }
}
