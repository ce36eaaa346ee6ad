package evemaker.launch;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;

/** The main class of the targets that run on a standard VM: starts the application as its stored command line says. */
public final class JarMain {

  // java.exe expands wildcards and loses what its code page lacks, so a launcher that has started Java with the
  // program's options passes the arguments encoded. The launcher's own path comes before them.
  static final String ENCODED_ARGUMENTS = "evemaker.arguments";
  private static final String LAUNCH_ENTRY = "/META-INF/EveLaunch.properties";
  private static final String PROGRAM_DIRECTORY = "evemaker.program.directory";

  private JarMain() {}

  public static void main(String[] args) throws Throwable {
    Properties launch = readLaunch();
    try {
      start(launch, args);
    } catch (Throwable failure) {
      boolean isReported = launch.getProperty("launcher", "").endsWith(".exe") && FailedMain.report(failure);
      if (!isReported) throw failure;
    }
  }

  private static void start(Properties launch, String[] args) throws Throwable {
    boolean isEncoded = System.clearProperty(ENCODED_ARGUMENTS) != null;
    List<String> given = isEncoded ? decoded(args) : new ArrayList<>(Arrays.asList(args));
    String path = isEncoded ? given.remove(0) : System.getProperty("java.class.path").split(File.pathSeparator)[0];
    File launcher = new File(path).getAbsoluteFile();
    // A folder with a runtime has a launcher beside this jar, which gives Java the stored options.
    String ofFolder = launch.getProperty("launcher");
    if (ofFolder != null) launcher = new File(launcher.getParent(), ofFolder);
    List<String> options = numbered(launch, "option.");
    int stored = options.size();
    List<String> words = numbered(launch, "switch.");
    OptionsFile.read(launcher, options, words);
    String folder = launcher.getParent();
    options = withAppDir(options, folder);
    boolean hasItsOptions = isEncoded || (ofFolder != null && options.size() == stored);
    if (!hasItsOptions && (ofFolder != null || !JavaOptions.canBeSetLate(options))) {
      System.exit(Restart.with(options, launcher, given, ofFolder == null));
    }
    JavaOptions.setLate(options, hasItsOptions);
    System.setProperty(PROGRAM_DIRECTORY, System.getProperty(PROGRAM_DIRECTORY, folder));
    words = withAppDir(words, folder);
    String startingClass = launch.getProperty("class");
    List<String> arguments = given.isEmpty() ? withAppDir(numbered(launch, "argument."), folder) : given;
    if (launch.containsKey("plain")) {
      PlainMain.start(startingClass, arguments.toArray(new String[0]));
      return;
    }
    if (startingClass != null) {
      words.add(startingClass);
    } else if (given.isEmpty()) {
      Launcher.quit("This program names no starting class. Give a class's full name as the first argument.");
    }
    words.addAll(arguments);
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

  private static List<String> decoded(String[] args) throws IOException {
    List<String> decoded = new ArrayList<>();
    for (String word : args) {
      decoded.add(URLDecoder.decode(word.substring(1), "UTF-8"));
    }
    return decoded;
  }

  private static List<String> numbered(Properties launch, String prefix) {
    List<String> words = new ArrayList<>();
    while (launch.containsKey(prefix + words.size())) {
      words.add(launch.getProperty(prefix + words.size()));
    }
    return words;
  }

  private static List<String> withAppDir(List<String> words, String folder) {
    List<String> expanded = new ArrayList<>();
    for (String word : words) {
      String replacement = folder.replace("\\", "\\\\").replace("$", "\\$");
      expanded.add(word.indexOf('$') < 0 ? word : word.replaceAll("\\$(APPDIR\\b|\\{APPDIR\\})", replacement));
    }
    return expanded;
  }
}
