package java.util;

import evemaker.internal.reflect.CallStack;
import evemaker.internal.text.CodeTable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;

/** Named values for a locale, from a class or a properties file. */
public abstract class ResourceBundle {

  private static final Control STANDARD = new Control();
  protected ResourceBundle parent;
  Locale locale;
  String baseName;
  private Set<String> ownKeys;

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
      Object value = bundle.handleGetObject(key);
      if (value != null) return value;
    }
    String name = getClass().getName();
    throw new MissingResourceException("Can't find resource for bundle " + name + ", key " + key, name, key);
  }

  Enumeration<String> withParentKeys(Set<String> own) {
    Set<String> keys = new LinkedHashSet<>(own);
    if (parent != null) keys.addAll(Collections.list(parent.getKeys()));
    return Collections.enumeration(keys);
  }

  public boolean containsKey(String key) {
    Objects.requireNonNull(key);
    return handleKeySet().contains(key) || (parent != null && parent.containsKey(key));
  }

  public Set<String> keySet() {
    Set<String> keys = new HashSet<>();
    for (ResourceBundle bundle = this; bundle != null; bundle = bundle.parent) keys.addAll(bundle.handleKeySet());
    return keys;
  }

  protected Set<String> handleKeySet() {
    if (ownKeys != null) return ownKeys;
    Set<String> keys = new HashSet<>();
    for (String key : Collections.list(getKeys())) if (handleGetObject(key) != null) keys.add(key);
    ownKeys = keys;
    return keys;
  }

  private static ClassLoader callersLoader() {
    return orSystem(CallStack.callerOf(ResourceBundle.class).getClassLoader());
  }

  private static ClassLoader orSystem(ClassLoader loader) {
    return loader != null ? loader : ClassLoader.getSystemClassLoader();
  }

  public static ResourceBundle getBundle(String baseName) {
    return getBundle(baseName, Locale.getDefault());
  }

  public static ResourceBundle getBundle(String baseName, Control control) {
    return getBundle(baseName, Locale.getDefault(), control);
  }

  public static ResourceBundle getBundle(String baseName, Module module) {
    return getBundle(baseName, Locale.getDefault(), module);
  }

  public static ResourceBundle getBundle(String baseName, Locale locale) {
    return getBundle(baseName, locale, STANDARD);
  }

  public static ResourceBundle getBundle(String baseName, Locale locale, Module module) {
    return getBundle(baseName, locale, orSystem(module.getClassLoader()));
  }

  public static ResourceBundle getBundle(String baseName, Locale locale, Control control) {
    return getBundle(baseName, locale, callersLoader(), control);
  }

  public static ResourceBundle getBundle(String baseName, Locale locale, ClassLoader loader) {
    return getBundle(baseName, locale, loader, STANDARD);
  }

  public static ResourceBundle getBundle(String baseName, Locale locale, ClassLoader loader, Control control) {
    return new BundleSearch(baseName, loader, control).find(Objects.requireNonNull(locale));
  }

  public static void clearCache() {
    clearCache(callersLoader());
  }

  public static void clearCache(ClassLoader loader) {
    BundleSearch.forget(Objects.requireNonNull(loader));
  }

  /** Decides where bundles are looked for, how they are read, and how long they are kept. */
  public static class Control {

    public static final List<String> FORMAT_DEFAULT = List.of("java.class", "java.properties");
    public static final List<String> FORMAT_CLASS = List.of("java.class");
    public static final List<String> FORMAT_PROPERTIES = List.of("java.properties");
    public static final long TTL_DONT_CACHE = -1;
    public static final long TTL_NO_EXPIRATION_CONTROL = -2;
    private List<String> formats = FORMAT_DEFAULT;
    private boolean fallsBack = true;

    protected Control() {}

    public static final Control getControl(List<String> formats) {
      if (!formats.equals(FORMAT_DEFAULT) && !formats.equals(FORMAT_CLASS) && !formats.equals(FORMAT_PROPERTIES)) {
        throw new IllegalArgumentException();
      }
      Control control = new Control();
      control.formats = List.copyOf(formats);
      return control;
    }

    public static final Control getNoFallbackControl(List<String> formats) {
      Control control = getControl(formats);
      control.fallsBack = false;
      return control;
    }

    public List<String> getFormats(String baseName) {
      Objects.requireNonNull(baseName);
      return formats;
    }

    public List<Locale> getCandidateLocales(String baseName, Locale locale) {
      Objects.requireNonNull(baseName);
      return BundleSearch.candidates(locale);
    }

    public Locale getFallbackLocale(String baseName, Locale locale) {
      Objects.requireNonNull(baseName);
      return locale.equals(Locale.getDefault()) || !fallsBack ? null : Locale.getDefault();
    }

    public ResourceBundle newBundle(String baseName, Locale locale, String format, ClassLoader loader, boolean reload)
      throws IllegalAccessException, InstantiationException, IOException {
      String name = toBundleName(baseName, locale);
      ResourceBundle bundle = read(name, format, loader);
      String formerCode = CodeTable.find(" he=iw yi=ji id=in", locale.getLanguage());
      if (
        bundle != null || formerCode == null || !name.startsWith(baseName + "_" + locale.getLanguage())
      ) return bundle;
      return read(baseName + "_" + formerCode + name.substring(baseName.length() + 3), format, loader);
    }

    private ResourceBundle read(String name, String format, ClassLoader loader)
      throws IllegalAccessException, InstantiationException, IOException {
      if (format.equals("java.properties")) {
        try (
          InputStream in = name.contains("://") ? null : loader.getResourceAsStream(toResourceName(name, "properties"))
        ) {
          return in == null ? null : new PropertyResourceBundle(in);
        }
      }
      if (!format.equals("java.class")) throw new IllegalArgumentException("unknown format: " + format);
      try {
        Class<?> type = Class.forName(name.replace('/', '.'), false, loader);
        if (ResourceBundle.class.isAssignableFrom(type)) return (ResourceBundle) type.newInstance();
        throw new ClassCastException(type.getName() + " cannot be cast to ResourceBundle");
      } catch (ClassNotFoundException absent) {
        return null;
      }
    }

    public long getTimeToLive(String baseName, Locale locale) {
      if (baseName == null || locale == null) throw new NullPointerException();
      return TTL_NO_EXPIRATION_CONTROL;
    }

    /** Whether the bundle's file has changed since then. What lies in an archive does not change while a program runs. */
    public boolean needsReload(
      String baseName,
      Locale locale,
      String format,
      ClassLoader loader,
      ResourceBundle bundle,
      long loadTime
    ) {
      Objects.requireNonNull(bundle);
      String suffix = format.startsWith("java.") ? format.substring(5) : format;
      URL place = loader.getResource(toResourceName(toBundleName(baseName, locale), suffix));
      if (place == null || !place.getProtocol().equals("file")) return false;
      return (
        new File(URLDecoder.decode(place.getPath().replace("+", "%2B"), StandardCharsets.UTF_8)).lastModified() >=
        loadTime
      );
    }

    public String toBundleName(String baseName, Locale locale) {
      String country = locale.getCountry();
      String variant = locale.getVariant();
      if (locale.getLanguage().isEmpty() && country.isEmpty() && variant.isEmpty()) return Objects.requireNonNull(
        baseName
      );
      String name =
        baseName + "_" + locale.getLanguage() + (locale.getScript().isEmpty() ? "" : "_" + locale.getScript());
      return !variant.isEmpty()
        ? name + "_" + country + "_" + variant
        : country.isEmpty()
          ? name
          : name + "_" + country;
    }

    public final String toResourceName(String bundleName, String suffix) {
      return bundleName.replace('.', '/').concat(".").concat(suffix);
    }
  }
}
