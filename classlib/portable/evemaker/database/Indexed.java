package evemaker.database;

import eve.database.DatabaseEntryComparer;
import eve.database.EntrySelector;
import eve.database.FoundEntries;
import eve.database.InconsistentDatabaseStateException;
import eve.database.IndexEntry;
import eve.database.StandardEntryComparer;
import eve.sys.Handle;
import eve.sys.Reflection;
import eve.util.Comparer;
import eve.util.IntArray;
import eve.util.ObjectFinder;
import evemaker.support.IoTask;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The part of a database that lists its records in order. Lists are sorted in memory; an index in the file gives the
 * order of equal records and a head start, and is brought up to date for the original's sake on closing, or
 * by {@link LiveIndexes}.
 */
abstract class Indexed extends Opened {

  static final String INDEX = "Index:";

  boolean ignoresInconsistency;

  abstract Found newFound(List<Row> rows) throws IOException;

  private IndexEntry indexOf(int sort) {
    for (IndexEntry index : schema.indexes) if (index.sortID == sort && !index.hasCustomComparer()) return index;
    return null;
  }

  public boolean isIndexedBy(int sort) {
    return indexOf(sort) != null;
  }

  public IndexEntry[] getIndexes() {
    IndexEntry[] copies = new IndexEntry[schema.indexes.size()];
    for (int i = 0; i < copies.length; i++) copies[i] = schema.indexes.get(i).getCopy();
    return copies;
  }

  public void indexBy(int sort) throws IOException {
    indexBy(null, sort, null);
  }

  public boolean indexBy(Handle handle, int sort, String name) throws IOException {
    toCriteria(sort);
    IndexEntry index = new IndexEntry();
    index.sortID = sort;
    index.name = name == null ? getSortName(sort) : name;
    return addIndex(handle, index, new StandardEntryComparer(this, sort));
  }

  public boolean indexBy(Handle handle, Class comparerClass, String name) throws IOException {
    IndexEntry index = new IndexEntry();
    index.comparerClassName = comparerClass.getName();
    index.name = name == null ? comparerClass.getName() : name;
    return addIndex(handle, index, comparer(comparerClass));
  }

  private Comparer comparer(Class type) {
    Object made = DatabaseEntryComparer.class.isAssignableFrom(type) ? Reflection.newInstance(type) : null;
    if (made == null) throw new IllegalArgumentException(
      type.getName() + " is not a DatabaseEntryComparer with a constructor that takes nothing"
    );
    ((DatabaseEntryComparer) made).setDatabase(this);
    return (Comparer) made;
  }

  private boolean addIndex(Handle handle, IndexEntry index, Comparer comparer) throws IOException {
    synchronized (writable()) {
      for (IndexEntry known : schema.indexes) {
        boolean isSame =
          known.sortID == index.sortID && java.util.Objects.equals(known.comparerClassName, index.comparerClassName);
        if (isSame && known.name.equals(index.name)) return true;
      }
      Found sorted = newFound(file.liveRows()).sortBy(handle, comparer, index.sortID);
      if (sorted == null) return false;
      // The flag covers a kill between the two writes, when the name may still belong to another order.
      boolean wasStale = file.hasStaleIndexes();
      if (schema.indexes.removeIf(known -> known.name.equalsIgnoreCase(index.name))) file.markIndexes(true);
      writeIndex(index, sorted);
      schema.indexes.add(index);
      file.saveSchema();
      file.markIndexes(wasStale);
      return true;
    }
  }

  void writeIndex(IndexEntry index, Found sorted) throws IOException {
    byte[] bytes = IndexCodec.encode(sorted.places());
    file.directory.replace(INDEX + index.name, bytes, bytes.length);
  }

  public boolean reIndex(Handle handle) throws IOException {
    synchronized (writable()) {
      for (IndexEntry index : schema.indexes) {
        Found sorted = byIndex(handle, index);
        if (sorted == null) return false;
        writeIndex(index, sorted);
      }
      file.markIndexes(false);
      return true;
    }
  }

  /** Without the key or a comparer's class the indexes stay marked, and whoever has them builds them again. */
  boolean canIndex() {
    for (IndexEntry index : schema.indexes) if (comparerOf(index) == null) return false;
    return decryptor != null || !isEncrypted();
  }

  /** Null if the program lacks its class, or the file its sort. */
  private Comparer comparerOf(IndexEntry index) {
    if (!index.hasCustomComparer()) return getSortName(index.sortID) == null
      ? null
      : new StandardEntryComparer(this, index.sortID);
    return index.getCustomComparerInstance(this);
  }

  /** Indexes that we have yet to write do not count as out of date. */
  private IndexEntry consistent(IndexEntry index) throws IOException {
    boolean objects = (schema.options & OPTION_ERROR_ON_NEED_REINDEX) != 0 && !ignoresInconsistency;
    if (
      objects && file.directory.readInt(RecordFile.INDEX_FLAGS) == RecordFile.INDEXES_STALE
    ) throw new InconsistentDatabaseStateException();
    return index;
  }

