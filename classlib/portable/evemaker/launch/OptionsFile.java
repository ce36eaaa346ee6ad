package evemaker.launch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** The text file beside a launcher in which its user sets options. Our other launchers read it in the same way. */
final class OptionsFile {

  private static final String JAVA_WITH_VALUE =
    "X(mx|ms|ss|mn)|-(add-\\w+|enable-native-access|[a-z-]*(path|modules?))";
  private static final String EVE_WITH_VALUE = "[whlbdx]";

  private OptionsFile() {}

  /** Adds each of Java's options as one word, and Eve's switches with their values. */
  static void read(File launcher, List<String> options, List<String> switches) {
    File file = new File(launcher.getPath().replaceFirst("(?i)\\.(jar|zip|exe)$", "") + ".vmoptions");
    if (!file.exists()) return;
    String[] lines = textOf(file).split("\r\n?|\n");
    for (int index = 0; index < lines.length; index++) {
      String line = lines[index].trim();
      if (line.isEmpty() || line.startsWith("#")) continue;
      String[] words = line.substring(1).split("\\s+", 2);
      boolean takesValue = words[0].matches(JAVA_WITH_VALUE + "|" + EVE_WITH_VALUE);
      if (!line.matches("(?s)[-/]\\S.*") || (takesValue && words.length == 1)) {
        Launcher.quit(
          file +
            ": Line " +
            (index + 1) +
            " is not a whole option: " +
            line +
            "\nWrite one on each line, such as \"-Xmx512m\" or \"-Dname=value\"."
        );
      } else if (words[0].matches("[a-z][0-9]?")) {
        switches.add("/" + words[0]);
        if (takesValue) switches.add(words[1]);
      } else {
        options.add(
          "-" + (takesValue ? words[0] + (words[0].startsWith("X") ? "" : "=") + words[1] : line.substring(1))
        );
      }
    }
  }

  /** In any encoding that Notepad saves. */
  private static String textOf(File file) {
    try {
      byte[] bytes = Files.readAllBytes(file.toPath());
      String latin = new String(bytes, "ISO-8859-1");
      if (latin.startsWith("\u00ff\u00fe") || latin.startsWith("\u00fe\u00ff")) return new String(bytes, "UTF-16");
      String text = new String(bytes, "UTF-8");
      return text.contains("\ufffd") ? latin : text.replace("\ufeff", "");
    } catch (IOException e) {
      Launcher.quit(file + ": This cannot be read (" + e + ").");
      return "";
    }
  }
}
