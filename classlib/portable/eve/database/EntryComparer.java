package eve.database;

/** Orders records, which it is given as data objects if the database has a class for them, and otherwise as entries. */
public abstract class EntryComparer implements DatabaseEntryComparer {

  protected boolean compareAsDatabaseEntries;
  protected Database db;

  protected EntryComparer() {}

  public EntryComparer(Database database) throws IllegalArgumentException {
    if (database == null) throw new IllegalArgumentException("A comparer needs a database");
    db = database;
  }

  public void setDatabase(Database database) {
    db = database;
  }

  protected abstract int compareEntries(Object one, Object two);

  public final int compare(Object one, Object two) {
    return compareEntries(convert(one), convert(two));
  }

  private Object convert(Object record) {
    if (record instanceof DatabaseEntry) {
      DatabaseEntry entry = (DatabaseEntry) record;
      return compareAsDatabaseEntries || entry.getDatabase().getObjectClass() == null ? entry : entry.getData();
    }
    return compareAsDatabaseEntries ? EntrySelector.entryOf(db, record) : record;
  }
}
