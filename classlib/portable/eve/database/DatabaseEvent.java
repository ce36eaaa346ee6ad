package eve.database;

import eve.sys.Event;

/** A change to its target, which is a database, a list of entries or a view. */
public class DatabaseEvent extends Event {

  public static final int ENTRY_DELETED = 1;
  public static final int ENTRY_CHANGED = 2;
  public static final int ENTRY_ADDED = 3;
  public static final int DELETED_ENTRY_ERASED = 4;

  public DatabaseEvent(int type, Object target) {
    this.type = type;
    this.target = target;
  }
}
