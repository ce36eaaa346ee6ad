package java.util.prefs;

import evemaker.internal.text.CodeTable;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The file that Java keeps a node's values in. It is so regular that it needs no XML parser, which is large and slow to start. */
final class PreferencesFile {

  private static final Pattern ENTRY = Pattern.compile(
    "<entry\\s+key=([\"'])(.*?)\\1\\s+value=([\"'])(.*?)\\3\\s*/?>",
    Pattern.DOTALL
  );
  private static final Pattern REFERENCE = Pattern.compile("&(?:#(x?)(\\p{XDigit}{1,7})|(lt|gt|amp|quot|apos));");

  private PreferencesFile() {}

  static Map<String, String> read(File file) throws IOException {
    Map<String, String> values = new TreeMap<>();
    if (!file.exists()) return values;
    try (InputStream in = new FileInputStream(file)) {
      Matcher entry = ENTRY.matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      while (entry.find()) values.put(unescaped(entry.group(2)), unescaped(entry.group(4)));
    }
    return values;
  }

  static void write(File file, Map<String, String> values) throws IOException {
    StringBuilder text = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n");
    text.append("<!DOCTYPE map SYSTEM \"http://java.sun.com/dtd/preferences.dtd\">\n<map MAP_XML_VERSION=\"1.0\">\n");
    values.forEach((key, value) ->
      text.append("  <entry key=\"" + escaped(key) + "\" value=\"" + escaped(value) + "\"/>\n")
    );
    File draft = new File(file.getParent(), "prefs.tmp");
    try (OutputStream out = new FileOutputStream(draft)) {
      out.write(text.append("</map>\n").toString().getBytes(StandardCharsets.UTF_8));
    }
    Files.move(draft.toPath(), file.toPath(), StandardCopyOption.REPLACE_EXISTING);
  }

  private static String escaped(String text) {
    StringBuilder out = new StringBuilder();
    for (char c : text.toCharArray()) out.append(c < ' ' || "<>&\"".indexOf(c) >= 0 ? "&#" + (int) c + ";" : c);
    return out.toString();
  }

  private static String unescaped(String text) {
    return REFERENCE.matcher(text).replaceAll(found -> {
      if (found.group(3) != null) return CodeTable.find(" lt=< gt=> amp=& quot=\" apos='", found.group(3));
      return Matcher.quoteReplacement(
        Character.toString(Integer.parseInt(found.group(2), found.group(1).isEmpty() ? 10 : 16))
      );
    });
  }
}
