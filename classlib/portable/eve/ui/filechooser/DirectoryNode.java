package eve.ui.filechooser;

import eve.data.MutableTreeNodeObject;
import eve.io.File;
import java.util.Arrays;

/** A folder in a FileTree. */
final class DirectoryNode extends MutableTreeNodeObject {

  final File folder;
  private final String name;
  private boolean listed;

  DirectoryNode(File folder, String name) {
    this.folder = folder;
    this.name = name;
  }

  public boolean isLeaf() {
    return false;
  }

  public boolean expand() {
    String[] names = listed ? null : folder.list("*.*", File.LIST_DIRECTORIES_ONLY);
    listed = true;
    if (names == null) return true;
    Arrays.sort(names, String.CASE_INSENSITIVE_ORDER);
    for (String each : names) addChild(new DirectoryNode(folder.getChild(each), each));
    return true;
  }

  public String toString() {
    return name;
  }
}
