package eve.database;

import eve.sys.Handle;
import eve.sys.HandleStoppedException;
import java.io.IOException;

/** The records of a database in the order of one sort; a change gives the record's new index. */
public interface FoundEntries extends DatabaseTypes {
  int size();
  Database getDatabase();
  Object getData(int index) throws IOException;
  Object getData(int index, Object destination) throws IOException;
  int addData(Object data) throws IOException;
  int setData(int index, Object data) throws IOException;
  void delete(int index) throws IOException;
  /** Looks for a value of the sort's first field, or for a data object; -1 when there is none. */
  int findFirst(Handle handle, Object wanted, boolean hasWildcards) throws IOException, HandleStoppedException;
}
