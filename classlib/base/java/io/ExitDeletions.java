package java.io;

import java.util.ArrayList;
import java.util.List;

/** Deletes files when the program ends, the last one added first. */
final class ExitDeletions extends Thread {

  private static final List<File> FILES = new ArrayList<>();

  private ExitDeletions() {
    super("Delete on exit");
  }

  static void add(File file) {
    if (FILES.isEmpty()) Runtime.getRuntime().addShutdownHook(new ExitDeletions());
    FILES.add(file);
  }

  public void run() {
    for (int i = FILES.size() - 1; i >= 0; i--) FILES.get(i).delete();
  }
}
