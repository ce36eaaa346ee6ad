package eve.sys.registry;

import eve.sys.IRegistryKey;
import eve.sys.LocalResource;
import eve.sys.Locale;

/** Texts for one language, from the values of a registry key. */
public class RegistryLocalResource implements LocalResource {

  private final IRegistryKey key;

  private RegistryLocalResource(IRegistryKey key) {
    this.key = key;
  }

  /** Takes the path of a key that has a key for each language, such as "de". Null if it lacks the locale's. */
  public static LocalResource getLocalResourceObject(Locale locale, String path) {
    IRegistryKey key = eve.sys.Registry.getLocalRegistry().getSubKey(
      path + "\\" + locale.getString(Locale.LANGUAGE_SHORT, 0, 0)
    );
    return key.keyExists() ? new RegistryLocalResource(key) : null;
  }

  public Object get(int id, Object fallback) {
    return get(String.valueOf(id), fallback);
  }

  public Object get(String name, Object fallback) {
    Object value = key.getValue(name);
    return value == null ? fallback : value;
  }
}
