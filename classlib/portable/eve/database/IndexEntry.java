package eve.database;

import eve.sys.Reflection;
import eve.util.Encodable;

/** Describes an index, which follows a sort or a comparer's class. */
public class IndexEntry implements Encodable {

  public String comparerClassName;
  public int sortID;
  public String name;

  public IndexEntry getCopy() {
    IndexEntry copy = new IndexEntry();
    copy.comparerClassName = comparerClassName;
    copy.sortID = sortID;
    copy.name = name;
    return copy;
  }

  public boolean hasCustomComparer() {
    return comparerClassName != null && !comparerClassName.isEmpty();
  }

  public Class getCustomComparerClass() {
    return hasCustomComparer() ? Reflection.forName(comparerClassName) : null;
  }

  /** Null if the program has no such comparer. */
  public DatabaseEntryComparer getCustomComparerInstance(Database database) {
    Class type = getCustomComparerClass();
    if (type == null || !DatabaseEntryComparer.class.isAssignableFrom(type)) return null;
    DatabaseEntryComparer comparer = (DatabaseEntryComparer) Reflection.newInstance(type);
    if (comparer != null) comparer.setDatabase(database);
    return comparer;
  }

  public String toString() {
    return name;
  }
}
