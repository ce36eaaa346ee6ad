package evemaker.database;

import eve.database.BadRecordFormatException;
import eve.database.DataValidator;
import eve.database.DatabaseEntry;
import eve.database.DatabaseEvent;
import eve.database.DatabaseUtils;
import eve.database.FoundEntries;
import eve.io.File;
import eve.io.RandomStream;
import eve.sys.Convert;
import eve.sys.EventDispatcher;
import eve.sys.Handle;
import eve.sys.Reflection;
import eve.sys.Time;
import eve.util.Comparer;
import eve.util.ObjectFinder;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** A database in a file of the original's format. This part reads, writes and deletes its records. */
final class StoredDatabase extends Indexed {

  private static final String APPEND = "a";
  private static final String COUNTER = "AUTO_INCREMENT-";

  private final Changes changes = new Changes(this);
  private final LiveIndexes liveIndexes = new LiveIndexes(this);
  private boolean isForAppending;

  StoredDatabase(File source, String mode, boolean ignoreInconsistency) throws IOException {
    isForAppending = APPEND.equals(mode);
    mayWrite = isForAppending || RandomStream.isReadWrite(mode);
    if (isForAppending && !source.exists()) throw new FileNotFoundException("There is no database " + source);
    file = mayWrite ? DatabaseFiles.openToWrite(source) : DatabaseFiles.openToRead(source, null);
    schema = file.schema;
    this.ignoresInconsistency = ignoreInconsistency;
  }

  /** For a file that is being built in memory. */
  StoredDatabase(RecordFile file) {
    this.file = file;
    schema = file.schema;
    mayWrite = true;
  }

  public boolean isOpenForReadWrite() {
    return mayWrite && !isForAppending;
  }

  public void save() throws IOException {
    synchronized (writable()) {
      file.saveSchema();
    }
  }

  public void close() throws IOException {
    if (isClosed) return;
    try {
      synchronized (file) {
        if (mayWrite && file.blocks.isWritable() && schema.isChanged) file.saveSchema();
        if (
          mayWrite && file.blocks.isWritable() && file.hasStaleIndexes() && !file.hasDamagedRecords && canIndex()
        ) reIndex(null);
      }
    } finally {
      isClosed = true;
      if (mayWrite) DatabaseFiles.release(file);
    }
  }

  public void delete() throws IOException {
    if (!isClosed) writable().blocks.abandon();
    else if (!mayWrite) writable();
    close();
    if (file.file.exists() && !file.file.delete()) throw new IOException("Cannot delete the database " + file.file);
  }

  /** Closes the database, which keeps its folder. */
  public void rename(String name) throws IOException {
    File target = file.file.getNew(file.file.getParentFile(), FileMaker.withExtension(File.getFileExt(name)));
    if (target.exists()) throw new IOException("Cannot rename the database " + file.file + ": " + target + " exists");
    close();
    if (!file.file.move(target)) throw new IOException("Cannot rename the database " + file.file + " to " + target);
    file.file = target;
  }

  public Entry getNewData() {
    return new Entry(this);
  }

  private void requireKey(Object processor) {
    if (processor == null) throw new IllegalStateException(
      "The database " + file.file + " is encrypted; call usePassword first"
    );
  }

  Entry load(Row row, Entry entry) throws IOException {
    synchronized (file) {
      if (row.block == null) throw new IOException("The record has been deleted");
      if (row.end < 0) throw file.blocks.damaged(
        "the record in " + row.block + " has a field that is cut off or of no known type"
      );
      entry.row = row;
      entry.isTombstone = false;
      if (!row.isEncrypted()) {
        entry.fields.copyFrom(row.block.bytes, row.start(), row.end - row.start());
        return entry;
      }
      requireKey(decryptor);
      try {
        entry.decode(row.block.bytes, row.start(), row.block.size() - 4, decryptor);
      } catch (BadRecordFormatException e) {
        throw file.blocks.damaged("the record in " + row.block + " does not decrypt to whole fields");
      }
      return entry;
    }
  }

  Object[] keyOf(Row row, Order order) throws IOException {
    return row.isEncrypted() || row.end < 0
      ? order.keyOf(load(row, new Entry(this)))
      : order.keyOf(row.block.bytes, row.start(), row.end);
  }

