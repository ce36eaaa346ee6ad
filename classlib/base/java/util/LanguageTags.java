package java.util;

import evemaker.internal.text.CodeTable;

/** Reads and writes the language tags of BCP 47. */
final class LanguageTags {

  private static final String IRREGULAR =
    " art-lojban=jbo en-gb-oed=en-GB-x-oed i-ami=ami i-bnn=bnn i-default=en-x-i-default i-enochian=und-x-i-enochian" +
    " i-hak=hak i-klingon=tlh i-lux=lb i-mingo=see-x-i-mingo i-navajo=nv i-pwn=pwn i-tao=tao i-tay=tay i-tsu=tsu" +
    " no-bok=nb no-nyn=nn sgn-be-fr=sfb sgn-be-nl=vgt sgn-ch-de=sgg zh-guoyu=cmn zh-hakka=hak zh-min=nan-x-zh-min" +
    " zh-min-nan=nan zh-xiang=hsn cel-gaulish=xtg-x-cel-gaulish";
  private static final String PRIVATE_VARIANT = "lvariant-";

  private LanguageTags() {}

  static boolean consists(String text, int least, int most, boolean letters, boolean digits) {
    for (char c : text.toCharArray()) {
      if (!((letters && (c | 32) >= 'a' && (c | 32) <= 'z') || (digits && c >= '0' && c <= '9'))) return false;
    }
    return text.length() >= least && text.length() <= most;
  }

  static boolean isLanguage(String text) {
    return consists(text, 2, 8, true, false);
  }

  static boolean isScript(String text) {
    return consists(text, 4, 4, true, false);
  }

  static boolean isRegion(String text) {
    return consists(text, 2, 2, true, false) || consists(text, 3, 3, false, true);
  }

  static boolean isVariant(String text) {
    return consists(text, 5, 8, true, true) || (consists(text, 4, 4, true, true) && text.charAt(0) <= '9');
  }

  /** Unless it is strict, the reading stops at the first subtag that is wrong. */
  static Locale.Builder read(String tag, Locale.Builder into, boolean strict) {
    String regular = CodeTable.find(IRREGULAR, tag.toLowerCase(Locale.ROOT));
    String[] parts = (regular == null ? tag : regular).split("-", -1);
    int at = 0;
    if (isLanguage(parts[0])) {
      if (!parts[at++].equals("und")) into.setLanguage(parts[0]);
      for (; at < parts.length && at < 4 && consists(parts[at], 3, 3, true, false); at++) into.setLanguage(parts[1]);
      if (at < parts.length && isScript(parts[at])) into.setScript(parts[at++]);
      if (at < parts.length && isRegion(parts[at])) into.setRegion(parts[at++]);
      int first = at;
      while (at < parts.length && isVariant(parts[at])) at++;
      into.setVariant(joined(parts, first, at));
    }
    Set<Character> seen = new HashSet<>();
    while (at < parts.length && consists(parts[at], 1, 1, true, false)) {
      char key = (char) (parts[at].charAt(0) | 32);
      int end = at + 1;
      while (end < parts.length && consists(parts[end], key == 'x' ? 1 : 2, 8, true, true)) end++;
      if (end == at + 1 || (at == 0 && key != 'x')) break;
      if (seen.add(key)) into.setExtension(key, joined(parts, at + 1, end));
      at = end;
    }
    if (!strict || at == parts.length) return into;
    String fault = parts[at].isEmpty() ? "Empty subtag" : "Invalid subtag: " + parts[at];
    throw new IllformedLocaleException(fault, at == 0 ? 0 : joined(parts, 0, at).length() + 1);
  }

  private static String joined(String[] parts, int from, int to) {
    return String.join("-", Arrays.copyOfRange(parts, from, to));
  }

  /** Where the private use subtags that stand for an ill-formed variant begin, or -1. */
  static int privateVariantIn(String privateUse) {
    return ("-" + privateUse.toLowerCase(Locale.ROOT)).indexOf("-" + PRIVATE_VARIANT);
  }

  static String write(Locale locale, String extensions) {
    String language = locale.getLanguage();
    if (locale.toString().equals("no_NO_NY")) return "nn-NO";
    StringBuilder tag = new StringBuilder(isLanguage(language) ? language : "und");
    if (isScript(locale.getScript())) tag.append('-').append(locale.getScript());
    if (isRegion(locale.getCountry())) tag.append('-').append(locale.getCountry());
    String[] variants = locale.getVariant().split("_");
    int at = 0;
    while (at < variants.length && isVariant(variants[at])) tag.append('-').append(variants[at++]);
    int end = at;
    while (end < variants.length && consists(variants[end], 1, 8, true, true)) end++;
    if (!extensions.isEmpty()) tag.append('-').append(extensions);
    if (end > at) tag
      .append(locale.getExtension('x') == null ? "-x-" : "-")
      .append(PRIVATE_VARIANT)
      .append(joined(variants, at, end));
    return tag.indexOf("und-x-") == 0 ? tag.substring(4) : tag.toString();
  }

  static String withCanonicalCase(String tag) {
    read(tag, new Locale.Builder(), true);
    String[] parts = tag.split("-");
    boolean inExtension = false;
    for (int i = 0; i < parts.length; i++) {
      String lower = parts[i].toLowerCase(Locale.ROOT);
      if (lower.equals("lvariant") && inExtension) {
        parts[i] = lower;
        break;
      }
      inExtension |= lower.length() == 1;
      if (i == 0 || inExtension || lower.length() == 3) parts[i] = lower;
      else if (isScript(lower)) parts[i] = titleCase(lower);
      else if (isRegion(lower)) parts[i] = lower.toUpperCase(Locale.ROOT);
    }
    return String.join("-", parts);
  }

  static String titleCase(String script) {
    return script.isEmpty()
      ? ""
      : script.substring(0, 1).toUpperCase(Locale.ROOT) + script.substring(1).toLowerCase(Locale.ROOT);
  }

  /** Splits at the subtags of a length: 1 for the keys of extensions, 2 for Unicode's. What comes before has the key "". */
  static Map<String, String> sections(String subtags, int keyLength) {
    Map<String, String> sections = new LinkedHashMap<>();
    String key = "";
    for (String part : subtags.split("-")) {
      if (part.length() == keyLength && !key.equals("x")) {
        key = part;
        sections.putIfAbsent(key, "");
      } else if (!part.isEmpty()) {
        String before = sections.getOrDefault(key, "");
        sections.put(key, before.isEmpty() ? part : before + "-" + part);
      }
    }
    return sections;
  }
}
