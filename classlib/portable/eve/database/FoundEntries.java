package eve.database;

import eve.sys.EventDispatcher;
import eve.sys.Handle;
import eve.sys.HandleStoppedException;
import eve.util.Comparer;
import eve.util.IntArray;
import eve.util.ObjectFinder;
import eve.util.Range;
import java.io.IOException;

/** Records of a database in one order; a change gives the record's new index. */
public interface FoundEntries extends DatabaseTypes {
  FoundEntries sort(Handle handle, int sortId) throws IllegalArgumentException, IOException;
  FoundEntries sort(Handle handle, int[] criteria) throws IOException;
  FoundEntries sort(Handle handle, Comparer by) throws IOException;
  Handle sort(int sortId) throws IllegalArgumentException;
  Handle sort(int[] criteria) throws IOException;
  Handle sort(Comparer by) throws IOException;
  boolean isSorted();
  int getSortEntry();
  Comparer getSortComparer();
  int[] getSortCriteria();
  boolean searchIsCompatibleWithSortState(int[] criteria);
  int size();
  Database getDatabase();
  DatabaseEntry getNew();
  DatabaseEntry get(int index) throws IOException;
  DatabaseEntry get(int index, DatabaseEntry destination) throws IOException;
  void get(int index, int[] fields, Object[] values) throws IOException;
  Object getData(int index) throws IllegalStateException, IOException;
  Object getData(int index, Object destination) throws IllegalStateException, IllegalArgumentException, IOException;
  int indexOf(DatabaseEntry entry);
  int findInsertIndex(DatabaseEntry entry) throws IOException;
  EntrySelector getEntrySelector(Object searchData, boolean hasWildCards) throws IllegalStateException;
  int findFirst(Handle handle, Object searchData, boolean hasWildCards)
    throws IOException, IllegalStateException, HandleStoppedException;
  int findLast(Handle handle, Object searchData, boolean hasWildCards)
    throws IOException, IllegalStateException, HandleStoppedException;
  int findFirst(Handle handle, Object searchData, Comparer by)
    throws IOException, IllegalStateException, HandleStoppedException;
  int findLast(Handle handle, Object searchData, Comparer by)
    throws IOException, IllegalStateException, HandleStoppedException;
  Range findRange(Handle handle, EntrySelector selector, Range destination)
    throws IOException, IllegalArgumentException;
  IntArray findAll(Handle handle, EntrySelector selector, IntArray destination) throws IOException;
  IntArray filterAll(Handle handle, ObjectFinder finder, IntArray destination) throws IOException;
  int add(DatabaseEntry entry) throws IOException;
  int set(int index, DatabaseEntry entry) throws IOException;
  int store(int index, DatabaseEntry entry) throws IOException;
  int addData(Object data) throws IllegalArgumentException, IOException;
  int setData(int index, Object data) throws IllegalArgumentException, IOException;
  void delete(int index) throws IOException;
  void erase(int index) throws IOException;
  int include(DatabaseEntry entry) throws IllegalArgumentException, IOException;
  void exclude(int index) throws IOException, IllegalStateException;
  void exclude(DatabaseEntry entry) throws IllegalArgumentException, IOException, IllegalStateException;
  boolean includeAll(Handle handle, EntriesView view) throws IOException;
  boolean excludeAll(Handle handle, EntriesView view) throws IOException;
  boolean isAllInclusive();
  void setAllInclusive(boolean takesNewRecords) throws IllegalArgumentException;
  void setAddNewEntriesFirst(boolean first);
  FoundEntries getCopy();
  FoundEntries getSubSet(EntriesView view);
  EntriesView getEmptyView();
  EntriesView getFullView(EntriesView destination);
  EventDispatcher getEventDispatcher();
  void change();
  long getCurrentState();
  boolean hasChangedSince(long state);
}
