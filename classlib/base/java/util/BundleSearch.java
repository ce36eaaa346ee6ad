package java.util;

import evemaker.internal.WeakTable;
import evemaker.internal.text.CodeTable;

/** One search for a resource bundle and its parents. */
final class BundleSearch {

  /** By loader, then by base name and locale. */
  private static final WeakTable<Object, Map<List<Object>, Loaded>> CACHE = new WeakTable<>();

  private static final class Loaded {

    /** Null if there is none. */
    ResourceBundle bundle;
    String format;
    long time = System.currentTimeMillis();
    long timeToLive;
  }

  private final String baseName;
  private final ClassLoader loader;
  private final ResourceBundle.Control control;
  private Throwable failure;

  BundleSearch(String baseName, ClassLoader loader, ResourceBundle.Control control) {
    this.baseName = Objects.requireNonNull(baseName);
    this.loader = Objects.requireNonNull(loader);
    this.control = Objects.requireNonNull(control);
  }

  static synchronized void forget(ClassLoader loader) {
    CACHE.put(keyOf(loader), null);
  }

  private static synchronized Map<List<Object>, Loaded> cacheOf(ClassLoader loader) {
    Object key = keyOf(loader);
    if (CACHE.get(key) == null) CACHE.put(key, new Hashtable<>());
    return CACHE.get(key);
  }

  private static Object keyOf(ClassLoader loader) {
    return loader == null ? CACHE : loader;
  }

  ResourceBundle find(Locale wanted) {
    ResourceBundle base = null;
    for (Locale locale = wanted; locale != null; locale = control.getFallbackLocale(baseName, locale)) {
      List<Locale> candidates = control.getCandidateLocales(baseName, locale);
      if (candidates == null || candidates.isEmpty()) throw new IllegalArgumentException(
        "Invalid Control: getCandidateLocales"
      );
      ResourceBundle found = null;
      for (int i = candidates.size() - 1; i >= 0; i--) found = withParent(candidates.get(i), found);
      if (found == null) continue;
      if (!found.locale.equals(Locale.ROOT) || candidates.size() == 1) return found;
      if (base == null) base = found;
    }
    if (base != null) return base;
    String message = "Can't find bundle for base name " + baseName + ", locale " + wanted;
    MissingResourceException missing = new MissingResourceException(message, baseName + "_" + wanted, "");
    if (failure != null) missing.initCause(failure);
    throw missing;
  }

  /** The locale's own bundle, or else the parent. */
  private ResourceBundle withParent(Locale locale, ResourceBundle parent) {
    List<Object> key = Arrays.asList(baseName, locale);
    Loaded loaded = cacheOf(loader).get(key);
    if (
      loaded == null ||
      isOutdated(loaded, locale) ||
      (loaded.bundle != null && parent != null && isReplaced(loaded.bundle.parent, parent))
    ) {
      loaded = load(locale, loaded != null);
      if (loaded.bundle != null && parent != null) loaded.bundle.setParent(parent);
      if (loaded.timeToLive != ResourceBundle.Control.TTL_DONT_CACHE) cacheOf(loader).put(key, loaded);
    }
    return loaded.bundle == null ? parent : loaded.bundle;
  }

  private static boolean isReplaced(ResourceBundle old, ResourceBundle parent) {
    return old != null && old != parent && parent.locale.equals(old.locale);
  }

  private boolean isOutdated(Loaded loaded, Locale locale) {
    long now = System.currentTimeMillis();
    if (loaded.timeToLive < 0 || now < loaded.time + loaded.timeToLive) return false;
    if (
      loaded.bundle == null || control.needsReload(baseName, locale, loaded.format, loader, loaded.bundle, loaded.time)
    ) return true;
    loaded.time = now;
    return false;
  }

  private Loaded load(Locale locale, boolean again) {
    Loaded loaded = new Loaded();
    loaded.timeToLive = control.getTimeToLive(baseName, locale);
    if (loaded.timeToLive < ResourceBundle.Control.TTL_NO_EXPIRATION_CONTROL) {
      throw new IllegalArgumentException("Invalid Control: TTL=" + loaded.timeToLive);
    }
    for (String format : control.getFormats(baseName)) {
      try {
        loaded.bundle = control.newBundle(baseName, locale, format, loader, again);
      } catch (LinkageError | Exception e) {
        failure = e;
      }
      if (loaded.bundle == null) continue;
      loaded.format = format;
      loaded.bundle.locale = locale;
      loaded.bundle.baseName = baseName;
      break;
    }
    return loaded;
  }

  static List<Locale> candidates(Locale locale) {
    String language = locale.getLanguage();
    String script = locale.getScript();
    String country = locale.getCountry();
    if (language.equals("zh") && script.isEmpty()) script = Objects.toString(
      CodeTable.find(" CN=Hans SG=Hans HK=Hant MO=Hant TW=Hant", country),
      ""
    );
    Set<Locale> all = new LinkedHashSet<>();
    if (language.equals("nn") || locale.toString().equals("no_NO_NY")) {
      addNarrowing(all, "nn", script, country, language.equals("nn") ? locale.getVariant() : "");
      addNarrowing(all, "no", "", "NO", "NY");
    } else {
      addNarrowing(all, language, script, country, locale.getVariant());
      if (language.equals("zh") && country.isEmpty()) country = Objects.toString(
        CodeTable.find(" Hans=CN Hant=TW", script),
        ""
      );
      addNarrowing(all, language, "", country, locale.getVariant());
    }
    List<Locale> candidates = new ArrayList<>();
    for (Locale each : all) {
      candidates.add(each);
      // Norwegian and its Bokmal form stand for each other.
      if (language.equals("nb") || (language.equals("no") && !all.contains(new Locale("nn")))) {
        candidates.add(
          new Locale(language.equals("nb") ? "no" : "nb", each.getScript(), each.getCountry(), each.getVariant(), "")
        );
      }
    }
    candidates.add(Locale.ROOT);
    return candidates;
  }

  private static void addNarrowing(Set<Locale> all, String language, String script, String country, String variant) {
    for (int end = variant.length(); end > 0; end = variant.lastIndexOf('_', end - 1)) {
      all.add(new Locale(language, script, country, variant.substring(0, end), ""));
    }
    if (!country.isEmpty()) all.add(new Locale(language, script, country, "", ""));
    if (!language.isEmpty()) all.add(new Locale(language, script, "", "", ""));
  }
}
