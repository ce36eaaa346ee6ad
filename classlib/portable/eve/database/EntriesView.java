package eve.database;

import eve.sys.EventDispatcher;
import eve.sys.Handle;
import eve.util.IntArray;
import eve.util.ObjectFinder;
import evemaker.database.Changes;
import evemaker.database.Found;
import evemaker.support.IoTask;
import java.io.IOException;
import java.util.Arrays;

/** Some of a list's entries, in an order of its own. A search adds what it finds in the whole list to the view. */
public class EntriesView {

  /** Whether entries that join the list join the view too. */
  public boolean allInclusive;

  private final FoundEntries entries;
  private final IntArray indexes = new IntArray();
  private final Changes changes = new Changes(this);

  public EntriesView(FoundEntries entries) {
    this.entries = entries;
    if (entries instanceof Found) ((Found) entries).follow(this);
  }

  public FoundEntries getFoundEntries() {
    return entries;
  }

  public EntriesView getEmptyView() {
    return entries.getEmptyView();
  }

  public void getFullFiew() {
    indexes.setLength(entries.size());
    for (int i = 0; i < indexes.length; i++) indexes.data[i] = i;
    change();
  }

  public int size() {
    return indexes.length;
  }

  public void clear() {
    indexes.clear();
    change();
  }

  public int index(int indexInView) {
    if (indexInView < 0 || indexInView >= size()) throw new IndexOutOfBoundsException(
      "There is no entry " + indexInView + " of " + size()
    );
    return indexes.data[indexInView];
  }

  public int indexInFoundEntries(int indexInView) {
    return index(indexInView);
  }

  public int indexInView(int indexInEntries) {
    return indexes.indexOf(indexInEntries);
  }

  public int indexInView(DatabaseEntry entry) {
    return indexInView(entries.indexOf(entry));
  }

  public int[] getIndexes() {
    return indexes.toIntArray();
  }

  public int[] getIndexesInFoundEntries() {
    return getIndexes();
  }

  public IntArray getIndexes(IntArray destination) {
    if (destination == null) destination = new IntArray();
    destination.append(indexes.data, 0, size());
    return destination;
  }

  /** Gives the first index and the length of each rising run. */
  public IntArray toRanges(IntArray destination) {
    if (destination == null) destination = new IntArray();
    for (int start = 0, end; start < size(); start = end) {
      for (end = start + 1; end < size() && index(end) == index(end - 1) + 1; ) end++;
      destination.add(index(start));
      destination.add(end - start);
    }
    return destination;
  }

  /** Puts the view in the list's order, or in the opposite one. */
  public void sort(boolean descending) {
    int[] sorted = getIndexes();
    Arrays.sort(sorted);
    for (int i = 0; i < sorted.length; i++) indexes.data[i] = sorted[descending ? sorted.length - 1 - i : i];
    change();
  }

  public boolean isSorted(boolean descending) {
    for (int i = 1; i < size(); i++) if (index(i) < index(i - 1) != descending) return false;
    return true;
  }

  /** The list calls this when an entry moves. The first index is -1 for one that has come, and the second for one that has gone. */
  public void changed(int from, int to) {
    int own = from < 0 ? -1 : indexInView(from);
    for (int i = 0; i < size(); i++) {
      int index = indexes.data[i];
      if (from >= 0 && index > from) index--;
      indexes.data[i] = i == own ? to : to >= 0 && index >= to ? index + 1 : index;
    }
    if (own >= 0 && to < 0) indexes.removeAtIndex(own);
    if (own >= 0) dispatchEvent(Changes.typeOfMove(from, to));
    else if (from < 0 && allInclusive) include(to);
  }

  public int include(int indexInEntries) {
    if (indexInView(indexInEntries) >= 0 || indexInEntries < 0) return indexInView(indexInEntries);
    indexes.add(indexInEntries);
    dispatchEvent(DatabaseEvent.ENTRY_ADDED);
    return size() - 1;
  }

  public int include(DatabaseEntry entry) {
    return include(entries.indexOf(entry));
  }

  public void include(EntriesView other) throws IllegalArgumentException {
    includeAll(indexesOf(other));
    sort(false);
  }

  public void includeAll(IntArray indexesInEntries) {
    boolean[] isIncluded = marked(indexes);
    int before = size();
    for (int index : indexesInEntries.toIntArray()) {
      if (!isIncluded[index]) indexes.add(index);
      isIncluded[index] = true;
    }
    if (size() > before) dispatchEvent(DatabaseEvent.ENTRY_ADDED);
  }

  public void addRange(int first, int last) {
    includeAll(range(first, last));
  }

  private IntArray range(int first, int last) {
    IntArray range = new IntArray();
    for (int index = Math.max(first, 0); index <= last && index < entries.size(); index++) range.add(index);
    return range;
  }

