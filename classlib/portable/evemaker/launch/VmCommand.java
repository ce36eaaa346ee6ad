package evemaker.launch;

import eve.util.mString;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The command that starts another VM like this one. It takes the words of "evemaker run". */
public final class VmCommand {

  /** Set by evemaker and by a stand-alone VM, with a line for each word. */
  private static final String PROPERTY = "evemaker.vm.command";

  private VmCommand() {}

  /** Null in a built application or a page, which can run nothing but itself. */
  public static List<String> find() {
    String given = System.getProperty(PROPERTY);
    if (given != null) return new ArrayList<>(Arrays.asList(mString.split(given, '\n')));
    return java() == null
      ? null
      : new ArrayList<>(
          Arrays.asList(java().getPath(), "-cp", String.join(File.pathSeparator, classPath()), JavaVm.class.getName())
        );
  }

  public static List<String> own() throws IOException {
    List<String> command = find();
    if (command == null) {
      throw new IOException(
        "This program cannot start another Eve VM. Run it with evemaker, a stand-alone VM or eve.jar."
      );
    }
    return command;
  }

  public static List<String> with(List<String> words) throws IOException {
    List<String> command = own();
    // So that both read the same settings.
    command.add("-Duser.home=" + System.getProperty("user.home"));
    command.addAll(words);
    return command;
  }

  /** What follows the VM's command to start this program again, or null if that is not known. */
  public static String startOfThisProgram() {
    String[] places = classPath();
    // Our VM shows an archive to its program as a jar beside it.
    for (int i = 0; i < places.length; i++) if (places[i].endsWith(".eve.jar")) places[i] = mString.leftOf(
      places[i],
      '.'
    );
    String name = System.getProperty("evemaker.startingClass");
    return name == null ? null : line(Arrays.asList("-cp", String.join(File.pathSeparator, places), name));
  }

  /** Null unless this is a standard VM. */
  public static File java() {
    File java = new File(System.getProperty("java.home", ""), File.separatorChar == '/' ? "bin/java" : "bin/java.exe");
    return java.isAbsolute() && java.isFile() && !System.getProperty("java.vm.name", "").contains("evemaker")
      ? java
      : null;
  }

  public static String[] classPath() {
    String[] places = mString.split(System.getProperty("java.class.path", ""), File.pathSeparatorChar);
    for (int i = 0; i < places.length; i++) places[i] = new File(places[i]).getAbsolutePath();
    return places;
  }

  /** Words with a space in them get quotation marks. */
  public static String line(List<String> words) {
    StringBuilder line = new StringBuilder();
    for (String word : words) line.append(word.isEmpty() || word.contains(" ") ? '"' + word + '"' : word).append(' ');
    return line.toString().trim();
  }

  /** The reverse of {@link #line}; null has no words. */
  public static List<String> words(String line) {
    return new ArrayList<>(Arrays.asList(mString.splitCommand(mString.toString(line).trim(), false)));
  }
}
