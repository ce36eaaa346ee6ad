package evemaker.database;

import eve.database.BadRecordFormatException;
import eve.database.Database;
import eve.database.DatabaseEntry;
import eve.database.EncryptedDataException;
import eve.database.TimeStamp;
import eve.io.DataProcessor;
import eve.io.Io;
import eve.math.BigDecimal;
import eve.math.Decimal;
import eve.sys.DayOfYear;
import eve.sys.Time;
import eve.sys.TimeOfDay;
import eve.sys.Wrapper;
import eve.util.ByteArray;
import eve.util.CharArray;
import eve.util.SubString;
import eve.util.Utils;
import java.io.IOException;
import java.util.Arrays;

/** A program's copy of a record, held in the bytes that the file has. */
final class Entry implements DatabaseEntry {

  private static final int ENCRYPTED = 0x80000000;

  final StoredDatabase database;
  /** Without the final zero. */
  final ByteArray fields = new ByteArray(new byte[60]).clear();
  /** Null until it is saved. */
  Row row;
  boolean isTombstone;

  Entry(StoredDatabase database) {
    this.database = database;
  }

  static Entry of(DatabaseEntry entry) {
    if (entry instanceof Entry) return (Entry) entry;
    throw new IllegalArgumentException("The entry was not made by a database");
  }

  private int find(int id) {
    return RecordBytes.find(fields.data, 0, fields.length, id);
  }

  /** Null if the field is unset or has another type. */
  private Object stored(int id, int type) {
    int at = find(id);
    return at < 0 || !RecordBytes.holds(fields.data, at, type)
      ? null
      : RecordBytes.value(fields.data, at, fields.length, type);
  }

  Object get(int id, int type, Object destination) {
    return Values.isType(type) ? Values.fromStored(type, stored(id, type), destination) : null;
  }

  private Object getOr(int id, int type, Object fallback) {
    Object value = stored(id, type);
    return value == null ? fallback : value;
  }

  String textOfObject(int id) {
    byte[] bytes = (byte[]) stored(id, JAVA_OBJECT);
    return bytes == null ? null : Values.textOfObject(bytes);
  }

  void put(int id, int type, Object stored) {
    clearField(id);
    RecordBytes.append(fields, id, type, stored);
  }

  public void setFieldValue(int id, int type, Object value) {
    put(id, type, Values.toStored(type, value));
  }

  public void setFieldValue(int id, Object value) {
    int type = database.getFieldType(id);
    if (type == 0) throw new IllegalArgumentException("There is no field " + id);
    setFieldValue(id, type, value);
  }

  public void setFieldValues(int[] ids, Object[] values) {
    for (int i = 0; i < ids.length; i++) setFieldValue(ids[i], values[i]);
  }

  public Wrapper getFieldValue(int id, int type, Object destination) {
    int at = find(id);
    if (at < 0 || !Values.isType(type) || !RecordBytes.holds(fields.data, at, type)) return null;
    Wrapper result = destination instanceof Wrapper ? (Wrapper) destination : new Wrapper();
    if (result == destination) destination = result.getType() == Wrapper.OBJECT ? result.getObject() : null;
    Object value = get(id, type, destination);
    return Values.classOf(type).isPrimitive() ? result.fromJavaWrapper(value) : result.setObject(value);
  }

  public Wrapper getFieldValue(int id, Object destination) {
    return getFieldValue(id, database.getFieldType(id), destination);
  }

  public void getFieldValues(int[] ids, Object[] values) {
    for (int i = 0; i < ids.length; i++) {
      Wrapper value = getFieldValue(ids[i], values[i]);
      if (value != values[i]) values[i] = value == null ? null : value.toJavaWrapper();
    }
  }

  public int getField(int id, int fallback) {
    return (Integer) getOr(id, INTEGER, fallback);
  }

  public long getField(int id, long fallback) {
    return (Long) getOr(id, LONG, fallback);
  }

  public boolean getField(int id, boolean fallback) {
    return (Boolean) getOr(id, BOOLEAN, fallback);
  }

  public double getField(int id, double fallback) {
    return (Double) getOr(id, DOUBLE, fallback);
  }

