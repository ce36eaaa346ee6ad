package eve.sys;

import eve.util.mString;
import java.util.Hashtable;
import java.util.Map;
import java.util.Vector;

/** A registry in a map, whose entries that are maps are its keys. */
public class MapRegistryKey extends RegistryKeyObject {

  /** Of the root. */
  protected Map list;
  /** The names of the values, as they were last counted. */
  protected Vector values;

  public MapRegistryKey(String rootName, Map content) {
    super(rootName);
    list = content;
  }

  protected MapRegistryKey(String name, String path, RegistryKeyObject root) {
    super(name, path, root);
  }

  protected RegistryKeyObject getNew(String name, String path, RegistryKeyObject root) {
    return new MapRegistryKey(name, path, root);
  }

  /** Null if the key does not exist. */
  private Map content() {
    Object found = ((MapRegistryKey) root).list;
    if (!amRoot()) for (String part : mString.split(path, '\\'))
      found = found instanceof Map ? ((Map) found).get(part) : null;
    return found instanceof Map ? (Map) found : null;
  }

  private Vector names(boolean ofKeys) {
    Vector names = new Vector();
    Map content = content();
    if (content != null) for (Object each : content.keySet())
      if (content.get(each) instanceof Map == ofKeys) names.add(each.toString());
    return names;
  }

  /** A null value removes. A value never takes the place of a key. */
  private boolean put(String valueName, Object value) {
    Map content = content();
    String key = mString.toString(valueName);
    if (content == null || content.get(key) instanceof Map) return false;
    values = null;
    if (value == null) return content.remove(key) != null;
    content.put(key, value);
    return true;
  }

  public boolean keyExists() {
    return content() != null;
  }

  protected boolean createKey(String child) {
    return getValue(child) == null && put(child, new Hashtable());
  }

  protected boolean doDelete() {
    return ((MapRegistryKey) getParentKey()).content().remove(name) != null;
  }

  protected String[] getUnsortedKeyNames() {
    return (String[]) names(true).toArray(emptyValuesList);
  }

  public int getValueCount() {
    return (values = names(false)).size();
  }

  public Object getValue(int index, StringBuffer valueName) throws IndexOutOfBoundsException {
    if (values == null) getValueCount();
    String found = (String) values.get(index);
    if (valueName != null) valueName.replace(0, valueName.length(), found);
    return getValue(found);
  }

  public Object getValue(String valueName) {
    Object value = keyExists() ? content().get(mString.toString(valueName)) : null;
    return value instanceof Map ? null : value;
  }

  public boolean setValue(String valueName, String value) {
    return put(valueName, value);
  }

  public boolean setValue(String valueName, int value) {
    return put(valueName, value);
  }

  public boolean setValue(String valueName, byte[] value) {
    return put(valueName, value.clone());
  }

  public boolean setExpandingString(String valueName, String value) {
    return put(valueName, new StringBuffer(value));
  }

  public boolean deleteValue(String valueName) {
    return put(valueName, null);
  }
}
