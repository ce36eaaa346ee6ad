package eve.ui.formatted;

import eve.data.PropertyList;
import java.util.Arrays;

/** Splits HTML into text and tags, forgiving its faults. */
final class HtmlTokens {

  private static final String NAMES =
    "amp lt gt quot apos nbsp copy reg deg euro ndash mdash hellip lsquo rsquo ldquo rdquo bull middot auml ouml uuml Auml Ouml Uuml szlig eacute egrave agrave aacute ccedil ntilde pound laquo raquo times trade";
  private static final String CHARACTERS =
    "&<>\"'\u00a0\u00a9\u00ae\u00b0\u20ac\u2013\u2014\u2026\u2018\u2019\u201c\u201d\u2022\u00b7" +
    "\u00e4\u00f6\u00fc\u00c4\u00d6\u00dc\u00df\u00e9\u00e8\u00e0\u00e1\u00e7\u00f1\u00a3\u00ab\u00bb\u00d7\u2122";
  /** In lower case, with a slash before a closing one; null for text. */
  String tag;
  String text;
  PropertyList attributes;
  private final String html;
  private int at;

  HtmlTokens(String html) {
    this.html = html;
  }

  private boolean atTag() {
    return (
      html.charAt(at) == '<' &&
      at + 1 < html.length() &&
      (Character.isLetter(html.charAt(at + 1)) || "/!?".indexOf(html.charAt(at + 1)) >= 0)
    );
  }

  private String until(String stops) {
    int from = at;
    while (at < html.length() && stops.indexOf(html.charAt(at)) < 0) at++;
    return html.substring(from, at);
  }

  private boolean skip(char wanted) {
    while (at < html.length() && html.charAt(at) <= ' ') at++;
    if (at >= html.length() || html.charAt(at) != wanted) return false;
    at++;
    return true;
  }

  /** Passes over everything before a mark, and returns it. */
  String skipTo(String mark) {
    int from = at;
    while (at < html.length() && !html.regionMatches(true, at, mark, 0, mark.length())) at++;
    return html.substring(from, at);
  }

  boolean next() {
    while (html.startsWith("<!--", at)) {
      skipTo("-->");
      at += 3;
    }
    if (at >= html.length()) return false;
    if (!atTag()) {
      int from = at;
      while (at < html.length() && !atTag()) at++;
      tag = null;
      text = decode(html.substring(from, at));
      return true;
    }
    tag = (html.charAt(at + 1) + "").toLowerCase();
    at += 2;
    tag += until(" \t\r\n/>").toLowerCase();
    attributes = new PropertyList();
    while (!skip('>') && at < html.length()) {
      if (skip('/')) continue;
      String name = until(" \t\r\n=/>").toLowerCase();
      attributes.set(name, skip('=') ? decode(value()) : "");
    }
    return true;
  }

  private String value() {
    String quote = skip('"') ? "\"" : skip('\'') ? "'" : null;
    if (quote == null) return until(" \t\r\n>");
    String value = until(quote);
    at++;
    return value;
  }

  static String decode(String text) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      int end = text.charAt(i) == '&' ? text.indexOf(';', i) : -1;
      int code = end < 0 || end - i > 9 ? -1 : entity(text.substring(i + 1, end));
      if (Character.isValidCodePoint(code)) {
        plain.appendCodePoint(code);
        i = end;
      } else {
        plain.append(text.charAt(i));
      }
    }
    return plain.toString();
  }

  private static int entity(String name) {
    if (!name.startsWith("#")) {
      int index = Arrays.asList(NAMES.split(" ")).indexOf(name);
      return index < 0 ? -1 : CHARACTERS.charAt(index);
    }
    try {
      return name.toLowerCase().startsWith("#x")
        ? Integer.parseInt(name.substring(2), 16)
        : Integer.parseInt(name.substring(1));
    } catch (NumberFormatException notANumber) {
      return -1;
    }
  }
}
