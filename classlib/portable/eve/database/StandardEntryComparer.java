package eve.database;

/** The order of a sort, or of a list of criteria. */
public class StandardEntryComparer extends EntryComparer {

  private final int[] criteria;

  public StandardEntryComparer(Database database, int sort) throws IllegalArgumentException {
    this(database, database.toCriteria(sort));
  }

  public StandardEntryComparer(Database database, int[] criteria) throws IllegalArgumentException {
    super(database);
    if (criteria == null) throw new IllegalArgumentException("A comparer needs criteria");
    this.criteria = criteria.clone();
    compareAsDatabaseEntries = true;
  }

  protected int compareEntries(Object one, Object two) {
    return ((DatabaseEntry) one).compareTo((DatabaseEntry) two, criteria, false);
  }

  public int[] getCriteria() {
    return criteria.clone();
  }

  public EntrySelector toEntrySelector(Object searchData, boolean hasWildCards) {
    return new EntrySelector(db, searchData, criteria, hasWildCards);
  }
}
