package eve.database;

import eve.sys.Reflection;
import evemaker.database.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Vector;

/** Works with criteria: ints that have a sort's options in the top byte, a field's type in the next, and its id below. */
public class DatabaseUtils implements DatabaseTypes {

  private static final Random OIDS = new Random();
  private static long lastOid;

  private DatabaseUtils() {}

  public static int toCriteria(int field, int type, int options) {
    return (options << 24) | ((type & 0xff) << 16) | (field & 0xffff);
  }

  public static int criteriaToField(int criteria) {
    return criteria & 0xffff;
  }

  public static int criteriaToType(int criteria) {
    return (criteria >> 16) & 0xff;
  }

  public static int criteriaToOptions(int criteria) {
    return criteria >>> 24;
  }

  public static int[] copyCriteria(int[] criteria) {
    return criteria == null ? null : criteria.clone();
  }

  public static int[] getCriteriaSubset(int[] criteria, int count) {
    if (count < 0 || count > criteria.length) throw new IllegalArgumentException(
      "There are " + criteria.length + " criteria, not " + count
    );
    return Arrays.copyOf(criteria, count);
  }

  /** As many criteria as the search data has values for. */
  public static int[] getCriteriaSubset(Database database, int[] criteria, Object searchData) {
    boolean isRecord = searchData instanceof DatabaseEntry || database.isInstanceOfDataObject(searchData);
    int count = isRecord ? criteria.length : isCollection(searchData) ? lengthOfCollection(searchData) : 1;
    return getCriteriaSubset(criteria, Math.min(count, criteria.length));
  }

  /** The options are not compared. */
  public static boolean searchIsCompatibleWithSort(int[] search, int[] sort) {
    for (int i = 0; i < search.length; i++) if (i == sort.length || (search[i] ^ sort[i]) << 8 != 0) return false;
    return true;
  }

  public static boolean isCollection(Object data) {
    return data instanceof Object[] || data instanceof Vector;
  }

  private static List listOf(Object collection) {
    if (!isCollection(collection)) throw new IllegalArgumentException(
      collection + " is neither an array of objects nor a Vector"
    );
    return collection instanceof Vector ? (Vector) collection : Arrays.asList((Object[]) collection);
  }

  public static int lengthOfCollection(Object collection) {
    return listOf(collection).size();
  }

  public static Object getInCollection(Object collection, int index) {
    return listOf(collection).get(index);
  }

  public static int javaTypeToDatabaseType(Class type) {
    return Values.typeOf(type);
  }

  public static String getTypeSpecifier(int type, boolean emptyForString) {
    return type == STRING && emptyForString ? "" : Reflection.getEncodedName(Values.classOf(type));
  }

  /** A header and a typed name, as an editor takes them. */
  public static String getFieldSpec(Database database, int field) {
    return (
      database.getFieldHeader(field) +
      "|" +
      database.getFieldName(field) +
      "$" +
      getTypeSpecifier(database.getFieldType(field), true)
    );
  }

  /** Positive, and never the same twice in one program: each run counts up from a random start, in random steps. */
  public static synchronized long getNewOID() {
    if (lastOid == 0) lastOid = (1L << 62) | (OIDS.nextLong() >>> 3);
    return (lastOid += 1 + OIDS.nextInt(1 << 16));
  }
}
