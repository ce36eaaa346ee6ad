package evemaker.launch;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;

/** The main class of the Jar and Exe-Jar targets: starts the application as its stored command line says. */
public final class JarMain {

  private static final String LAUNCH_ENTRY = "/META-INF/EveLaunch.properties";
  private static final String PROPERTY_PREFIX = "property.";
  // java.exe expands wildcards and loses what its code page lacks, so the Exe-Jar launcher passes arguments encoded.
  // Its own folder comes before them.
  private static final String ENCODED_ARGUMENTS = "evemaker.arguments";
  private static final String PROGRAM_DIRECTORY = "evemaker.program.directory";

  private JarMain() {}

  public static void main(String[] args) throws Throwable {
    Properties launch = readLaunch();
    setProperties(launch);
    String jar = System.getProperty("java.class.path").split(File.pathSeparator)[0];
    String folder = new File(jar).getAbsoluteFile().getParent();
    System.setProperty(PROGRAM_DIRECTORY, System.getProperty(PROGRAM_DIRECTORY, folder));
    List<String> given = givenArguments(args);
    List<String> words = numbered(launch, "switch.");
    String startingClass = launch.getProperty("class");
    if (startingClass != null) {
      words.add(startingClass);
    } else if (given.isEmpty()) {
      System.err.println("This program names no starting class. Give a class's full name as the first argument.");
      System.exit(1);
    }
    words.addAll(given.isEmpty() ? numbered(launch, "argument.") : given);
    Launcher.main(words.toArray(new String[0]));
  }

  private static Properties readLaunch() throws IOException {
    Properties launch = new Properties();
    try (InputStream in = JarMain.class.getResourceAsStream(LAUNCH_ENTRY)) {
      if (in != null) {
        launch.load(in);
      }
    }
    return launch;
  }

  /** A property given to java itself wins over a stored one, unless it is one that every JVM has. */
  private static void setProperties(Properties launch) {
    for (String key : launch.stringPropertyNames()) {
      if (key.startsWith(PROPERTY_PREFIX)) {
        String name = key.substring(PROPERTY_PREFIX.length());
        if (System.getProperty(name) == null || name.matches("(java|os|user|file|line|path)\\..*")) {
          System.setProperty(name, launch.getProperty(key));
        }
      }
    }
    if (Boolean.getBoolean("evemaker.assertions")) {
      ClassLoader.getSystemClassLoader().setDefaultAssertionStatus(true);
    }
  }

  private static List<String> givenArguments(String[] args) throws IOException {
    if (System.clearProperty(ENCODED_ARGUMENTS) == null) {
      return Arrays.asList(args);
    }
    List<String> decoded = new ArrayList<>();
    for (String word : args) {
      decoded.add(URLDecoder.decode(word.substring(1), "UTF-8"));
    }
    System.setProperty(PROGRAM_DIRECTORY, decoded.remove(0));
    return decoded;
  }

  private static List<String> numbered(Properties launch, String prefix) {
    List<String> words = new ArrayList<>();
    while (launch.containsKey(prefix + words.size())) {
      words.add(launch.getProperty(prefix + words.size()));
    }
    return words;
  }
}
