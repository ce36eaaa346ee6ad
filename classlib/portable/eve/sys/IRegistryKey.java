package eve.sys;

/** A key of a registry, which holds named values and other keys. */
public interface IRegistryKey {
  int SORT_DONT_SORT = 1;
  int SORT_CASE_SENSITIVE = 2;
  int SORT_DESCENDING = 4;
  int GET_INDEXES = 8;
  int GET_INDEXES_AS_LONGS = 16;

  String getKeyName();

  String getFullKeyPath();

  IRegistryKey getParentKey();

  IRegistryKey getRootKey();

  /** The key need not exist. */
  IRegistryKey getSubKey(String path);

  String getSubKey(int index) throws IndexOutOfBoundsException;

  int getSubKeyCount();

  /** The names, or with GET_INDEXES their places. */
  Object getSubKeys(int options);

  boolean keyExists();

  boolean createKey(boolean withParents);

  boolean deleteKey();

  int getValueCount();

  Object getValue(String name);

  Object getValue(int index, StringBuffer name) throws IndexOutOfBoundsException;

  boolean setValue(String name, String value);

  boolean setValue(String name, int value);

  boolean setValue(String name, byte[] value);

  boolean setExpandingString(String name, String value);

  boolean deleteValue(String name);
}
