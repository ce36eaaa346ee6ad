package java.util;

import evemaker.internal.host.LocaleData;
import java.io.Serializable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import sun.util.locale.LocaleMatcher;

/** A language, with a script, country, variant and extensions. The nested {@code LanguageRange} is the JDK's. */
public final class Locale implements Cloneable, Serializable {

  public static final Locale ROOT = new Locale("", "");
  public static final Locale ENGLISH = new Locale("en", "");
  public static final Locale FRENCH = new Locale("fr", "");
  public static final Locale GERMAN = new Locale("de", "");
  public static final Locale ITALIAN = new Locale("it", "");
  public static final Locale JAPANESE = new Locale("ja", "");
  public static final Locale KOREAN = new Locale("ko", "");
  public static final Locale CHINESE = new Locale("zh", "");
  public static final Locale SIMPLIFIED_CHINESE = new Locale("zh", "CN");
  public static final Locale TRADITIONAL_CHINESE = new Locale("zh", "TW");
  public static final Locale FRANCE = new Locale("fr", "FR");
  public static final Locale GERMANY = new Locale("de", "DE");
  public static final Locale ITALY = new Locale("it", "IT");
  public static final Locale JAPAN = new Locale("ja", "JP");
  public static final Locale KOREA = new Locale("ko", "KR");
  public static final Locale UK = new Locale("en", "GB");
  public static final Locale US = new Locale("en", "US");
  public static final Locale CANADA = new Locale("en", "CA");
  public static final Locale CANADA_FRENCH = new Locale("fr", "CA");
  public static final Locale CHINA = SIMPLIFIED_CHINESE;
  public static final Locale PRC = SIMPLIFIED_CHINESE;
  public static final Locale TAIWAN = TRADITIONAL_CHINESE;

  public static final char PRIVATE_USE_EXTENSION = 'x';
  public static final char UNICODE_LOCALE_EXTENSION = 'u';
  private static final long serialVersionUID = 9149081749638150636L;

  /** The ways of RFC 4647 to choose tags by ranges. */
  public enum FilteringMode {
    AUTOSELECT_FILTERING,
    EXTENDED_FILTERING,
    IGNORE_EXTENDED_RANGES,
    MAP_EXTENDED_RANGES,
    REJECT_EXTENDED_RANGES,
  }

  /** The lists of ISO 3166. */
  public enum IsoCountryCode {
    PART1_ALPHA2,
    PART1_ALPHA3,
    PART3,
  }

  /** The uses that can have defaults of their own. */
  public enum Category {
    DISPLAY,
    FORMAT,
  }

  private static Locale general;
  private static Locale display;
  private static Locale format;
  private final String language;
  private final String script;
  private final String country;
  private final String variant;
  /** As they stand in a tag, in canonical order. */
  private final String extensions;
  private transient String tag;

  public Locale(String language) {
    this(language, "");
  }

  public Locale(String language, String country) {
    this(language, country, "");
  }

  public Locale(String language, String country, String variant) {
    this(language, "", country, variant, "");
  }

  Locale(String language, String script, String country, String variant, String extensions) {
    String lower = language.toLowerCase();
    this.language = lower.equals("iw") ? "he" : lower.equals("ji") ? "yi" : lower.equals("in") ? "id" : lower;
    this.script = script;
    this.country = country.toUpperCase();
    this.variant = Objects.requireNonNull(variant);
    // Two variants are older ways to ask for a calendar and for digits.
    String whole = variant.isEmpty() || !extensions.isEmpty() ? "" : lower + script + this.country + variant;
    this.extensions = whole.equals("jaJPJP") ? "u-ca-japanese" : whole.equals("thTHTH") ? "u-nu-thai" : extensions;
  }

  public static Locale of(String language) {
    return new Locale(language);
  }

  public static Locale of(String language, String country) {
    return new Locale(language, country);
  }

  public static void setDefault(Locale locale) {
    general = Objects.requireNonNull(locale, "Can't set default locale to NULL");
    display = null;
    format = null;
  }

  public String getLanguage() {
    return language;
  }

  public String getScript() {
    return script;
  }

  public String getCountry() {
    return country;
  }

  public String getVariant() {
    return variant;
  }

  private static String join(String delimiter, String... parts) {
    StringJoiner text = new StringJoiner(delimiter);
    for (String part : parts) {
      if (!part.isEmpty()) text.add(part);
    }
    return text.toString();
  }

