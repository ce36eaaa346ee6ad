package eve.data;

import eve.sys.Convert;
import eve.sys.Wrapper;
import eve.util.mString;
import eve.util.mVector;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Hashtable;
import java.util.Iterator;
import java.util.List;
import java.util.Vector;

/** Named values in order; a name may repeat, and its case does not matter. "a|b" changes both a and b. */
public class PropertyList extends mVector implements HasProperties {

  /** Stays empty whatever is put in it. */
  public static final PropertyList nullPropertyList = new NullPropertyList();

  public PropertyList() {}

  public PropertyList(Object[] namesAndValues) {
    add(namesAndValues);
  }

  public static PropertyList make(String namesAndValues) {
    return fromStrings(namesAndValues);
  }

  public static PropertyList fromStrings(String namesAndValues) {
    return new PropertyList(mString.split(namesAndValues));
  }

  public static PropertyList toPropertyList(Object source) {
    if (source instanceof String) return fromStrings((String) source);
    return source instanceof Object[] ? new PropertyList((Object[]) source) : of(source);
  }

  /** Null for an object that has none. */
  public static PropertyList getProperties(Object owner) {
    return owner instanceof HasProperties ? ((HasProperties) owner).getProperties() : null;
  }

  private static PropertyList of(Object owner) {
    PropertyList list = getProperties(owner);
    return list == null ? nullPropertyList : list;
  }

  public PropertyList getProperties() {
    return this;
  }

  public static Object getValue(Object owner, String name, Object fallback) {
    return of(owner).getValue(name, fallback);
  }

  public static String getString(Object owner, String name, String fallback) {
    return of(owner).getString(name, fallback);
  }

  public static int getInt(Object owner, String name, int fallback) {
    return of(owner).getInt(name, fallback);
  }

  public static double getDouble(Object owner, String name, double fallback) {
    return of(owner).getDouble(name, fallback);
  }

  public static boolean getBoolean(Object owner, String name, boolean fallback) {
    return of(owner).getBoolean(name, fallback);
  }

  public static boolean getSetProperties(Object owner, String name, Wrapper value, boolean isGet) {
    return getProperties(owner) != null && of(owner)._getSetField(name, value, isGet);
  }

  public boolean _getSetField(String name, Wrapper value, boolean isGet) {
    if (!isGet) return set(name, value.toJavaWrapper());
    if (get(name) != null) value.fromJavaWrapper(get(name).value);
    return get(name) != null;
  }

  private Property at(int index) {
    return (Property) elementAt(index);
  }

  public Property get(String name) {
    return get(name, null);
  }

  /** Finds the next property of that name after the given one. */
  public Property get(String name, Property after) {
    if (after != null && !contains(after)) return null;
    for (int i = after == null ? 0 : indexOf(after) + 1; i < size(); i++) {
      if (name.equalsIgnoreCase(at(i).name)) return at(i);
    }
    return null;
  }

  public Iterator getProperties(String name) {
    List<Property> found = new ArrayList<>();
    for (Property each = get(name); each != null; each = get(name, each)) found.add(each);
    return found.iterator();
  }

  public Vector getPropertyValues(String name) {
    Vector values = new Vector();
    for (Property each = get(name); each != null; each = get(name, each)) values.addElement(each.value);
    return values;
  }

  public String[] getNames() {
    String[] names = new String[size()];
    for (int i = 0; i < names.length; i++) names[i] = at(i).name;
    return names;
  }

  public Object getValue(String name, Object fallback) {
    Property found = get(name);
    return found == null ? fallback : found.value;
  }

  public Object getValue(String[] names, Object fallback) {
    for (String name : names) {
      if (get(name) != null) return get(name).value;
    }
    return fallback;
  }

  public Object getValue(Vector names, Object fallback) {
    return getValue((String[]) names.toArray(new String[0]), fallback);
  }

  public String getString(String name, String fallback) {
    Object value = getValue(name, fallback);
    return value == null ? null : value.toString();
  }

