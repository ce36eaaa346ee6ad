package evemaker.database;

import eve.database.Database;
import eve.database.DatabaseEntry;
import eve.database.DatabaseUtils;
import eve.database.EntriesView;
import eve.database.EntrySelector;
import eve.database.FoundEntries;
import eve.database.StandardEntryComparer;
import eve.sys.EventDispatcher;
import eve.sys.Handle;
import eve.sys.HandleStoppedException;
import eve.util.Comparer;
import eve.util.IntArray;
import eve.util.ObjectFinder;
import eve.util.Range;
import evemaker.support.IoTask;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A list of records, which keeps its order as they change, whoever changes them. */
public final class Found implements FoundEntries {

  /** Compares what is sought with the record at an index. */
  private interface Probe {
    int compareWith(int index) throws IOException;
  }

  /** A row's id, beside what it is sorted by. */
  private static final class Keyed {

    int id;
    Object key;
  }

  private static final int PROGRESS_STEP = 1024;

  private final StoredDatabase database;
  private final RecordFile file;
  private final IntArray ids = new IntArray();
  private final Changes changes = new Changes(this);
  private final List<WeakReference<EntriesView>> views = new ArrayList<>();
  /** Null if the list is not sorted. */
  private Comparer comparer;
  private int sort;
  private boolean isAllInclusive;
  private boolean addsFirst;
  /** The last change's two indexes. */
  int movedFrom;
  int movedTo;

  Found(StoredDatabase database, RecordFile file, List<Row> rows) {
    this.database = database;
    this.file = file;
    ids.ensureCapacity(rows.size());
    for (Row row : rows) ids.add(row.id);
    if (file.blocks.isWritable()) file.observe(this);
  }

  private Row row(int index) {
    if (index < 0 || index >= size()) throw new IndexOutOfBoundsException(
      "There is no entry " + index + " of " + size()
    );
    return file.rows.get(ids.data[index]);
  }

  int[] places() {
    int[] places = new int[size()];
    for (int i = 0; i < places.length; i++) places[i] = row(i).block.place;
    return places;
  }

  Found subset(int[] indexes) {
    List<Row> rows = new ArrayList<>();
    for (int index : indexes) rows.add(row(index));
    Found some = new Found(database, file, rows);
    some.comparer = comparer;
    some.sort = sort;
    return some;
  }

  /** Reports progress, and says whether to stop. */
  private boolean isStopped(Handle handle, int index) {
    if (handle == null) return false;
    if (index % PROGRESS_STEP == 0) handle.setProgress((float) index / size());
    return handle.shouldStop;
  }

  /** Null unless the comparer is one whose keys can be decoded ahead. */
  private Order orderOf(Comparer by) {
    return by != null && by.getClass() == StandardEntryComparer.class
      ? database.order(((StandardEntryComparer) by).getCriteria())
      : null;
  }

  /** Sorts this list, and keeps equal records as they are. Gives null if the handle is stopped. */
  Found sortBy(Handle handle, Comparer by, int sortId) throws IOException {
    if (by == null) return this;
    Order order = orderOf(by);
    Keyed[] all = new Keyed[size()];
    for (int i = 0; i < all.length; i++) {
      if (isStopped(handle, i)) return null;
      all[i] = new Keyed();
      all[i].id = ids.data[i];
      all[i].key = order == null ? get(i) : database.keyOf(row(i), order);
    }
    if (order != null) Arrays.sort(all, (a, b) -> order.compare((Object[]) a.key, (Object[]) b.key, false));
    else mergeSort(all, all.clone(), 0, all.length, by);
    for (int i = 0; i < all.length; i++) ids.data[i] = all[i].id;
    comparer = by;
    sort = sortId;
    return this;
  }

  /** Java's sort throws if a comparer is inconsistent, and programs for Eve have never had to care. */
  private static void mergeSort(Keyed[] all, Keyed[] copy, int from, int to, Comparer by) {
    if (to - from < 2) return;
    int middle = (from + to) >>> 1;
    mergeSort(copy, all, from, middle, by);
    mergeSort(copy, all, middle, to, by);
    for (int i = from, left = from, right = middle; i < to; i++) {
      boolean takesLeft = right == to || (left < middle && by.compare(copy[left].key, copy[right].key) <= 0);
      all[i] = copy[takesLeft ? left++ : right++];
    }
  }