  Found byIndex(Handle handle, IndexEntry index) throws IOException {
    Comparer comparer = comparerOf(index);
    byte[] bytes = file.directory.read(INDEX + index.name);
    IntArray places = bytes == null ? null : IndexCodec.decode(bytes, comparer == null);
    List<Row> rows = file.liveRows();
    List<Row> ordered = new ArrayList<>(rows.size());
    boolean[] isListed = new boolean[file.rows.size()];
    for (int i = 0; places != null && i < places.length; i++) {
      Row row = rowAt(rows, places.data[i]);
      if (row == null || isListed[row.id] || (row.writtenAt > 0 && file.hasStaleIndexes())) continue;
      isListed[row.id] = true;
      ordered.add(row);
    }
    rows.removeIf(row -> isListed[row.id]);
    if (comparer == null) {
      if (file.hasStaleIndexes() || !rows.isEmpty()) {
        throw new IOException(
          "The index " + index.name + " of " + file.file + " is out of date, and its order is not known"
        );
      }
      return newFound(ordered);
    }
    rows.sort((a, b) -> a.writtenAt - b.writtenAt);
    ordered.addAll(rows);
    return newFound(ordered).sortBy(handle, comparer, index.sortID);
  }

  private static Row rowAt(List<Row> inFileOrder, int place) {
    for (int low = 0, high = inFileOrder.size() - 1; low <= high; ) {
      int middle = (low + high) >>> 1;
      int found = inFileOrder.get(middle).block.place;
      if (found == place) return inFileOrder.get(middle);
      if (found < place) low = middle + 1;
      else high = middle - 1;
    }
    return null;
  }

  public FoundEntries getEntries() throws IOException {
    return getEntries(0);
  }

  public FoundEntries getEntries(int sort) throws IOException {
    return getFoundEntries(null, sort);
  }

  public Found getFoundEntries(Handle handle, int sort) throws IOException {
    synchronized (current()) {
      if (isIndexedBy(sort)) return byIndex(handle, consistent(indexOf(sort)));
      Found all = newFound(file.liveRows());
      return sort == 0 ? all : all.sortBy(handle, new StandardEntryComparer(this, sort), sort);
    }
  }

  public FoundEntries getFoundEntries(Handle handle, String indexName) throws IOException {
    synchronized (current()) {
      for (IndexEntry index : schema.indexes)
        if (index.name.equalsIgnoreCase(indexName)) return byIndex(handle, consistent(index));
    }
    throw new IllegalArgumentException("There is no index " + indexName);
  }

  public FoundEntries getFoundEntries(Handle handle, Comparer comparer) throws IOException {
    return getFoundEntries(handle, 0).sortBy(handle, comparer, 0);
  }

  public FoundEntries getFoundEntries(Handle handle, int sort, EntrySelector selector) throws IOException {
    return getFoundEntries(handle, sort, selector == null ? null : selector.toObjectFinder());
  }

  public FoundEntries getFoundEntries(Handle handle, int sort, Object searchData) throws IOException {
    if (searchData instanceof EntrySelector) return getFoundEntries(handle, sort, (EntrySelector) searchData);
    if (searchData instanceof ObjectFinder) return getFoundEntries(handle, sort, (ObjectFinder) searchData);
    return getFoundEntries(handle, sort, searchData == null ? null : new EntrySelector(this, searchData, sort, true));
  }

  public FoundEntries getFoundEntries(Handle handle, int sort, ObjectFinder finder) throws IOException {
    if (finder == null) return getFoundEntries(handle, sort);
    Found all = getFoundEntries(handle, isIndexedBy(sort) ? sort : 0);
    IntArray chosen = all == null ? null : all.filterAll(handle, finder, null);
    if (chosen == null) return null;
    Found some = all.subset(chosen.toIntArray());
    return sort == 0 || some.isSorted() ? some : some.sortBy(handle, new StandardEntryComparer(this, sort), sort);
  }

  public Handle getFoundEntries(int sort) {
    return IoTask.start(handle -> getFoundEntries(handle, sort));
  }

  public Handle getFoundEntries(int sort, EntrySelector selector) {
    return IoTask.start(handle -> getFoundEntries(handle, sort, selector));
  }

  public Handle getFoundEntries(int sort, ObjectFinder finder) {
    return IoTask.start(handle -> getFoundEntries(handle, sort, finder));
  }

  public Handle getFoundEntries(int sort, Object searchData) {
    return IoTask.start(handle -> getFoundEntries(handle, sort, searchData));
  }

  public Handle getFoundEntries(Comparer comparer) {
    return IoTask.start(handle -> getFoundEntries(handle, comparer));
  }

  public Handle getFoundEntries(String indexName) {
    return IoTask.start(handle -> getFoundEntries(handle, indexName));
  }
}
