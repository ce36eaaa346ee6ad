package eve.sys;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Comparator;

/** A key's place in a tree of keys. By itself it is a registry that holds nothing and takes nothing; subclasses store. */
public class RegistryKeyObject implements IRegistryKey {

  protected final String[] emptyValuesList = {};
  protected String name;
  /** From the root, with backslashes; empty for the root itself. */
  protected String path;
  protected RegistryKeyObject root;
  private String[] keyNames;

  public RegistryKeyObject(String rootName) {
    this(rootName, "", null);
  }

  protected RegistryKeyObject(String name, String path, RegistryKeyObject root) {
    this.name = name;
    this.path = path;
    this.root = root == null ? this : root;
  }

  protected RegistryKeyObject getNew(String name, String path, RegistryKeyObject root) {
    return new RegistryKeyObject(name, path, root);
  }

  protected final boolean amRoot() {
    return path.isEmpty();
  }

  public String getKeyName() {
    return name;
  }

  public String getFullKeyPath() {
    return path;
  }

  public IRegistryKey getRootKey() {
    return root;
  }

  public IRegistryKey getParentKey() {
    return amRoot() ? null : root.getSubKey(path.substring(0, Math.max(path.lastIndexOf('\\'), 0)));
  }

  public IRegistryKey getSubKey(String below) {
    String full = amRoot() ? below : below.isEmpty() ? path : path + "\\" + below;
    return getNew(full.substring(full.lastIndexOf('\\') + 1), full, root);
  }

  protected final IRegistryKey getOrCreate(String below) {
    IRegistryKey key = getSubKey(below);
    return key.createKey(true) ? key : null;
  }

  public boolean keyExists() {
    return amRoot();
  }

  public boolean createKey(boolean withParents) {
    if (keyExists()) return true;
    RegistryKeyObject parent = (RegistryKeyObject) getParentKey();
    return parent != null && (withParents ? parent.createKey(true) : parent.keyExists()) && parent.createKey(name);
  }

  /** Makes a key directly below this one. */
  protected boolean createKey(String child) {
    return false;
  }

  public final boolean deleteKey() {
    clearKeyNames();
    return !amRoot() && keyExists() && doDelete();
  }

  protected boolean doDelete() {
    return false;
  }

  protected String[] getUnsortedKeyNames() {
    return emptyValuesList;
  }

  /** Indexes refer to the names as they were last listed; this makes the next use list them again. */
  protected final void clearKeyNames() {
    keyNames = null;
  }

  public int getSubKeyCount() {
    return (keyNames = getUnsortedKeyNames()).length;
  }

  public String getSubKey(int index) throws IndexOutOfBoundsException {
    if (keyNames == null) getSubKeyCount();
    return keyNames[index];
  }

  public Object getSubKeys(int options) {
    int count = getSubKeyCount();
    Comparator<String> order =
      (options & SORT_CASE_SENSITIVE) != 0 ? Comparator.naturalOrder() : String.CASE_INSENSITIVE_ORDER;
    if ((options & SORT_DONT_SORT) == 0) Arrays.sort(
      keyNames,
      (options & SORT_DESCENDING) != 0 ? order.reversed() : order
    );
    if ((options & (GET_INDEXES | GET_INDEXES_AS_LONGS)) == 0) return keyNames.clone();
    Object indexes = Array.newInstance((options & GET_INDEXES_AS_LONGS) != 0 ? long.class : int.class, count);
    for (int i = 0; i < count; i++) Array.setInt(indexes, i, i);
    return indexes;
  }

  public int getValueCount() {
    return 0;
  }

  public Object getValue(int index, StringBuffer valueName) throws IndexOutOfBoundsException {
    throw new IndexOutOfBoundsException(String.valueOf(index));
  }

  /** A String, an Integer, a byte array, or for an expanding string a StringBuffer. A null name is the default value's. */
  public Object getValue(String valueName) {
    return null;
  }

  public boolean setValue(String valueName, String value) {
    return false;
  }

  public boolean setValue(String valueName, int value) {
    return false;
  }

  public boolean setValue(String valueName, byte[] value) {
    return false;
  }

  public boolean setExpandingString(String valueName, String value) {
    return false;
  }

  public boolean deleteValue(String valueName) {
    return false;
  }
}