  public FoundEntries sort(Handle handle, int sortId) throws IOException {
    return getCopy().sortBy(handle, new StandardEntryComparer(database, sortId), sortId);
  }

  public FoundEntries sort(Handle handle, int[] criteria) throws IOException {
    return sort(handle, new StandardEntryComparer(database, criteria));
  }

  public FoundEntries sort(Handle handle, Comparer by) throws IOException {
    return getCopy().sortBy(handle, by, 0);
  }

  public Handle sort(int sortId) {
    database.toCriteria(sortId);
    return IoTask.start(handle -> sort(handle, sortId));
  }

  public Handle sort(int[] criteria) {
    return IoTask.start(handle -> sort(handle, criteria));
  }

  public Handle sort(Comparer by) {
    return IoTask.start(handle -> sort(handle, by));
  }

  public boolean isSorted() {
    return comparer != null;
  }

  public int getSortEntry() {
    return sort;
  }

  public Comparer getSortComparer() {
    return comparer;
  }

  public int[] getSortCriteria() {
    return comparer instanceof StandardEntryComparer ? ((StandardEntryComparer) comparer).getCriteria() : null;
  }

  public boolean searchIsCompatibleWithSortState(int[] criteria) {
    return getSortCriteria() != null && DatabaseUtils.searchIsCompatibleWithSort(criteria, getSortCriteria());
  }

  public int size() {
    return ids.length;
  }

  public Database getDatabase() {
    return database;
  }

  public Entry getNew() {
    return database.getNewData();
  }

  public Entry get(int index) throws IOException {
    return get(index, null);
  }

  public Entry get(int index, DatabaseEntry destination) throws IOException {
    return database.load(row(index), destination == null ? getNew() : Entry.of(destination));
  }

  public void get(int index, int[] fields, Object[] values) throws IOException {
    get(index).getFieldValues(fields, values);
  }

  public Object getData(int index) throws IOException {
    return getData(index, null);
  }

  public Object getData(int index, Object destination) throws IOException {
    return get(index).getData(destination);
  }

  private boolean owns(Row row) {
    return row != null && row.block != null && row.id < file.rows.size() && file.rows.get(row.id) == row;
  }

  public int indexOf(DatabaseEntry entry) {
    Row row = Entry.of(entry).row;
    return owns(row) ? ids.indexOf(row.id) : -1;
  }