  public String getDisplayLanguage() {
    return getDisplayLanguage(getDefault(Category.DISPLAY));
  }

  public String getDisplayLanguage(Locale in) {
    return language.isEmpty() ? "" : LocaleData.displayName(in.toLanguageTag(), "language", language);
  }

  public String getDisplayCountry() {
    return getDisplayCountry(getDefault(Category.DISPLAY));
  }

  public String getDisplayCountry(Locale in) {
    return country.isEmpty() ? "" : LocaleData.displayName(in.toLanguageTag(), "region", country);
  }

  public String getDisplayScript() {
    return getDisplayScript(getDefault(Category.DISPLAY));
  }

  public String getDisplayScript(Locale in) {
    return script.isEmpty() ? "" : LocaleData.displayName(in.toLanguageTag(), "script", script);
  }

  public String getDisplayVariant() {
    return variant;
  }

  public String getDisplayVariant(Locale in) {
    return variant;
  }

  public String getDisplayName() {
    return getDisplayName(getDefault(Category.DISPLAY));
  }

  public String getDisplayName(Locale in) {
    String details = join(", ", getDisplayScript(in), getDisplayCountry(in), variant);
    return language.isEmpty() ? details : getDisplayLanguage(in) + (details.isEmpty() ? "" : " (" + details + ")");
  }

  public boolean equals(Object other) {
    if (!(other instanceof Locale)) return false;
    Locale that = (Locale) other;
    return (
      language.equals(that.language) &&
      script.equals(that.script) &&
      country.equals(that.country) &&
      variant.equals(that.variant) &&
      extensions.equals(that.extensions)
    );
  }

  public static Locale of(String language, String country, String variant) {
    return new Locale(language, country, variant);
  }

  public static Locale getDefault() {
    if (general == null) {
      general = fromProperties("", ENGLISH);
      display = fromProperties(".display", general);
      format = fromProperties(".format", general);
    }
    return general;
  }

  private static Locale fromProperties(String suffix, Locale base) {
    Locale locale = new Locale(
      System.getProperty("user.language" + suffix, base.language),
      System.getProperty("user.script" + suffix, base.script),
      System.getProperty("user.country" + suffix, base.country),
      System.getProperty("user.variant" + suffix, base.variant),
      ""
    );
    return locale.equals(base) ? base : locale;
  }

  static Locale formatDefault() {
    Locale fallback = getDefault();
    return format != null ? format : fallback;
  }

  public static Locale getDefault(Category category) {
    Locale fallback = getDefault();
    return Objects.requireNonNull(category) == Category.FORMAT ? formatDefault() : display != null ? display : fallback;
  }

  public static void setDefault(Category category, Locale locale) {
    Objects.requireNonNull(category, "Category cannot be NULL");
    Objects.requireNonNull(locale, "Can't set default locale to NULL");
    getDefault();
    if (category == Category.FORMAT) format = locale;
    else display = locale;
  }

  public static Locale[] getAvailableLocales() {
    Set<Locale> all = new LinkedHashSet<>(Arrays.asList(ROOT, CHINA, TAIWAN, CANADA_FRENCH));
    for (String tag : LocaleData.availableTags(getISOLanguages(), getISOCountries())) all.add(forLanguageTag(tag));
    return all.toArray(new Locale[0]);
  }

  public static Stream<Locale> availableLocales() {
    return Arrays.stream(getAvailableLocales());
  }

  public static String[] getISOLanguages() {
    return IsoCodes.languages();
  }

  public static String[] getISOCountries() {
    return IsoCodes.countries(IsoCountryCode.PART1_ALPHA2);
  }

  public static Set<String> getISOCountries(IsoCountryCode kind) {
    return Set.of(IsoCodes.countries(Objects.requireNonNull(kind)));
  }

  public String getISO3Language() {
    return language.length() == 3 ? language : IsoCodes.language(this);
  }

  public String getISO3Country() {
    return IsoCodes.country(this);
  }

  public boolean hasExtensions() {
    return !extensions.isEmpty();
  }

  public Locale stripExtensions() {
    return hasExtensions() ? new Locale(language, script, country, variant, "") : this;
  }

