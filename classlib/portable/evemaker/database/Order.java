package evemaker.database;

import eve.database.DatabaseTypes;
import eve.database.DatabaseUtils;
import eve.util.StringCollator;

/** Compares records by a list of criteria. A record's key is decoded once, and has null for each field that it lacks. */
final class Order implements DatabaseTypes {

  /** Stands in a key for bytes or an object, which have no order. */
  private static final Boolean PRESENT = true;

  private final int[] fields;
  private final int[] types;
  private final int[] options;
  /** Null for the order of character codes. */
  private final StringCollator collator;

  Order(int[] criteria, StringCollator collator) {
    this.collator = collator;
    int count = 0;
    while (count < criteria.length && criteria[count] != 0) count++;
    fields = new int[count];
    types = new int[count];
    options = new int[count];
    for (int i = 0; i < count; i++) {
      fields[i] = DatabaseUtils.criteriaToField(criteria[i]);
      types[i] = DatabaseUtils.criteriaToType(criteria[i]);
      options[i] = DatabaseUtils.criteriaToOptions(criteria[i]);
    }
  }

  Object[] keyOf(Entry entry) {
    return keyOf(entry.fields.data, 0, entry.fields.length);
  }

  Object[] keyOf(byte[] bytes, int start, int end) {
    Object[] key = new Object[fields.length];
    for (int i = 0; i < key.length; i++) {
      int at = RecordBytes.find(bytes, start, end, fields[i]);
      if (at < 0 || !Values.isType(types[i]) || !RecordBytes.holds(bytes, at, types[i])) continue;
      Object value = RecordBytes.value(bytes, at, end, types[i]);
      if (types[i] == BYTE_ARRAY || types[i] == JAVA_OBJECT) value = PRESENT;
      else if (types[i] == DOUBLE) value = (Double) value + 0.0;
      else if (RecordBytes.isTime(types[i])) value = (Long) value & timeMask(types[i], options[i]);
      else if (types[i] == STRING && collator == null && (options[i] & SORT_IGNORE_CASE) != 0) value = fold(
        (String) value
      );
      key[i] = value;
    }
    return key;
  }

  private static long timeMask(int type, int options) {
    boolean hasDate = type != TIME && (options & SORT_TIME_ONLY) == 0;
    boolean hasTime = type != DATE && (options & SORT_DATE_ONLY) == 0;
    return (hasDate ? 0xffffffL << 32 : 0) | (hasTime ? 0xffffffffL : 0);
  }

  private static String fold(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c >= 'a') chars[i] = c <= 'z' ? (char) (c - 32) : Character.toUpperCase(c);
    }
    return new String(chars);
  }

  /** With wild cards, a star in a text of the first key matches all that follows. */
  int compare(Object[] one, Object[] two, boolean hasWildCards) {
    for (int i = 0; i < one.length; i++) {
      Object a = one[i];
      Object b = two[i];
      int order;
      if (a == null || b == null) {
        order = a == b ? 0 : (a == null) == ((options[i] & SORT_UNKNOWN_IS_LESS_THAN_KNOWN) == 0) ? 1 : -1;
      } else if (types[i] == STRING) {
        order = compare((String) a, (String) b, options[i], hasWildCards);
      } else {
        order = ((Comparable) a).compareTo(b);
      }
      if (order != 0) return order;
    }
    return 0;
  }

  private int compare(String one, String two, int sortOptions, boolean hasWildCards) {
    int star = hasWildCards ? one.indexOf('*') : -1;
    if (star >= 0) {
      one = one.substring(0, star);
      if (two.length() > star) two = two.substring(0, star);
    }
    if (collator == null) return one.compareTo(two);
    int textOptions = (sortOptions & SORT_IGNORE_CASE) == 0 ? 0 : StringCollator.OPTION_IGNORE_CASE;
    return collator.compare(one.toCharArray(), 0, one.length(), two.toCharArray(), 0, two.length(), textOptions);
  }
}