  /** An unset field gives null whatever is passed, as in the original. */
  public String getField(int id, String ignored) {
    return (String) stored(id, STRING);
  }

  public java.math.BigDecimal getField(int id, java.math.BigDecimal fallback) {
    return (java.math.BigDecimal) getOr(id, DECIMAL, fallback);
  }

  public CharArray getField(int id, CharArray destination) {
    return (CharArray) get(id, STRING, destination == null ? new CharArray() : destination);
  }

  public ByteArray getField(int id, ByteArray destination) {
    return (ByteArray) get(id, BYTE_ARRAY, destination);
  }

  public Decimal getField(int id, Decimal destination) {
    return (Decimal) get(id, DECIMAL, destination);
  }

  public Time getField(int id, Time destination) {
    return (Time) get(id, DATE_TIME, destination);
  }

  public DayOfYear getField(int id, DayOfYear destination) {
    return (DayOfYear) get(id, DATE, destination);
  }

  public TimeOfDay getField(int id, TimeOfDay destination) {
    return (TimeOfDay) get(id, TIME, destination);
  }

  public TimeStamp getField(int id, TimeStamp destination) {
    return (TimeStamp) get(id, TIMESTAMP, destination);
  }

  public void setField(int id, int value) {
    put(id, INTEGER, value);
  }

  public void setField(int id, long value) {
    put(id, LONG, value);
  }

  public void setField(int id, boolean value) {
    put(id, BOOLEAN, value);
  }

  public void setField(int id, double value) {
    put(id, DOUBLE, value);
  }

  public void setField(int id, String value) {
    setFieldValue(id, STRING, value);
  }

  public void setField(int id, CharArray value) {
    setFieldValue(id, STRING, value);
  }

  public void setField(int id, SubString value) {
    setFieldValue(id, STRING, value);
  }

  public void setField(int id, byte[] value) {
    setFieldValue(id, BYTE_ARRAY, value);
  }

  public void setField(int id, ByteArray value) {
    setFieldValue(id, BYTE_ARRAY, value);
  }

  public void setField(int id, Decimal value) {
    setFieldValue(id, DECIMAL, value);
  }

  public void setField(int id, BigDecimal value) {
    setFieldValue(id, DECIMAL, value);
  }

  public void setField(int id, java.math.BigDecimal value) {
    setFieldValue(id, DECIMAL, value);
  }

  public void setField(int id, Time value) {
    setFieldValue(id, DATE_TIME, value);
  }

  public void setField(int id, DayOfYear value) {
    setFieldValue(id, DATE, value);
  }

  public void setField(int id, TimeOfDay value) {
    setFieldValue(id, TIME, value);
  }

  public void setField(int id, TimeStamp value) {
    setFieldValue(id, TIMESTAMP, value);
  }

  public BigDecimal getField(int id, BigDecimal fallback) {
    Object value = stored(id, DECIMAL);
    return value == null ? fallback : BigDecimal.toEveBigDecimal((java.math.BigDecimal) value);
  }

  public byte[] getFieldBytes(int id) {
    return (byte[]) stored(id, BYTE_ARRAY);
  }

  public Object getObjectField(int id, Object destination) {
    return get(id, JAVA_OBJECT, destination);
  }

  public void setObjectField(int id, Object value) {
    setFieldValue(id, JAVA_OBJECT, value);
  }

  public boolean hasField(int id) {
    return find(id) >= 0;
  }

  public void clearField(int id) {
    int at = find(id);
    if (at >= 0) fields.delete(at, RecordBytes.next(fields.data, at, fields.length) - at);
  }

  public void clearFields() {
    for (int id : getAssignedFields()) if (id <= MAX_ID) clearField(id);
  }

  public void clearDataAndSpecialFields() {
    fields.clear();
  }

  public void reset() {
    fields.clear();
    row = null;
    isTombstone = false;
  }

  public int getAssignedFields(int[] destination, int start) {
    int count = 0;
    for (int at = 0; at < fields.length; at = RecordBytes.next(fields.data, at, fields.length), count++) {
      if (destination != null) destination[start + count] = RecordBytes.idAt(fields.data, at);
    }
    return count;
  }

