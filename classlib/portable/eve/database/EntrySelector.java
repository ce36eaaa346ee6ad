package eve.database;

import eve.io.DataProcessor;
import eve.sys.Locale;
import eve.sys.Reflection;
import eve.sys.Time;
import eve.sys.Wrapper;
import eve.util.ByteArray;
import eve.util.Comparer;
import eve.util.ObjectFinder;
import eve.util.TextEncoder;
import eve.util.Utils;
import java.io.IOException;

/**
 * Picks the records that equal a model by some criteria. The search data is an entry, a data object, an array or Vector
 * with a value for each criterion, or the first one's value.
 */
public class EntrySelector {

  /** One that is a bare field id compares the field's text, in any letter case, and is met by all if it has no value. */
  public int[] criteria;
  public Database db;
  /** The model. */
  public DatabaseEntry de;
  /** Whether to look at every record even where the order would allow a binary search. */
  public boolean forceAFilterSearch;
  public boolean hasWildCards;

  public EntrySelector(Database db, Object searchData, int[] criteria, boolean hasWildCards) {
    this.db = db;
    this.hasWildCards = hasWildCards;
    if (searchData instanceof DatabaseEntry || isDataObject(searchData)) {
      this.criteria = criteria.clone();
      de = db.getNewData();
      de.duplicateFrom(entryOf(db, searchData));
      return;
    }
    this.criteria = DatabaseUtils.getCriteriaSubset(db, criteria, searchData);
    de = db.getNewData();
    for (int i = 0; i < this.criteria.length; i++) {
      Object value = DatabaseUtils.isCollection(searchData) ? DatabaseUtils.getInCollection(searchData, i) : searchData;
      int type = DatabaseUtils.criteriaToType(criteria[i]);
      if (value != null) de.setFieldValue(
        DatabaseUtils.criteriaToField(criteria[i]),
        type == 0 ? DatabaseTypes.STRING : type,
        value
      );
    }
  }

  public EntrySelector(Database db, Object searchData, int sort, boolean hasWildCards) {
    this(db, searchData, db.toCriteria(sort), hasWildCards);
  }

  public EntrySelector(Database db, Object searchData, int sort, int criteriaCount, boolean hasWildCards)
    throws IllegalArgumentException {
    this(db, searchData, DatabaseUtils.getCriteriaSubset(db.toCriteria(sort), criteriaCount), hasWildCards);
  }

  public EntrySelector(FoundEntries entries, Object searchData, boolean hasWildCards) {
    this(entries.getDatabase(), searchData, criteriaOf(entries), hasWildCards);
  }

  public EntrySelector(FoundEntries entries, Object searchData, int criteriaCount, boolean hasWildCards) {
    this(
      entries.getDatabase(),
      searchData,
      DatabaseUtils.getCriteriaSubset(criteriaOf(entries), criteriaCount),
      hasWildCards
    );
  }

  private static int[] criteriaOf(FoundEntries entries) {
    if (entries.getSortCriteria() == null) throw new IllegalStateException(
      "The entries are not sorted by their fields"
    );
    return entries.getSortCriteria();
  }

  /** An object of another class serves too, if it has the first field and is not itself a value. */
  private boolean isDataObject(Object data) {
    if (data == null || db.isInstanceOfDataObject(data)) return data != null;
    String name = data.getClass().getName();
    if (name.startsWith("java.") || name.startsWith("eve.") || data instanceof Time) return false;
    for (int field : db.getFields())
      if (Reflection.getField(data.getClass(), db.getFieldName(field), false) != null) return true;
    return false;
  }

  static DatabaseEntry entryOf(Database db, Object record) {
    if (record instanceof DatabaseEntry) return (DatabaseEntry) record;
    DatabaseEntry entry = db.getNewData();
    entry.setData(record);
    return entry;
  }

  public int[] getCriteria() {
    return criteria;
  }

  public boolean canSearch(int[] sortCriteria) {
    return (
      !forceAFilterSearch && sortCriteria != null && DatabaseUtils.searchIsCompatibleWithSort(criteria, sortCriteria)
    );
  }

  public boolean canSearch(int sort) throws IllegalArgumentException {
    return canSearch(db.toCriteria(sort));
  }

  public boolean canSearch(FoundEntries entries) {
    return canSearch(entries.getSortCriteria());
  }

  /** Compares the model with an entry or a data object. */
  public int compare(Object record) throws IllegalArgumentException {
    if (record == null) throw new IllegalArgumentException("There is no record to compare");
    return doCompare(de, entryOf(db, record));
  }

  protected int doCompare(DatabaseEntry model, DatabaseEntry entry) {
    for (int each : criteria) {
      int order =
        DatabaseUtils.criteriaToType(each) == 0
          ? compareTexts(model, entry, each)
          : model.compareTo(entry, new int[] { each }, hasWildCards);
      if (order != 0) return order;
    }
    return 0;
  }

  private int compareTexts(DatabaseEntry model, DatabaseEntry entry, int field) {
    if (!model.hasField(field)) return 0;
    String text = model.getField(field, "");
    int options = Locale.IGNORE_CASE | (hasWildCards ? Locale.HAS_WILD_CARDS : 0);
    return Locale.getDefault().compare(text == null ? textOf(model, field) : text, textOf(entry, field), options);
  }

  private static String textOf(DatabaseEntry entry, int field) {
    return TextEncoder.toString(Wrapper.toJavaWrapper(entry.getFieldValue(field, null)));
  }

  /** Ignores its first argument, for which the model stands. */
  public Comparer toComparer() {
    return (ignored, record) -> compare(record);
  }

  public ObjectFinder toObjectFinder() {
    return record -> compare(record) == 0;
  }

  /** Appends the model's length and bytes, the flags, and the criteria after their count. */
  public ByteArray encode(ByteArray destination, DataProcessor encryptor) throws IOException {
    if (destination == null) destination = new ByteArray();
    ByteArray model = de.encode(null, encryptor);
    destination.appendInt(model.length);
    destination.append(model.data, 0, model.length);
    destination.append((byte) ((hasWildCards ? 1 : 0) | (forceAFilterSearch ? 2 : 0)));
    destination.append((byte) criteria.length);
    for (int each : criteria) destination.appendInt(each);
    return destination;
  }

  /** Gives the number of bytes that it read. */
  public int decode(Database database, byte[] bytes, int start, DataProcessor decryptor) throws IOException {
    int length = bytes.length - start < 6 ? -1 : Utils.readInt(bytes, start, 4);
    if (length < 0 || length > bytes.length - start - 6) throw new BadRecordFormatException();
    db = database;
    de = database.getNewData();
    de.decode(bytes, start + 4, length, decryptor);
    int at = start + 4 + length;
    hasWildCards = (bytes[at] & 1) != 0;
    forceAFilterSearch = (bytes[at++] & 2) != 0;
    criteria = new int[bytes[at++] & 0xff];
    if (4 * criteria.length > bytes.length - at) throw new BadRecordFormatException();
    for (int i = 0; i < criteria.length; i++, at += 4) criteria[i] = Utils.readInt(bytes, at, 4);
    return at - start;
  }
}