  /** The value of each name in "a|b". */
  public String[] getStrings(String names, String fallback) {
    String[] values = mString.split(names);
    for (int i = 0; i < values.length; i++) values[i] = getString(values[i], fallback);
    return values;
  }

  public int getInt(String name, int fallback) {
    return (int) getLong(name, fallback);
  }

  public long getLong(String name, long fallback) {
    Object value = getValue(name, null);
    if (value == null) return fallback;
    return value instanceof Number ? ((Number) value).longValue() : Convert.toLong(value.toString());
  }

  public double getDouble(String name, double fallback) {
    Object value = getValue(name, null);
    return value == null ? fallback : Convert.toDouble(value.toString());
  }

  public boolean getBoolean(String name, boolean fallback) {
    Object value = getValue(name, null);
    if (value instanceof Wrapper) value = ((Wrapper) value).toJavaWrapper();
    return value instanceof Boolean || value instanceof String ? Convert.toBoolean(value.toString()) : fallback;
  }

  public boolean add(Property property) {
    addElement(property);
    return true;
  }

  public boolean add(String name, Object value) {
    for (String each : mString.split(name)) add(new Property(each, value));
    return true;
  }

  public boolean add(PropertyList other) {
    for (Object each : mVector.toArray(other)) add(((Property) each).name, ((Property) each).value);
    return true;
  }

  public boolean add(Object[] namesAndValues) {
    for (int i = 0; i + 1 < namesAndValues.length; i += 2) add(namesAndValues[i].toString(), namesAndValues[i + 1]);
    return true;
  }

  public boolean set(String name, Object value) {
    for (String each : mString.split(name)) set(new Property(each, value));
    return true;
  }

  /** Takes the first property of that name out, and puts this one last. */
  public boolean set(Property property) {
    removeElement(get(property.name));
    return add(property);
  }

  public boolean set(PropertyList other) {
    for (Object each : mVector.toArray(other)) set(((Property) each).name, ((Property) each).value);
    return true;
  }

  public boolean setStrings(String namesAndValues) {
    return set(fromStrings(namesAndValues));
  }

  public boolean setInt(String name, int value) {
    return set(name, (Object) value);
  }

  public boolean setLong(String name, long value) {
    return set(name, (Object) value);
  }

  public boolean setDouble(String name, double value) {
    return set(name, (Object) value);
  }

  public boolean setBoolean(String name, boolean value) {
    return set(name, (Object) value);
  }

  public boolean defaultTo(String name, Object value) {
    return get(name) != null || set(name, value);
  }

  public void defaultTo(String namesAndValues) {
    for (Object each : fromStrings(namesAndValues).toArray())
      defaultTo(((Property) each).name, ((Property) each).value);
  }

  public boolean remove(String name) {
    for (String each : mString.split(name)) {
      while (get(each) != null) removeElement(get(each));
    }
    return true;
  }

  public void fromHashtable(Hashtable table) {
    for (Object key : table.keySet()) set(key.toString(), table.get(key));
  }

  public Hashtable toHashtable(Hashtable table) {
    if (table == null) table = new Hashtable();
    for (int i = 0; i < size(); i++) {
      if (at(i).value != null) table.put(at(i).name, at(i).value);
    }
    return table;
  }

  public void readConfigFile(BufferedReader reader) throws IOException {
    for (String line; (line = reader.readLine()) != null; ) {
      line = line.trim();
      int equals = line.indexOf('=');
      if (equals > 0 && "#;".indexOf(line.charAt(0)) < 0) {
        add(line.substring(0, equals).trim(), line.substring(equals + 1).trim());
      }
    }
  }

  /** Stays empty. */
  public static class NullPropertyList extends PropertyList {

    public boolean add(Property property) {
      return false;
    }

    public boolean set(Property property) {
      return false;
    }

    public Property get(String name) {
      return null;
    }
  }
}