  public int countAssignedFields() {
    return getAssignedFields(null, 0);
  }

  public int[] getAssignedFields() {
    int[] ids = new int[countAssignedFields()];
    getAssignedFields(ids, 0);
    return ids;
  }

  public byte[] encode() {
    byte[] bytes = Arrays.copyOf(fields.data, fields.length + 1);
    bytes[fields.length] = 0;
    return bytes;
  }

  public ByteArray encode(ByteArray destination, DataProcessor encryptor) throws IOException {
    byte[] plain = encode();
    if (destination == null) destination = new ByteArray();
    if (encryptor == null) {
      destination.setData(plain);
      return destination;
    }
    int block = Math.max(encryptor.getBlockSize(), 1);
    plain = Arrays.copyOf(plain, ((plain.length + block - 1) / block) * block);
    ByteArray cipher = Io.processAll(encryptor, plain, 0, plain.length, null);
    destination.clear().appendInt(ENCRYPTED | cipher.length);
    destination.append(cipher.data, 0, cipher.length);
    return destination;
  }

  public boolean decode(byte[] bytes, int start, int length) {
    try {
      decode(bytes, start, length, null);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  public void decode(byte[] bytes, int start, int length, DataProcessor decryptor) throws IOException {
    if (length >= 4 && bytes[start] < 0) {
      if (decryptor == null) throw new EncryptedDataException();
      int size = Utils.readInt(bytes, start, 4) & ~ENCRYPTED;
      if (size > length - 4) throw new BadRecordFormatException();
      ByteArray plain = Io.processAll(decryptor, bytes, start + 4, size, null);
      bytes = plain.data;
      start = 0;
      length = plain.length;
    }
    int end = RecordBytes.endOfFields(bytes, start, start + length);
    if (end < 0) throw new BadRecordFormatException();
    fields.copyFrom(bytes, start, end - start);
  }

  public Database getDatabase() {
    return database;
  }

  public Object getData() {
    return getData(null);
  }

  public Object getData(Object destination) {
    if (destination == null) destination = database.getNewDataObject();
    database.dataObjects.load(this, database.requireFit(destination), destination);
    return destination;
  }

  public void setData(Object data) {
    database.dataObjects.store(this, database.requireFit(data), data);
  }

  public int compareTo(DatabaseEntry other, int sort) {
    return compareTo(other, database.toCriteria(sort), false);
  }

  public int compareTo(DatabaseEntry other, int[] criteria, boolean hasWildCards) {
    Order order = database.order(criteria);
    return order.compare(order.keyOf(this), order.keyOf(of(other)), hasWildCards);
  }

  public void duplicateFrom(DatabaseEntry other) {
    if (other != this) fields.copyFrom(of(other).fields.data, 0, of(other).fields.length);
  }

  public void pointTo(DatabaseEntry other) {
    if (other.getDatabase() != database) throw new IllegalArgumentException("The entry belongs to another database");
    row = of(other).row;
  }

  public boolean isPointingTo(DatabaseEntry other) {
    return isSaved() && row == of(other).row;
  }

  public boolean isSaved() {
    return row != null && row.block != null;
  }

  public boolean isADeletedEntry() {
    return isTombstone;
  }

  public void revert() throws IOException {
    if (!isSaved()) throw new IllegalStateException("The entry has not been saved");
    database.load(row, this);
  }

  public void save() throws IOException {
    database.write(this, true, null);
  }

  public void store() throws IOException {
    database.write(this, false, null);
  }

  public void delete() throws IOException {
    if (isTombstone) database.eraseDeletedEntry(getField(OID_FIELD, 0L));
    else database.remove(this, true);
  }

  public void erase() throws IOException {
    if (isTombstone) delete();
    else database.remove(this, false);
  }

  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int id : getAssignedFields()) {
      text
        .append(text.length() == 0 ? "" : ", ")
        .append(database.getFieldName(id))
        .append(" = ");
      text.append(get(id, RecordBytes.typeAt(fields.data, find(id)), null));
    }
    return text.toString();
  }
}