  private boolean[] marked(IntArray some) {
    boolean[] isMarked = new boolean[entries.size()];
    for (int i = 0; i < some.length; i++) isMarked[some.data[i]] = true;
    return isMarked;
  }

  private IntArray indexesOf(EntriesView other) {
    if (other.entries != entries) throw new IllegalArgumentException("The views are of different lists");
    return other.indexes;
  }

  private void excludeAll(IntArray unwanted) {
    boolean[] isUnwanted = marked(unwanted);
    int[] before = getIndexes();
    indexes.clear();
    for (int index : before) if (!isUnwanted[index]) indexes.add(index);
    if (size() < before.length) dispatchEvent(DatabaseEvent.ENTRY_DELETED);
  }

  public void exclude(EntriesView other) throws IllegalArgumentException {
    excludeAll(indexesOf(other));
  }

  /** Unlike addRange, this stops before its second index, as in the original. */
  public void removeRange(int first, int end) {
    excludeAll(range(first, end - 1));
  }

  public void exclude(int indexInEntries) {
    removeRange(indexInEntries, indexInEntries + 1);
  }

  public void exclude(DatabaseEntry entry) {
    exclude(entries.indexOf(entry));
  }

  public void excludeAt(int indexInView) {
    exclude(index(indexInView));
  }

  public DatabaseEntry getNew() {
    return entries.getNew();
  }

  public DatabaseEntry get(int index) throws IOException {
    return get(index, null);
  }

  public DatabaseEntry get(int index, DatabaseEntry destination) throws IOException {
    return entries.get(index(index), destination);
  }

  public Object getData(int index) throws IOException {
    return getData(index, null);
  }

  public Object getData(int index, Object destination) throws IOException {
    return entries.getData(index(index), destination);
  }

  public int add(DatabaseEntry entry) throws IOException {
    return include(entries.add(entry));
  }

  public int addData(Object data) throws IOException {
    return include(entries.addData(data));
  }

  public void set(int index, DatabaseEntry entry) throws IOException {
    entries.set(index(index), entry);
  }

  public void setData(int index, Object data) throws IOException {
    entries.setData(index(index), data);
  }

  public void store(int index, DatabaseEntry entry) throws IOException {
    entries.store(index(index), entry);
  }

  public void delete(int index) throws IOException {
    entries.delete(index(index));
  }

  /** Null if the search was stopped. */
  private EntriesView with(IntArray found) {
    if (found == null) return null;
    includeAll(found);
    return this;
  }

  public EntriesView search(Handle handle, EntrySelector selector) throws IOException {
    return with(entries.findAll(handle, selector, null));
  }

  public EntriesView search(Handle handle, ObjectFinder finder) throws IOException {
    return with(entries.filterAll(handle, finder, null));
  }

  public EntriesView search(Handle handle, Object searchData) throws IOException {
    return search(handle, searchData, true);
  }

  public EntriesView search(Handle handle, Object searchData, boolean hasWildCards) throws IOException {
    if (searchData instanceof ObjectFinder) return search(handle, (ObjectFinder) searchData);
    return search(handle, entries.getEntrySelector(searchData, hasWildCards));
  }

  public EntriesView filter(Handle handle, Object searchData) throws IOException {
    return filter(handle, searchData, true);
  }

  public EntriesView filter(Handle handle, Object searchData, boolean hasWildCards) throws IOException {
    return search(
      handle,
      searchData instanceof ObjectFinder
        ? (ObjectFinder) searchData
        : entries.getEntrySelector(searchData, hasWildCards).toObjectFinder()
    );
  }

  public Handle search(EntrySelector selector) {
    return IoTask.start(handle -> search(handle, selector));
  }

  public Handle search(ObjectFinder finder) {
    return IoTask.start(handle -> search(handle, finder));
  }

  public Handle search(Object searchData) {
    return search(searchData, true);
  }

  public Handle search(Object searchData, boolean hasWildCards) {
    return IoTask.start(handle -> search(handle, searchData, hasWildCards));
  }

  public Handle filter(Object searchData) {
    return filter(searchData, true);
  }

  public Handle filter(Object searchData, boolean hasWildCards) {
    return IoTask.start(handle -> filter(handle, searchData, hasWildCards));
  }

  public boolean enableLookupMode() throws IOException {
    return entries.getDatabase().enableLookupMode();
  }

  public void openLookup() throws IOException {
    entries.getDatabase().openLookup();
  }

  public void closeLookup() throws IOException {
    entries.getDatabase().closeLookup();
  }

  public EventDispatcher getEventDispatcher() {
    return changes.dispatcher();
  }

  protected void dispatchEvent(int type) {
    changes.announce(type);
  }

  /** Has the listeners read the view again. */
  public void testUpdate() {
    dispatchEvent(DatabaseEvent.ENTRY_CHANGED);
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
