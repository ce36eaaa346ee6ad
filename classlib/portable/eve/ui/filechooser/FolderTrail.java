package eve.ui.filechooser;

import eve.io.File;
import java.util.ArrayList;

/** The folders that a chooser has shown, to go back and forward through. */
final class FolderTrail {

  private final ArrayList<File> folders = new ArrayList<>();
  private int current = -1;

  void visit(File folder) {
    if (current >= 0 && folders.get(current).equals(folder)) return;
    folders.subList(++current, folders.size()).clear();
    folders.add(folder);
  }

  /** Null at either end. */
  File step(int direction) {
    if (current + direction < 0 || current + direction >= folders.size()) return null;
    return folders.get((current += direction));
  }
}
