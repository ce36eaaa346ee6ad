package evemaker.launch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Java's options, for a Java that is running already. */
final class JavaOptions {

  /** Java reads most of its own properties as it starts, or keeps what it read first. */
  private static final String SET_AT_START =
    "(?s)-D(?!java\\.(awt|util\\.logging|net)\\.)(java|jdk|sun|com\\.sun|os|user|file|line|path|native|std(in|out|err)|apple)\\..*";

  private JavaOptions() {}

  static boolean canBeSetLate(List<String> options) {
    for (String option : options) {
      if (!option.equals("-ea") && (!option.startsWith("-D") || option.matches(SET_AT_START))) return false;
    }
    return true;
  }

  /** A property that was given to java itself stays, unless a command line could have spoilt it. */
  static void setLate(List<String> options, boolean wereGiven) {
    Map<String, String> properties = new HashMap<>();
    for (String option : options) {
      if (option.equals("-ea") && !wereGiven) ClassLoader.getSystemClassLoader().setDefaultAssertionStatus(true);
      if (!option.startsWith("-D")) continue;
      String[] parts = option.substring(2).split("=", 2);
      properties.put(parts[0], parts.length > 1 ? parts[1] : "");
    }
    for (Map.Entry<String, String> property : properties.entrySet()) {
      boolean mayBeSpoilt = wereGiven && !property.getValue().matches("[ !#-~]*");
      if (mayBeSpoilt || System.getProperty(property.getKey()) == null) System.setProperty(
        property.getKey(),
        property.getValue()
      );
    }
  }
}
