package java.lang;

import java.util.ArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** String.split, without a regular expression where the pattern is plain text. */
final class StringSplitter {

  private static final String METACHARACTERS = ".$|()[{^?*+\\";

  private StringSplitter() {}

  static String[] split(String text, String regex, int limit) {
    String separator = asLiteral(regex);
    return separator == null ? Pattern.compile(regex).split(text, limit) : splitAt(text, separator, limit);
  }

  static String[] splitWithDelimiters(String text, String regex, int limit) {
    ArrayList<String> parts = new ArrayList<>();
    int start = 0;
    for (Matcher match = Pattern.compile(regex).matcher(text); parts.size() / 2 + 1 != limit && match.find(); ) {
      if (match.end() == 0) continue;
      parts.add(text.substring(start, match.start()));
      parts.add(match.group());
      start = match.end();
    }
    parts.add(text.substring(start));
    while (limit == 0 && start > 0 && parts.get(parts.size() - 1).isEmpty()) parts.remove(parts.size() - 1);
    return parts.toArray(new String[0]);
  }

  private static String asLiteral(String regex) {
    if (regex.length() == 2 && regex.charAt(0) == '\\' && METACHARACTERS.indexOf(regex.charAt(1)) >= 0) {
      return regex.substring(1);
    }
    for (int i = 0; i < regex.length(); i++) {
      if (METACHARACTERS.indexOf(regex.charAt(i)) >= 0) return null;
    }
    return regex.isEmpty() ? null : regex;
  }

  private static String[] splitAt(String text, String separator, int limit) {
    ArrayList<String> parts = new ArrayList<>();
    int start = 0;
    for (int at; parts.size() + 1 != limit && (at = text.indexOf(separator, start)) >= 0; ) {
      parts.add(text.substring(start, at));
      start = at + separator.length();
    }
    parts.add(text.substring(start));
    int count = parts.size();
    while (limit == 0 && start > 0 && count > 0 && parts.get(count - 1).isEmpty()) count--;
    String[] result = new String[count];
    for (int i = 0; i < count; i++) result[i] = parts.get(i);
    return result;
  }
}
