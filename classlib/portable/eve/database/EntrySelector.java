package eve.database;

import eve.sys.Locale;
import eve.sys.Reflection;
import eve.util.ObjectFinder;
import eve.util.TextEncoder;
import eve.util.mString;
import java.lang.reflect.Field;

/** Picks the records whose chosen fields read as the wanted texts do, in any letter case. */
public class EntrySelector {

  /** The ids of the fields that are compared. */
  public int[] criteria;
  public Database db;
  public boolean hasWildCards;
  private final Object[] wanted;

  /** The search data is an array with a value for each field, or the first field's value. */
  public EntrySelector(Database db, Object searchData, int[] criteria, boolean hasWildCards) {
    this.db = db;
    this.criteria = criteria;
    this.hasWildCards = hasWildCards;
    wanted = searchData instanceof Object[] ? (Object[]) searchData : new Object[] { searchData };
  }

  public int[] getCriteria() {
    return criteria;
  }

  /** Recognises the database's data objects. */
  public ObjectFinder toObjectFinder() {
    return this::matches;
  }

  private boolean matches(Object data) {
    int options = Locale.IGNORE_CASE | (hasWildCards ? Locale.HAS_WILD_CARDS : 0);
    for (int i = 0; i < Math.min(criteria.length, wanted.length); i++) {
      if (wanted[i] == null) continue;
      Field field = Reflection.getField(data.getClass(), db.getFieldName(criteria[i]), false);
      String text = field == null ? "" : mString.toString(TextEncoder.toString(field, data, null));
      if (Locale.getDefault().compare(text, wanted[i].toString(), options) != 0) return false;
    }
    return true;
  }
}