  /** The first index whose record is not before what is sought, or with {@code after}, that is after it. */
  private int bound(Probe probe, boolean after) throws IOException {
    int low = 0;
    for (int high = size(); low < high; ) {
      int middle = (low + high) >>> 1;
      int order = probe.compareWith(middle);
      if (order > 0 || (order == 0 && after)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private Probe probe(Entry sought, Order order, boolean hasWildCards) {
    Object[] key = order.keyOf(sought);
    return index -> order.compare(key, database.keyOf(row(index), order), hasWildCards);
  }

  private Probe probe(Object sought, Comparer by) {
    if (!isSorted()) throw new IllegalStateException("The entries are not sorted");
    return index -> by.compare(sought, get(index));
  }

  private Probe probe(EntrySelector selector) {
    boolean isPlain = selector.getClass() == EntrySelector.class;
    return isPlain
      ? probe(Entry.of(selector.de), database.order(selector.criteria), selector.hasWildCards)
      : probe(null, selector.toComparer());
  }

  public int findInsertIndex(DatabaseEntry entry) throws IOException {
    if (!isSorted()) return addsFirst ? 0 : size();
    Order order = orderOf(comparer);
    return bound(order == null ? probe(entry, comparer) : probe(Entry.of(entry), order, false), !addsFirst);
  }

  public EntrySelector getEntrySelector(Object searchData, boolean hasWildCards) {
    return searchData instanceof EntrySelector
      ? (EntrySelector) searchData
      : new EntrySelector(this, searchData, hasWildCards);
  }

  private int find(Handle handle, Probe probe, boolean last) throws IOException, HandleStoppedException {
    if (handle != null && handle.shouldStop) throw new HandleStoppedException();
    int index = last ? bound(probe, true) - 1 : bound(probe, false);
    return index >= 0 && index < size() && probe.compareWith(index) == 0 ? index : -1;
  }

  /** A binary search by other options than the sort's would miss records. */
  private boolean canBisect(EntrySelector selector) {
    return (
      selector.canSearch(this) &&
      Arrays.equals(selector.criteria, Arrays.copyOf(getSortCriteria(), selector.criteria.length))
    );
  }

  private int find(Handle handle, EntrySelector selector, boolean last) throws IOException, HandleStoppedException {
    if (canBisect(selector)) return find(handle, probe(selector), last);
    IntArray all = findAll(handle, selector, null);
    if (all == null) throw new HandleStoppedException();
    return all.length == 0 ? -1 : all.data[last ? all.length - 1 : 0];
  }

  public int findFirst(Handle handle, Object searchData, boolean hasWildCards)
    throws IOException, HandleStoppedException {
    return find(handle, getEntrySelector(searchData, hasWildCards), false);
  }

  public int findLast(Handle handle, Object searchData, boolean hasWildCards)
    throws IOException, HandleStoppedException {
    return find(handle, getEntrySelector(searchData, hasWildCards), true);
  }

  public int findFirst(Handle handle, Object searchData, Comparer by) throws IOException, HandleStoppedException {
    return find(handle, probe(searchData, by), false);
  }

  public int findLast(Handle handle, Object searchData, Comparer by) throws IOException, HandleStoppedException {
    return find(handle, probe(searchData, by), true);
  }

  public Range findRange(Handle handle, EntrySelector selector, Range destination) throws IOException {
    if (!selector.canSearch(this)) throw new IllegalArgumentException(
      "The entries are not sorted by the selector's fields"
    );
    if (handle != null && handle.shouldStop) return null;
    Probe probe = probe(selector);
    int first = bound(probe, false);
    int last = bound(probe, true) - 1;
    if (destination == null) destination = new Range();
    return last < first ? destination.set(-1, -1) : destination.set(first, last);
  }

  public IntArray findAll(Handle handle, EntrySelector selector, IntArray destination) throws IOException {
    if (!canBisect(selector)) return filterAll(handle, selector.toObjectFinder(), destination);
    Range range = findRange(handle, selector, null);
    if (range == null) return null;
    if (destination == null) destination = new IntArray();
    for (int i = Math.max(range.first, 0); i <= range.last; i++) destination.add(i);
    return destination;
  }

  public IntArray filterAll(Handle handle, ObjectFinder finder, IntArray destination) throws IOException {
    if (destination == null) destination = new IntArray();
    Entry entry = getNew();
    for (int i = 0; i < size(); i++) {
      if (isStopped(handle, i)) return null;
      if (finder.lookingFor(get(i, entry))) destination.add(i);
    }
    return destination;
  }

  /** Takes a row from its index, or from none if that is -1, to where it now belongs. */
  private int place(Row row, int from, boolean staysIfUnsorted) throws IOException {
    if (from >= 0) ids.removeAtIndex(from);
    int to = from;
    if (isSorted() || from < 0 || !staysIfUnsorted) to = findInsertIndex(
      isSorted() ? database.load(row, getNew()) : null
    );
    ids.insert(row.id, to);
    return moved(from, to);
  }

  private int moved(int from, int to) {
    movedFrom = from;
    movedTo = to;
    for (int i = 0; i < views.size(); i++) {
      EntriesView view = views.get(i).get();
      if (view != null) view.changed(from, to);
    }
    changes.announce(Changes.typeOfMove(from, to));
    return to;
  }

  /** The view is told of each change for as long as the program holds it. */
  public void follow(EntriesView view) {
    views.removeIf(each -> each.get() == null);
    views.add(new WeakReference<>(view));
  }

  void rowChanged(Row row, boolean isNew) throws IOException {
    int index = isNew ? -1 : ids.indexOf(row.id);
    if (row.block == null) {
      if (index >= 0) exclude(index);
    } else if (index >= 0 || (isNew && isAllInclusive)) {
      place(row, index, false);
    }
  }

  private int write(int index, DatabaseEntry given, boolean isSaving) throws IOException {
    synchronized (file) {
      Entry entry = Entry.of(given);
      if (entry.database.file != database.file) {
        entry = getNew();
        entry.duplicateFrom(given);
      }
      Row before = entry.row;
      entry.row = index < 0 ? null : row(index);
      boolean isWritten = false;
      try {
        database.write(entry, isSaving, this);
        isWritten = true;
      } finally {
        if (!isWritten) entry.row = before;
      }
      return place(entry.row, index, true);
    }
  }

  public int add(DatabaseEntry entry) throws IOException {
    return write(-1, entry, true);
  }

  public int set(int index, DatabaseEntry entry) throws IOException {
    row(index);
    return write(index, entry, true);
  }

  public int store(int index, DatabaseEntry entry) throws IOException {
    row(index);
    return write(index, entry, false);
  }

  public int addData(Object data) throws IOException {
    Entry entry = getNew();
    entry.setData(data);
    return add(entry);
  }

  public int setData(int index, Object data) throws IOException {
    Entry entry = get(index);
    entry.setData(data);
    return set(index, entry);
  }

  public void delete(int index) throws IOException {
    get(index).delete();
  }

  /** Does not read the record, so it also rids the file of a damaged one. */
  public void erase(int index) throws IOException {
    Entry entry = getNew();
    entry.row = row(index);
    entry.erase();
  }

  public int include(DatabaseEntry entry) throws IOException {
    if (!owns(Entry.of(entry).row)) throw new IllegalArgumentException("The entry is not saved in this database");
    int index = indexOf(entry);
    return index >= 0 ? index : place(Entry.of(entry).row, -1, false);
  }

  public void exclude(int index) {
    row(index);
    ids.removeAtIndex(index);
    moved(index, -1);
  }

  public void exclude(DatabaseEntry entry) {
    int index = indexOf(entry);
    if (index >= 0) exclude(index);
  }

  public boolean includeAll(Handle handle, EntriesView view) throws IOException {
    for (DatabaseEntry entry : entriesOf(view)) {
      if (handle != null && handle.shouldStop) return false;
      include(entry);
    }
    return true;
  }

  public boolean excludeAll(Handle handle, EntriesView view) throws IOException {
    for (DatabaseEntry entry : entriesOf(view)) {
      if (handle != null && handle.shouldStop) return false;
      exclude(entry);
    }
    return true;
  }

  /** Taken first, because the view may be one of this list's. */
  private static List<DatabaseEntry> entriesOf(EntriesView view) throws IOException {
    List<DatabaseEntry> entries = new ArrayList<>();
    for (int i = 0; i < view.size(); i++) entries.add(view.get(i));
    return entries;
  }

  public boolean isAllInclusive() {
    return isAllInclusive;
  }

  public void setAllInclusive(boolean takesNewRecords) {
    isAllInclusive = takesNewRecords;
  }

  public void setAddNewEntriesFirst(boolean first) {
    addsFirst = first;
  }

  public Found getCopy() {
    Found copy = subset(new int[0]);
    copy.ids.append(ids.data, 0, size());
    return copy;
  }

  public FoundEntries getSubSet(EntriesView view) {
    view.sort(false);
    return subset(view.getIndexes());
  }

  public EntriesView getEmptyView() {
    return new EntriesView(this);
  }

  public EntriesView getFullView(EntriesView destination) {
    if (destination == null || destination.getFoundEntries() != this) destination = getEmptyView();
    destination.getFullFiew();
    return destination;
  }

  public EventDispatcher getEventDispatcher() {
    return changes.dispatcher();
  }

  public void change() {
    changes.count++;
  }

  public long getCurrentState() {
    return changes.count;
  }

  public boolean hasChangedSince(long state) {
    return state != changes.count;
  }
}
