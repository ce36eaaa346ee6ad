package java.util;

import java.io.IOException;
import java.io.InputStream;

/** Named values for a locale, from a class or a properties file. */
public abstract class ResourceBundle {

  private static final Map<List<Object>, ResourceBundle> LOADED = new HashMap<>();
  protected ResourceBundle parent;
  private Locale locale;
  private String baseName;

  protected abstract Object handleGetObject(String key);

  public abstract Enumeration<String> getKeys();

  protected void setParent(ResourceBundle parent) {
    this.parent = parent;
  }

  public Locale getLocale() {
    return locale;
  }

  public String getBaseBundleName() {
    return baseName;
  }

  public final String getString(String key) {
    return (String) getObject(key);
  }

  public final String[] getStringArray(String key) {
    return (String[]) getObject(key);
  }

  public final Object getObject(String key) {
    for (ResourceBundle bundle = this; bundle != null; bundle = bundle.parent) {
      Object value = bundle.handleGetObject(Objects.requireNonNull(key));
      if (value != null) return value;
    }
    String name = getClass().getName();
    throw new MissingResourceException("Can't find resource for bundle " + name + ", key " + key, name, key);
  }

  public boolean containsKey(String key) {
    return keySet().contains(key);
  }

  public Set<String> keySet() {
    Set<String> keys = new HashSet<>();
    for (ResourceBundle bundle = this; bundle != null; bundle = bundle.parent) keys.addAll(
      Collections.list(bundle.getKeys())
    );
    return keys;
  }

  Enumeration<String> withParentKeys(Set<String> own) {
    Set<String> keys = new LinkedHashSet<>(own);
    if (parent != null) keys.addAll(Collections.list(parent.getKeys()));
    return Collections.enumeration(keys);
  }

  public static ResourceBundle getBundle(String baseName) {
    return getBundle(baseName, Locale.getDefault());
  }

  public static ResourceBundle getBundle(String baseName, Locale locale) {
    return getBundle(baseName, locale, ClassLoader.getSystemClassLoader());
  }

  public static synchronized ResourceBundle getBundle(String baseName, Locale locale, ClassLoader loader) {
    ResourceBundle bundle = find(baseName, locale, loader);
    if (bundle == null || (bundle.locale.equals(Locale.ROOT) && !locale.equals(Locale.ROOT))) {
      bundle = find(baseName, Locale.getDefault(), loader);
    }
    if (bundle == null) {
      throw new MissingResourceException(
        "Can't find bundle for base name " + baseName + ", locale " + locale,
        baseName + "_" + locale,
        ""
      );
    }
    return bundle;
  }

  public static synchronized void clearCache() {
    LOADED.clear();
  }

  private static ResourceBundle find(String baseName, Locale locale, ClassLoader loader) {
    List<Object> key = Arrays.asList(baseName, locale, loader);
    if (LOADED.containsKey(key)) return LOADED.get(key);
    boolean root = locale.toString().isEmpty();
    Locale wider = !locale.getVariant().isEmpty()
      ? new Locale(locale.getLanguage(), locale.getCountry())
      : !locale.getCountry().isEmpty()
        ? new Locale(locale.getLanguage())
        : Locale.ROOT;
    ResourceBundle parent = root ? null : find(baseName, wider, loader);
    ResourceBundle bundle = load(root ? baseName : baseName + "_" + locale, loader);
    if (bundle == null) return parent;
    bundle.locale = locale;
    bundle.baseName = baseName;
    if (bundle.parent == null) bundle.setParent(parent);
    LOADED.put(key, bundle);
    return bundle;
  }

  private static ResourceBundle load(String name, ClassLoader loader) {
    try {
      return (ResourceBundle) Class.forName(name.replace('/', '.'), true, loader).newInstance();
    } catch (ReflectiveOperationException | ClassCastException | NoClassDefFoundError notAClass) {
      try (InputStream in = loader.getResourceAsStream(name.replace('.', '/') + ".properties")) {
        return in == null ? null : new PropertyResourceBundle(in);
      } catch (IOException unreadable) {
        return null;
      }
    }
  }
}
