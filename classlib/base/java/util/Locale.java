package java.util;

import evemaker.internal.host.LocaleData;
import java.io.Serializable;

/** A language, with a country and variant. */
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

  public Locale(String language) {
    this(language, "");
  }

  public Locale(String language, String country) {
    this(language, country, "");
  }

  public Locale(String language, String country, String variant) {
    this(language, "", country, variant);
  }

  private Locale(String language, String script, String country, String variant) {
    this.language = language.toLowerCase();
    this.script = script;
    this.country = country.toUpperCase();
    this.variant = Objects.requireNonNull(variant);
  }

  public static Locale of(String language) {
    return new Locale(language);
  }

  public static Locale of(String language, String country) {
    return new Locale(language, country);
  }

  public static Locale getDefault() {
    if (general == null) {
      general = new Locale(System.getProperty("user.language", "en"), System.getProperty("user.country", ""));
    }
    return general;
  }

  static Locale formatDefault() {
    return format != null ? format : getDefault();
  }

  public static Locale getDefault(Category category) {
    return category == Category.FORMAT ? formatDefault() : display != null ? display : getDefault();
  }

  public static void setDefault(Locale locale) {
    general = Objects.requireNonNull(locale, "Can't set default locale to NULL");
    display = null;
    format = null;
  }

  public static void setDefault(Category category, Locale locale) {
    if (category == Category.FORMAT) {
      format = locale;
    } else {
      display = locale;
    }
  }

  public static Locale[] getAvailableLocales() {
    return new Locale[] {
      ROOT,
      ENGLISH,
      FRENCH,
      GERMAN,
      ITALIAN,
      JAPANESE,
      KOREAN,
      CHINESE,
      CHINA,
      TAIWAN,
      FRANCE,
      GERMANY,
      ITALY,
      JAPAN,
      KOREA,
      UK,
      US,
      CANADA,
      CANADA_FRENCH,
    };
  }

  public static String[] getISOLanguages() {
    return codes("language", 'a');
  }

  public static String[] getISOCountries() {
    return codes("region", 'A');
  }

  private static String[] codes(String type, char first) {
    List<String> codes = new ArrayList<>();
    for (int i = 0; i < 26 * 26; i++) {
      String code = "" + (char) (first + i / 26) + (char) (first + (i % 26));
      if (!LocaleData.displayName("en", type, code).equals(code)) codes.add(code);
    }
    return codes.toArray(new String[0]);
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

  /** False: a locale keeps no extensions, and {@code forLanguageTag} leaves them out. */
  public boolean hasExtensions() {
    return false;
  }

  public Locale stripExtensions() {
    return this;
  }

  public Set<Character> getExtensionKeys() {
    return Collections.emptySet();
  }

  public String getExtension(char key) {
    return null;
  }

  public Set<String> getUnicodeLocaleAttributes() {
    return Collections.emptySet();
  }

  public Set<String> getUnicodeLocaleKeys() {
    return Collections.emptySet();
  }

  public String getUnicodeLocaleType(String key) {
    return null;
  }

  public String getISO3Language() {
    return language.length() == 3 ? language : IsoCodes.language(language, this);
  }

  public String getISO3Country() {
    return IsoCodes.country(country, this);
  }

  public static Locale forLanguageTag(String tag) {
    Deque<String> parts = new ArrayDeque<>(Arrays.asList(tag.split("-")));
    String language = take(parts, "[a-zA-Z]{2,8}");
    if (language.isEmpty()) return ROOT;
    String script = take(parts, "[a-zA-Z]{4}");
    if (!script.isEmpty()) script = script.substring(0, 1).toUpperCase() + script.substring(1).toLowerCase();
    return new Locale(
      language.equals("und") ? "" : language,
      script,
      take(parts, "[a-zA-Z]{2}|\\d{3}"),
      take(parts, "\\w{5,8}|\\d\\w{3}")
    );
  }

  private static String take(Deque<String> parts, String pattern) {
    return !parts.isEmpty() && parts.peek().matches(pattern) ? parts.poll() : "";
  }

  public String toLanguageTag() {
    return join("-", language.isEmpty() ? "und" : language, script, country, variant.length() < 4 ? "" : variant);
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

  public String toString() {
    String tail = join("_", variant, script.isEmpty() ? "" : "#" + script);
    if (language.isEmpty() && country.isEmpty()) return "";
    return language + (country.isEmpty() && tail.isEmpty() ? "" : "_" + country) + (tail.isEmpty() ? "" : "_" + tail);
  }

  public boolean equals(Object other) {
    if (!(other instanceof Locale)) return false;
    Locale that = (Locale) other;
    return (
      language.equals(that.language) &&
      script.equals(that.script) &&
      country.equals(that.country) &&
      variant.equals(that.variant)
    );
  }

  public int hashCode() {
    return ((language.hashCode() * 31 + script.hashCode()) * 31 + country.hashCode()) * 31 + variant.hashCode();
  }

  public Object clone() {
    return new Locale(language, script, country, variant);
  }

  /** Builds a locale part by part. */
  public static final class Builder {

    private String language = "";
    private String script = "";
    private String country = "";
    private String variant = "";

    public Builder setLanguage(String language) {
      this.language = language == null ? "" : language;
      return this;
    }

    public Builder setScript(String script) {
      this.script = script == null ? "" : script;
      return this;
    }

    public Builder setRegion(String country) {
      this.country = country == null ? "" : country;
      return this;
    }

    public Builder setVariant(String variant) {
      this.variant = variant == null ? "" : variant;
      return this;
    }

    public Builder setLocale(Locale locale) {
      return setLanguage(locale.language).setScript(locale.script).setRegion(locale.country).setVariant(locale.variant);
    }

    public Builder setLanguageTag(String tag) {
      return setLocale(forLanguageTag(tag));
    }

    public Builder clear() {
      return setLocale(ROOT);
    }

    public Locale build() {
      return new Locale(language, script, country, variant);
    }
  }
}