  /** Saving also validates the entry and sets its special fields, and storing does not. */
  void write(Entry entry, boolean isSaving, Found maker) throws IOException {
    boolean isNew;
    synchronized (writable()) {
      if (entry.database.file != file) throw new IllegalArgumentException("The entry belongs to another database");
      if (entry.isTombstone) throw new IllegalStateException("A deleted entry cannot be saved");
      if (isEncrypted()) requireKey(encryptor);
      isNew = !entry.isSaved();
      if (isSaving) {
        validate(entry, entry.row);
        if (isNew) count(entry);
        stamp(entry, isNew);
      }
      boolean logs = liveIndexes.beforeChange();
      entry.row = file.write(isNew ? null : entry.row, entry.encode(null, isEncrypted() ? encryptor : null));
      file.announce(entry.row, isNew, maker);
      if (logs) liveIndexes.afterChange(entry.row);
    }
    changes.announce(isNew ? DatabaseEvent.ENTRY_ADDED : DatabaseEvent.ENTRY_CHANGED);
  }

  void remove(Entry entry, boolean leavesTombstone) throws IOException {
    if (!entry.isSaved()) return;
    synchronized (writable()) {
      if (leavesTombstone) validate(null, entry.row);
      long oid = leavesTombstone && has(OID_FIELD) ? load(entry.row, new Entry(this)).getField(OID_FIELD, 0L) : 0;
      boolean logs = liveIndexes.beforeChange();
      file.delete(entry.row, oid, oid == 0 ? 0 : new Time().getEncodedTime());
      file.announce(entry.row, false, null);
      if (logs) liveIndexes.afterChange(entry.row);
      entry.row = null;
    }
    changes.announce(DatabaseEvent.ENTRY_DELETED);
  }

  private void validate(Entry changed, Row row) throws IOException {
    if (validator == null && schema.validatorClass.isEmpty()) return;
    if (validator == null) validator = (DataValidator) Reflection.newInstance(
      named(schema.validatorClass, DataValidator.class)
    );
    if (validator == null) throw new IOException("Cannot construct the database's validator " + schema.validatorClass);
    validator.validateEntry(this, changed, row == null || row.block == null ? null : load(row, new Entry(this)));
  }

  public void modifyField(int field, int kind, Object first) throws IOException {
    if (kind != FIELD_MODIFIER_INTEGER_AUTO_INCREMENT) throw new IllegalArgumentException(
      "There is no field modifier " + kind
    );
    if (getFieldType(field) != INTEGER) throw new IllegalArgumentException("Only an INTEGER field can count");
    if (first == null) throw new IllegalArgumentException("A field that counts needs its first value");
    Schema.Modifier modifier = new Schema.Modifier();
    modifier.field = field;
    modifier.fieldType = INTEGER;
    modifier.kind = kind;
    modifier.data = first.toString();
    synchronized (writable()) {
      file.directory.writeInt(COUNTER + getFieldName(field), Convert.toInt(modifier.data));
      schema.modifiers.removeIf(known -> known.field == field);
      schema.modifiers.add(modifier);
      schema.isChanged = true;
    }
  }

  private void count(Entry entry) throws IOException {
    for (Schema.Modifier modifier : schema.modifiers) {
      if (entry.getField(modifier.field, 0) != 0) continue;
      String counter = COUNTER + getFieldName(modifier.field);
      int next = file.directory.find(counter) == null ? Convert.toInt(modifier.data) : file.directory.readInt(counter);
      file.directory.writeInt(counter, next + 1);
      entry.setField(modifier.field, next);
    }
  }

  private void stamp(Entry entry, boolean isNew) {
    Time now = has(MODIFIED_FIELD) || has(CREATED_FIELD) ? new Time() : null;
    if (has(FLAGS_FIELD)) entry.setField(FLAGS_FIELD, entry.getField(FLAGS_FIELD, 0) & ~FLAG_SYNCHRONIZED);
    if (has(MODIFIED_FIELD)) entry.setField(MODIFIED_FIELD, now);
    if (has(MODIFIED_BY_FIELD)) entry.setField(MODIFIED_BY_FIELD, schema.identifier);
    if (has(OID_FIELD) && (isNew || !entry.hasField(OID_FIELD))) entry.setField(OID_FIELD, DatabaseUtils.getNewOID());
    if (has(CREATED_FIELD) && isNew) entry.setField(CREATED_FIELD, now);
  }

  public void append(DatabaseEntry entry) throws IOException {
    Entry.of(entry).row = null;
    write(Entry.of(entry), true, null);
  }

  Found newFound(List<Row> rows) {
    return new Found(this, file, rows);
  }

  public FoundEntries getEmptyEntries() {
    return newFound(new ArrayList<>());
  }

  public long getEntriesCount() throws IOException {
    return current().count;
  }

  public long estimateEntriesCount() throws IOException {
    return getEntriesCount();
  }

  public Handle countEntries() {
    try {
      return new Handle(Handle.Succeeded, getEntriesCount());
    } catch (IOException e) {
      return new Handle(e);
    }
  }

  public Iterator entries() throws IOException {
    return entries(null);
  }

