package java.lang;

import java.util.ArrayList;
import java.util.List;

/** The methods of String that work line by line. */
final class TextBlocks {

  private TextBlocks() {}

  static List<String> lines(String text) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != '\n' && c != '\r') continue;
      lines.add(text.substring(start, i));
      if (text.startsWith("\r\n", i)) i++;
      start = i + 1;
    }
    if (start < text.length()) lines.add(text.substring(start));
    return lines;
  }

  static String indent(String text, int columns) {
    StringBuilder result = new StringBuilder();
    for (String line : lines(text)) {
      if (columns >= 0) result.append(" ".repeat(columns)).append(line);
      else result.append(line.substring((int) Math.min(-((long) columns), indentOf(line))));
      result.append('\n');
    }
    return result.toString();
  }

  static String stripIndent(String text) {
    List<String> lines = lines(text);
    if (text.endsWith("\n") || text.endsWith("\r")) lines.add("");
    int common = Integer.MAX_VALUE;
    for (int i = 0; i < lines.size(); i++) {
      if (i == lines.size() - 1 || !lines.get(i).isBlank()) common = Math.min(common, indentOf(lines.get(i)));
    }
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      lines.set(i, line.isBlank() ? "" : line.substring(common).stripTrailing());
    }
    return String.join("\n", lines);
  }

  static String translateEscapes(String text) {
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < text.length(); ) {
      char c = text.charAt(i++);
      if (c == '\\') i = appendEscape(text, i, result);
      else result.append(c);
    }
    return result.toString();
  }

  /** Returns the index after the escape whose first character, past the backslash, is at start. */
  private static int appendEscape(String text, int start, StringBuilder result) {
    char c = start < text.length() ? text.charAt(start) : 0;
    int simple = "btnfrs'\"\\".indexOf(c);
    if (simple >= 0) {
      result.append("\b\t\n\f\r '\"\\".charAt(simple));
      return start + 1;
    }
    if (c == '\n' || c == '\r') return text.startsWith("\r\n", start) ? start + 2 : start + 1;
    int limit = Math.min(text.length(), start + (c <= '3' ? 3 : 2));
    int end = start;
    while (end < limit && text.charAt(end) >= '0' && text.charAt(end) <= '7') end++;
    if (end == start) {
      throw new IllegalArgumentException(String.format("Invalid escape sequence: \\%c \\\\u%04X", c, (int) c));
    }
    result.append((char) Integer.parseInt(text.substring(start, end), 8));
    return end;
  }

  private static int indentOf(String line) {
    return line.length() - line.stripLeading().length();
  }
}
