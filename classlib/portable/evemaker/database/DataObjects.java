package evemaker.database;

import eve.data.DataObject;
import eve.database.DatabaseTypes;
import eve.database.DatabaseUtils;
import eve.sys.Reflection;
import eve.sys.Wrapper;
import eve.util.TextEncoder;
import evemaker.support.Fields;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;

/** Copies between a record and the fields of the same names in a data object, or else its {@code _getSetField}. */
final class DataObjects implements DatabaseTypes {

  /** By the name of a field, for the class that was last asked about. */
  private final Map<String, Field> members = new HashMap<>();
  private Class known;

  private synchronized Field member(Class type, String name) {
    if (type != known) members.clear();
    known = type;
    if (!members.containsKey(name)) {
      Field member = Reflection.getField(type, name, false);
      members.put(name, member == null || Modifier.isStatic(member.getModifiers()) ? null : member);
    }
    return members.get(name);
  }

  boolean fits(Schema schema, Object data) {
    if (data instanceof DataObject) return true;
    for (Schema.Part field : schema.fields) if (member(data.getClass(), field.name) != null) return true;
    return false;
  }

  /** The special fields are the database's to set. */
  void store(Entry entry, Schema schema, Object data) {
    for (Schema.Part field : schema.fields) {
      Field member = field.id > MAX_ID ? null : member(data.getClass(), field.name);
      if (member != null) store(entry, field, member, data);
      else if (field.id <= MAX_ID && data instanceof DataObject && Values.isType(field.type)) {
        Wrapper value = Values.zero(field.type);
        if (((DataObject) data)._getSetField(field.name, value, true)) entry.setFieldValue(field.id, field.type, value);
      }
    }
  }

  void load(Entry entry, Schema schema, Object data) {
    for (Schema.Part field : schema.fields) {
      Field member = member(data.getClass(), field.name);
      if (member != null) load(entry, field, member, data);
      else if (data instanceof DataObject && entry.getFieldValue(field.id, null) != null) {
        ((DataObject) data)._getSetField(field.name, entry.getFieldValue(field.id, null), false);
      }
    }
  }

  static void store(Entry entry, Schema.Part field, Field member, Object data) {
    Object value = Fields.get(member, data);
    entry.setFieldValue(field.id, field.type, field.type == STRING ? TextEncoder.toString(value) : value);
  }

  /** A value whose type is not the member's gets there as text. */
  static void load(Entry entry, Schema.Part field, Field member, Object data) {
    Class type = member.getType();
    boolean isSameType = DatabaseUtils.javaTypeToDatabaseType(type) == field.type;
    Object value = entry.get(field.id, field.type, isSameType && !type.isPrimitive() ? Fields.get(member, data) : null);
    if (value == null && field.type == JAVA_OBJECT) value = entry.textOfObject(field.id);
    if (value == null) Fields.set(member, data, type.isPrimitive() ? Fields.parse(type, "") : null);
    else if (type == byte[].class && field.type == BYTE_ARRAY) Fields.set(member, data, entry.getFieldBytes(field.id));
    else if (type.isPrimitive() ? Fields.unboxed(value.getClass()) == type : type.isInstance(value)) Fields.set(
      member,
      data,
      value
    );
    else TextEncoder.fromString(member, data, value.toString(), null);
  }
}