  public Set<Character> getExtensionKeys() {
    Set<Character> keys = new TreeSet<>();
    for (String key : LanguageTags.sections(extensions, 1).keySet()) keys.add(key.charAt(0));
    return Collections.unmodifiableSet(keys);
  }

  public String getExtension(char key) {
    if (!LanguageTags.consists(String.valueOf(key), 1, 1, true, true)) {
      throw new IllegalArgumentException("Ill-formed extension key: " + key);
    }
    return LanguageTags.sections(extensions, 1).get(String.valueOf(key).toLowerCase());
  }

  private Map<String, String> unicodeSections() {
    return LanguageTags.sections(Objects.toString(getExtension(UNICODE_LOCALE_EXTENSION), ""), 2);
  }

  public Set<String> getUnicodeLocaleAttributes() {
    String attributes = unicodeSections().get("");
    return attributes == null
      ? Collections.emptySet()
      : Collections.unmodifiableSet(new TreeSet<>(Arrays.asList(attributes.split("-"))));
  }

  public Set<String> getUnicodeLocaleKeys() {
    Map<String, String> keywords = unicodeSections();
    keywords.remove("");
    return Collections.unmodifiableSet(keywords.keySet());
  }

  public String getUnicodeLocaleType(String key) {
    if (key.length() != 2) throw new IllegalArgumentException("Ill-formed Unicode locale key: " + key);
    return extensions.isEmpty() ? null : unicodeSections().get(key.toLowerCase());
  }

  public static Locale forLanguageTag(String tag) {
    return LanguageTags.read(tag, new Builder(), false).build();
  }

  public String toLanguageTag() {
    if (tag == null) tag = LanguageTags.write(this, extensions);
    return tag;
  }

  public static String caseFoldLanguageTag(String tag) {
    return LanguageTags.withCanonicalCase(tag);
  }

  public static List<Locale> filter(List ranges, Collection<Locale> locales) {
    return filter(ranges, locales, FilteringMode.AUTOSELECT_FILTERING);
  }

  public static List<Locale> filter(List ranges, Collection<Locale> locales, FilteringMode mode) {
    return LocaleMatcher.filter(ranges, locales, mode);
  }

  public static List<String> filterTags(List ranges, Collection<String> tags) {
    return filterTags(ranges, tags, FilteringMode.AUTOSELECT_FILTERING);
  }

  public static List<String> filterTags(List ranges, Collection<String> tags, FilteringMode mode) {
    return LocaleMatcher.filterTags(ranges, tags, mode);
  }

  public static Locale lookup(List ranges, Collection<Locale> locales) {
    return LocaleMatcher.lookup(ranges, locales);
  }

  public static String lookupTag(List ranges, Collection<String> tags) {
    return LocaleMatcher.lookupTag(ranges, tags);
  }

  public String toString() {
    if (language.isEmpty() && country.isEmpty()) return "";
    String marked = join("_", script, extensions);
    String tail = join("_", variant, marked.isEmpty() ? "" : "#" + marked);
    return language + (country.isEmpty() && tail.isEmpty() ? "" : "_" + country) + (tail.isEmpty() ? "" : "_" + tail);
  }

  public int hashCode() {
    int base = ((language.hashCode() * 31 + script.hashCode()) * 31 + country.hashCode()) * 31 + variant.hashCode();
    return base ^ extensions.hashCode();
  }

  public Object clone() {
    return new Locale(language, script, country, variant, extensions);
  }

  /** Java's stream may leave out the script and the extensions. */
  private Object readResolve() {
    return new Locale(language, Objects.toString(script, ""), country, variant, Objects.toString(extensions, ""));
  }

  /** Builds a locale part by part, and refuses parts that BCP 47 does not allow. */
  public static final class Builder {

    private String language = "";
    private String script = "";
    private String country = "";
    private String variant = "";
    private final Map<Character, String> extensions = new TreeMap<>();
    private final Set<String> attributes = new TreeSet<>();
    private final Map<String, String> keywords = new TreeMap<>();

    private static String checked(String text, Predicate<String> isWellFormed, String kind) {
      if (text == null || text.isEmpty()) return "";
      int at = 0;
      for (String part : kind.equals("variant") || kind.contains(" ")
        ? text.replace('_', '-').split("-", -1)
        : new String[] { text }) {
        if (!isWellFormed.test(part)) throw new IllformedLocaleException("Ill-formed " + kind + ": " + text, at);
        at += part.length() + 1;
      }
      return text.replace('_', '-');
    }

