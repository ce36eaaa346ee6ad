package java.util;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;

/** Reads and writes the text of .properties files. */
final class PropertiesFormat {

  private static final String CONTROLS = "\t\n\r\f";
  private static final String CONTROL_LETTERS = "tnrf";

  private PropertiesFormat() {}

  static void read(Reader source, Properties target) throws IOException {
    BufferedReader in = new BufferedReader(source);
    String pending = "";
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      line = line.substring(skipBlanks(line, 0));
      if (pending.isEmpty() && (line.isEmpty() || line.startsWith("#") || line.startsWith("!"))) continue;
      int end = line.length();
      while (end > 0 && line.charAt(end - 1) == '\\') end--;
      if ((line.length() - end) % 2 == 1) {
        pending += line.substring(0, line.length() - 1);
      } else {
        readEntry(pending + line, target);
        pending = "";
      }
    }
    if (!pending.isEmpty()) readEntry(pending, target);
  }

  private static int skipBlanks(String line, int at) {
    while (at < line.length() && " \t\f".indexOf(line.charAt(at)) >= 0) at++;
    return at;
  }

  private static void readEntry(String line, Properties target) {
    int end = 0;
    while (end < line.length() && "=: \t\f".indexOf(line.charAt(end)) < 0) end += line.charAt(end) == '\\' ? 2 : 1;
    int start = skipBlanks(line, end);
    if (line.startsWith("=", start) || line.startsWith(":", start)) start = skipBlanks(line, start + 1);
    target.put(unescape(line.substring(0, end)), unescape(line.substring(start)));
  }

  private static String unescape(String text) {
    if (text.indexOf('\\') < 0) return text;
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at++);
      if (c == '\\') {
        c = text.charAt(at++);
        if (c == 'u') {
          c = 0;
          for (int end = at + 4; at < end; at++) {
            int digit = at < text.length() ? Character.digit(text.charAt(at), 16) : -1;
            if (digit < 0) throw new IllegalArgumentException("Malformed \\uxxxx encoding.");
            c = (char) (c * 16 + digit);
          }
        } else if (CONTROL_LETTERS.indexOf(c) >= 0) {
          c = CONTROLS.charAt(CONTROL_LETTERS.indexOf(c));
        }
      }
      plain.append(c);
    }
    return plain.toString();
  }

  static void write(Properties source, Writer out, String comment, boolean asciiOnly) throws IOException {
    String newline = System.lineSeparator();
    if (comment != null) {
      String[] lines = comment.split("\r\n|[\r\n]", -1);
      for (int i = 0; i < lines.length; i++) {
        if (i == 0 || (!lines[i].startsWith("#") && !lines[i].startsWith("!"))) out.write('#');
        for (char c : lines[i].toCharArray()) out.write(c > 0xff ? unicodeEscape(c) : String.valueOf(c));
        out.write(newline);
      }
    }
    out.write("#" + new Date() + newline);
    for (Map.Entry<Object, Object> entry : source.entrySet()) {
      out.write(
        escape((String) entry.getKey(), true, asciiOnly) +
          "=" +
          escape((String) entry.getValue(), false, asciiOnly) +
          newline
      );
    }
    out.flush();
  }

  private static String unicodeEscape(char c) {
    return (
      "\\u" +
      Integer.toHexString(0x10000 | c)
        .substring(1)
        .toUpperCase()
    );
  }

  private static String escape(String text, boolean isKey, boolean asciiOnly) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (CONTROLS.indexOf(c) >= 0) {
        escaped.append('\\').append(CONTROL_LETTERS.charAt(CONTROLS.indexOf(c)));
      } else if (asciiOnly && (c < ' ' || c > '~')) {
        escaped.append(unicodeEscape(c));
      } else {
        if ("\\=:#!".indexOf(c) >= 0 || (c == ' ' && (isKey || i == 0))) escaped.append('\\');
        escaped.append(c);
      }
    }
    return escaped.toString();
  }
}
