package eve.database;

import eve.util.Comparer;

/** An order of records. An index names its class, so it needs a constructor that takes nothing. */
public interface DatabaseEntryComparer extends Comparer {
  void setDatabase(Database database);
}
