package eve.database;

import eve.sys.Handle;
import eve.sys.Locale;
import eve.sys.Reflection;
import eve.sys.Wrapper;
import eve.util.TextDecoder;
import eve.util.Utils;
import eve.util.mString;
import evemaker.support.Fields;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;

/** The records of a text database in one order. */
final class SortedEntries implements FoundEntries {

  private final TextDatabase database;
  private final String[] keys;
  private final int textOptions;
  private final List<TextDecoder> records;

  SortedEntries(TextDatabase database, String[] keys, int options) {
    this.database = database;
    this.keys = keys;
    textOptions = (options & SORT_IGNORE_CASE) != 0 ? Locale.IGNORE_CASE : 0;
    records = new ArrayList<>(database.records);
    records.sort((one, two) -> compare(one, two, textOptions));
  }

  /** A key that the second record lacks does not count. */
  private int compare(TextDecoder one, TextDecoder two, int options) {
    for (String key : keys) {
      if (two.getValue(key) == null) break;
      Field field = Reflection.getField(database.getObjectClass(), key, false);
      String first = mString.toString(one.getValue(key));
      Object value = field == null ? null : Fields.parse(field.getType(), first);
      int order =
        value == null
          ? Locale.getDefault().compare(first, two.getValue(key), options)
          : Utils.compare(value, Fields.parse(field.getType(), two.getValue(key)));
      if (order != 0) return order;
    }
    return 0;
  }

  private int insert(TextDecoder record) {
    int index = size();
    while (index > 0 && compare(records.get(index - 1), record, textOptions) > 0) index--;
    records.add(index, record);
    return index;
  }

  public int size() {
    return records.size();
  }

  public Database getDatabase() {
    return database;
  }

  public Object getData(int index) {
    return getData(index, null);
  }

  public Object getData(int index, Object destination) {
    if (destination == null) destination = database.getNewDataObject();
    database.copy(records.get(index), destination, false);
    return destination;
  }

  public int addData(Object data) throws IOException {
    database.requireWritable();
    TextDecoder record = new TextDecoder("");
    database.copy(record, data, true);
    database.records.add(record);
    database.saveLast();
    return insert(record);
  }

  public int setData(int index, Object data) throws IOException {
    database.requireWritable();
    database.copy(records.get(index), data, true);
    database.save();
    return keys.length == 0 ? index : insert(records.remove(index));
  }

  public void delete(int index) throws IOException {
    database.requireWritable();
    database.records.remove(records.remove(index));
    database.save();
  }

  public int findFirst(Handle handle, Object wanted, boolean hasWildcards) {
    if (keys.length == 0) throw new IllegalStateException("The entries are not sorted");
    TextDecoder model = new TextDecoder("");
    if (wanted instanceof String || Wrapper.isJavaWrapper(wanted)) model.setValue(keys[0], wanted.toString());
    else database.copy(model, wanted, true);
    for (int i = 0; i < size(); i++) {
      if (compare(records.get(i), model, textOptions | (hasWildcards ? Locale.HAS_WILD_CARDS : 0)) == 0) return i;
    }
    return -1;
  }
}
