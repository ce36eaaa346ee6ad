package evemaker.launch;

import java.io.File;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Makes a standard VM with eve.jar take the words of "evemaker run". With none, it opens the Launcher. */
public final class JavaVm {

  private JavaVm() {}

  public static void main(String[] given) {
    try {
      Launcher.main(prepare(new ArrayDeque<>(Arrays.asList(given))).toArray(new String[0]));
    } catch (IOException e) {
      Launcher.quit(e.getMessage());
    }
  }

  /** Opens the class path, and gives the command line that is left. */
  private static List<String> prepare(Deque<String> words) throws IOException {
    List<Object> places = new ArrayList<>();
    List<String> line = new ArrayList<>();
    takeSwitches(words, line, places);
    String input = words.isEmpty() ? "eve.ui.launcher.VMLauncher" : words.poll();
    if (new File(input).isFile() || input.matches("(?i).*\\.(eve|jar|zip)")) {
      places.add(0, AppFiles.open(input));
      System.setProperty("evemaker.program.directory", new File(input).getAbsoluteFile().getParent());
      Deque<String> stored = new ArrayDeque<>(AppFiles.commandLine(places.get(0)));
      List<String> storedSwitches = new ArrayList<>();
      takeSwitches(stored, storedSwitches, places);
      line.addAll(0, storedSwitches);
      if (!stored.isEmpty()) line.add(stored.poll());
      if (words.isEmpty()) words = stored;
    } else {
      line.add(input);
    }
    line.addAll(words);
    if (!places.isEmpty()) Thread.currentThread().setContextClassLoader(
      new AppClassLoader(name -> AppFiles.read(places, name))
    );
    return line;
  }

  private static void takeSwitches(Deque<String> words, List<String> switches, List<Object> places) throws IOException {
    while (!words.isEmpty() && words.peek().matches("(?s)-.+|/[a-z][a-z0-9]?")) {
      String word = words.poll();
      if (word.startsWith("-D")) {
        String[] parts = word.substring(2).split("=", 2);
        System.setProperty(parts[0], parts.length > 1 ? parts[1] : "");
      } else if (word.substring(1).equals("cp") && !words.isEmpty()) {
        for (String path : words.poll().split(File.pathSeparator + "|;")) places.add(AppFiles.open(path));
      } else {
        switches.add(word);
        if (Switches.takesValue(word.substring(1)) && !words.isEmpty()) switches.add(words.poll());
      }
    }
  }
}