    public Builder setLanguage(String language) {
      this.language = checked(language, LanguageTags::isLanguage, "language");
      return this;
    }

    public Builder setScript(String script) {
      this.script = LanguageTags.titleCase(checked(script, LanguageTags::isScript, "script"));
      return this;
    }

    public Builder setRegion(String country) {
      this.country = checked(country, LanguageTags::isRegion, "region");
      return this;
    }

    public Builder setVariant(String variant) {
      this.variant = checked(variant, LanguageTags::isVariant, "variant").replace('-', '_');
      return this;
    }

    public Builder setExtension(char letter, String value) {
      char key = Character.toLowerCase(letter);
      if (key < 'a' || key > 'z') throw new IllformedLocaleException("Ill-formed extension key: " + letter, -1);
      String subtags = checked(
        value,
        part -> LanguageTags.consists(part, key == 'x' ? 1 : 2, 8, true, true),
        "extension value"
      );
      if (key != UNICODE_LOCALE_EXTENSION) {
        extensions.put(key, subtags);
        return this;
      }
      attributes.clear();
      keywords.clear();
      keywords.putAll(LanguageTags.sections(subtags.toLowerCase(), 2));
      if (keywords.containsKey("")) Collections.addAll(attributes, keywords.remove("").split("-"));
      return this;
    }

    public Builder setUnicodeLocaleKeyword(String key, String type) {
      if (!LanguageTags.consists(key, 2, 2, true, true)) {
        throw new IllformedLocaleException("Ill-formed Unicode locale keyword key: " + key, -1);
      }
      if (type == null) keywords.remove(key.toLowerCase());
      else keywords.put(key.toLowerCase(), checked(type, Builder::isUnicodeValue, "Unicode locale keyword type"));
      return this;
    }

    private static boolean isUnicodeValue(String text) {
      return LanguageTags.consists(text, 3, 8, true, true);
    }

    private static String attribute(String text) {
      if (!isUnicodeValue(text)) throw new IllformedLocaleException("Ill-formed Unicode locale attribute: " + text, -1);
      return text.toLowerCase();
    }

    public Builder addUnicodeLocaleAttribute(String text) {
      attributes.add(attribute(text));
      return this;
    }

    public Builder removeUnicodeLocaleAttribute(String text) {
      attributes.remove(attribute(text));
      return this;
    }

    public Builder setLocale(Locale locale) {
      if (locale.toString().equals("no_NO_NY")) return setLocale(new Locale("nn", "NO"));
      boolean isImplied = locale.hasExtensions() && locale.variant.equals(locale.country);
      clear().setLanguage(locale.language).setScript(locale.script).setRegion(locale.country);
      for (char key : locale.getExtensionKeys()) setExtension(key, locale.getExtension(key));
      return setVariant(isImplied ? "" : locale.variant);
    }

    public Builder setLanguageTag(String tag) {
      return LanguageTags.read(tag, clear(), true);
    }

    public Builder clear() {
      language = script = country = variant = "";
      return clearExtensions();
    }

    public Builder clearExtensions() {
      extensions.clear();
      attributes.clear();
      keywords.clear();
      return this;
    }

    public Locale build() {
      String unicode = String.join("-", attributes);
      for (String key : keywords.keySet()) unicode = join("-", unicode, key, keywords.get(key));
      Map<Character, String> ordered = new TreeMap<>(extensions);
      ordered.put(UNICODE_LOCALE_EXTENSION, unicode);
      String privateUse = Objects.toString(ordered.remove(PRIVATE_USE_EXTENSION), "");
      String wholeVariant = variant;
      int at = LanguageTags.privateVariantIn(privateUse);
      if (at >= 0) {
        wholeVariant = join("_", variant, privateUse.substring(privateUse.indexOf('-', at) + 1).replace('-', '_'));
        privateUse = privateUse.substring(0, Math.max(0, at - 1));
      }
      String all = "";
      for (char key : ordered.keySet())
        if (!ordered.get(key).isEmpty()) all = join("-", all, key + "-" + ordered.get(key));
      if (!privateUse.isEmpty()) all = join("-", all, "x-" + privateUse);
      return new Locale(language, script, country, wholeVariant, all.toLowerCase());
    }
  }
}
