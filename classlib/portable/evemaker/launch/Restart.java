package evemaker.launch;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a jar in a second Java, for options that act only on Java's command line. */
final class Restart extends Thread {

  private final Process child;

  private Restart(Process child) {
    this.child = child;
  }

  /** Returns the program's exit status. If the user has started this Java, what it was given follows the options, and so wins. */
  static int with(List<String> options, File jar, List<String> arguments, boolean isUsersJava)
    throws IOException, InterruptedException {
    List<String> words = new ArrayList<>();
    words.add(new File(System.getProperty("java.home"), "bin/java").getPath());
    // Java 8 refuses the options of the module system, and without modules it needs none of them.
    boolean hasModules = !System.getProperty("java.specification.version").startsWith("1.");
    for (String option : options) if (hasModules || !option.startsWith("--")) words.add(option);
    ProcessBuilder builder = new ProcessBuilder(words).inheritIO();
    if (!isUsersJava) closeSplash();
    try {
      if (isUsersJava) words.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
      // Those hold what these gave.
      if (isUsersJava) builder
        .environment()
        .keySet()
        .removeAll(Arrays.asList("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    } catch (NoClassDefFoundError trimmedRuntime) {
      // Such a Java cannot say what it was given.
    }
    words.add("-D" + JarMain.ENCODED_ARGUMENTS + "=encoded");
    String classPath = System.getProperty("java.class.path");
    words.addAll(
      classPath.contains(File.pathSeparator)
        ? Arrays.asList("-cp", classPath, JarMain.class.getName())
        : Arrays.asList("-jar", classPath)
    );
    words.add(encoded(jar.getPath()));
    for (String argument : arguments) words.add(encoded(argument));
    Process child = builder.start();
    Runtime.getRuntime().addShutdownHook(new Restart(child));
    return child.waitFor();
  }

  /** It would otherwise stay for as long as the program runs, since this Java opens no window. */
  private static void closeSplash() {
    try {
      Class<?> type = Class.forName("java.awt.SplashScreen");
      Object splash = type.getMethod("getSplashScreen").invoke(null);
      if (splash != null) type.getMethod("close").invoke(splash);
    } catch (ReflectiveOperationException | LinkageError noDesktop) {
      // Then there is none.
    }
  }

  private static String encoded(String word) throws IOException {
    return "_" + URLEncoder.encode(word, "UTF-8").replace("*", "%2A");
  }

  /** Ending this Java ends the program, whose own shutdown hooks then run. */
  @Override
  public void run() {
    try {
      // On Windows that would kill it. Ctrl-C reaches it too, and it is given time to act on that.
      if (File.separatorChar == '/' || !child.waitFor(5, TimeUnit.SECONDS)) child.destroy();
      child.waitFor();
    } catch (InterruptedException e) {
      child.destroyForcibly();
    }
  }
}
