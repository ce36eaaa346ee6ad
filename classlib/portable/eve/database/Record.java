package eve.database;

import eve.data.PropertyList;
import eve.math.Decimal;
import eve.sys.Time;
import eve.sys.Wrapper;
import eve.util.ByteArray;
import eve.util.CharArray;
import eve.util.Copyable;
import eve.util.Intable;
import evemaker.database.Values;
import java.util.Arrays;
import java.util.Hashtable;

/** Holds some fields of a record in Wrappers, which are used again for each record. */
public class Record implements DatabaseTypes {

  private final Database database;
  private int[] fields;
  private Wrapper[] holders;
  private boolean[] isSet;

  public Record(Database database) {
    this(database, null);
  }

  public Record(Database database, int[] fields) {
    this.database = database;
    selectFields(fields);
  }

  public void selectFields(int[] ids) throws IllegalArgumentException {
    fields = ids == null ? database.getFields() : ids.clone();
    holders = new Wrapper[fields.length];
    isSet = new boolean[fields.length];
    for (int i = 0; i < fields.length; i++) holders[i] = Values.zero(database.getFieldType(fields[i]));
  }

  public Database getDatabase() {
    return database;
  }

  public int[] getFields() {
    return fields.clone();
  }

  private int indexOf(int field) {
    for (int i = 0; i < fields.length; i++) if (fields[i] == field) return i;
    throw new IllegalArgumentException("The record has no field " + field);
  }

  public int getID(String name) throws IllegalArgumentException {
    if (database.findField(name) == 0) throw new IllegalArgumentException("The record has no field " + name);
    return fields[indexOf(database.findField(name))];
  }

  /** Null if the field is unset. */
  public Object getField(int field) throws IllegalArgumentException {
    return isSet[indexOf(field)] ? holders[indexOf(field)] : null;
  }

  /** Marks the field as set, and gives the object to put its value in. */
  public Object setField(int field) throws IllegalArgumentException {
    isSet[indexOf(field)] = true;
    return getField(field);
  }

  public void setField(int field, Object value) throws IllegalArgumentException {
    DatabaseEntry entry = database.getNewData();
    if (value != null) entry.setFieldValue(field, value);
    read(entry, indexOf(field));
  }

  private void read(DatabaseEntry entry, int index) {
    Wrapper value = entry.getFieldValue(fields[index], holders[index]);
    isSet[index] = value != null && value.toJavaWrapper() != null;
  }

  public void readFrom(DatabaseEntry entry) {
    for (int i = 0; i < fields.length; i++) read(entry, i);
  }

  /** An unset field leaves the entry's as it is. */
  public void writeTo(DatabaseEntry entry) {
    transferTo(fields, fields, entry);
  }

  public void transferTo(int[] from, int[] to, DatabaseEntry entry) throws IllegalArgumentException {
    for (int i = 0; i < from.length; i++) if (getField(from[i]) != null) entry.setFieldValue(to[i], getField(from[i]));
  }

  public void reset() {
    Arrays.fill(isSet, false);
  }

  public void zero() {
    for (int field : fields) zeroData(setField(field));
  }

  public void zeroData(Object holder) {
    Wrapper wrapper = holder instanceof Wrapper ? (Wrapper) holder : null;
    if (wrapper != null && wrapper.getType() != Wrapper.OBJECT) wrapper.zero();
    else if (wrapper != null) zeroData(wrapper.getObject());
    else if (holder instanceof CharArray) ((CharArray) holder).setLength(0);
    else if (holder instanceof ByteArray) ((ByteArray) holder).clear();
    else if (holder instanceof Time) ((Time) holder).setTime(0);
    else if (holder instanceof Decimal) ((Decimal) holder).setDouble(0);
    else if (holder instanceof Intable) ((Intable) holder).setInt(0);
  }

  public Object copyData(Object holder) {
    if (holder instanceof Wrapper && ((Wrapper) holder).getType() == Wrapper.OBJECT) return new Wrapper().setObject(
      copyData(((Wrapper) holder).getObject())
    );
    return holder instanceof Copyable ? ((Copyable) holder).getCopy() : holder;
  }

  public Hashtable toHashtable() {
    return toHashtable(null, true);
  }

  public Hashtable toHashtable(Hashtable destination, boolean copy) {
    if (destination == null) destination = new Hashtable();
    for (int i = 0; i < fields.length; i++) {
      if (isSet[i]) destination.put(database.getFieldName(fields[i]), copy ? copyData(holders[i]) : holders[i]);
    }
    return destination;
  }

  public PropertyList toPropertyList() {
    return toPropertyList(null, true);
  }

  public PropertyList toPropertyList(PropertyList destination, boolean copy) {
    if (destination == null) destination = new PropertyList();
    for (int i = 0; i < fields.length; i++) {
      if (isSet[i]) destination.set(database.getFieldName(fields[i]), copy ? copyData(holders[i]) : holders[i]);
    }
    return destination;
  }
}