  public Iterator entries(Object searchData, Comparer comparer) throws IOException {
    return entries(entry -> comparer.compare(searchData, entry) == 0);
  }

  public Iterator entries(ObjectFinder finder) throws IOException {
    synchronized (current()) {
      return new EntryIterator(this, file.liveRows().iterator(), finder);
    }
  }

  public EventDispatcher getEventDispatcher() {
    return changes.dispatcher();
  }

  public void change() {
    changes.count++;
  }

  public long getCurrentState() {
    return changes.count + file.changes;
  }

  public boolean hasChangedSince(long state) {
    return state != getCurrentState();
  }

  public void enableSynchronization(int options) throws IOException {
    enableSynchronization(null, options);
  }

  public boolean enableSynchronization(Handle handle, int options) throws IOException {
    synchronized (writable()) {
      addSpecialField(OID_FIELD);
      addSpecialField(FLAGS_FIELD);
      int byOid = addSort(OidSortName, 0, OID_FIELD);
      int bySync = addSort(SyncSortName, 0, FLAGS_FIELD, OID_FIELD, 0, 0);
      if ((options & SYNC_STORE_CREATION_DATE) != 0) addSpecialSort(CreatedSortName, CREATED_FIELD);
      if ((options & SYNC_STORE_MODIFICATION_DATE) != 0) addSpecialSort(ModifiedSortName, MODIFIED_FIELD);
      if ((options & SYNC_STORE_MODIFIED_BY) != 0) addSpecialSort(ModifiedBySortName, MODIFIED_BY_FIELD);
      for (Row row : file.liveRows()) {
        Entry entry = load(row, new Entry(this));
        if (entry.hasField(OID_FIELD)) continue;
        stamp(entry, false);
        entry.store();
      }
      return indexBy(handle, byOid, null) && indexBy(handle, bySync, null);
    }
  }

  private void addSpecialSort(String name, int field) {
    addSpecialField(field);
    addSort(name, 0, field, OID_FIELD, 0, 0);
  }

  public int getIdentifier() {
    return schema.identifier;
  }

  private int syncTimeOf(int other) {
    int at = 0;
    while (at + 1 < schema.syncTimes.length && schema.syncTimes[at] != other) at += 2;
    return at;
  }

  public Time getSynchronizedTime(int other) {
    int at = syncTimeOf(other);
    return at + 1 < schema.syncTimes.length ? new Time().setEncodedTime(schema.syncTimes[at + 1]) : null;
  }

  public void setSynchronizedTime(int other, Time time) throws IOException {
    synchronized (writable()) {
      int at = syncTimeOf(other);
      schema.syncTimes = Arrays.copyOf(schema.syncTimes, Math.max(schema.syncTimes.length, at + 2));
      schema.syncTimes[at] = other;
      schema.syncTimes[at + 1] = time.getEncodedTime();
      file.saveSchema();
    }
  }

  public int countDeletedEntries() throws IOException {
    return getDeletedEntries().length;
  }

  public long[] getDeletedEntries() throws IOException {
    return getDeletedSince(null);
  }

  public long[] getDeletedSince(Time time) throws IOException {
    synchronized (current()) {
      List<Block> tombstones = file.directory.tombstones();
      if (time != null) tombstones.removeIf(
        each -> Time.compareEncodedTimes(Directory.timeOf(each), time.getEncodedTime(), false, false) < 0
      );
      long[] oids = new long[tombstones.size()];
      for (int i = 0; i < oids.length; i++) oids[i] = Directory.oidOf(tombstones.get(i));
      return oids;
    }
  }

  public Time getTimeOfDeletion(long oid, Time destination) throws IOException {
    synchronized (current()) {
      Block tombstone = file.directory.findTombstone(oid);
      return tombstone == null ? null : (Time) Values.fromStored(DATE_TIME, Directory.timeOf(tombstone), destination);
    }
  }

  public DatabaseEntry getDeletedEntry(long oid, DatabaseEntry destination) throws IOException {
    Time time = getTimeOfDeletion(oid, null);
    if (time == null) return null;
    Entry entry = destination == null ? getNewData() : Entry.of(destination);
    entry.reset();
    entry.setField(OID_FIELD, oid);
    entry.setField(MODIFIED_FIELD, time);
    entry.isTombstone = true;
    return entry;
  }

  public boolean eraseDeletedEntry(long oid) throws IOException {
    synchronized (writable()) {
      Block tombstone = file.directory.findTombstone(oid);
      if (tombstone == null) return false;
      file.directory.unlink(tombstone);
    }
    changes.announce(DatabaseEvent.DELETED_ENTRY_ERASED);
    return true;
  }

  public void eraseDeletedEntries() throws IOException {
    for (long oid : getDeletedEntries()) eraseDeletedEntry(oid);
  }
}
