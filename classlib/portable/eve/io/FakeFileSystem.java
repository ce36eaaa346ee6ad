package eve.io;

import eve.data.MutableTreeNodeObject;
import eve.data.Property;
import eve.data.PropertyList;
import eve.util.ByteArray;
import java.util.Collections;
import java.util.List;

/**
 * A file system in memory, whose paths are "Volume:/folder/file"; one without a volume is on the first. A volume may
 * start as a view of a real folder, which no change reaches.
 */
public class FakeFileSystem extends MutableTreeNodeObject {

  /** A volume, a folder or a file. */
  static class FileNode extends FakeFileSystem {

    String name;
    long modified = System.currentTimeMillis();
    /** A file has its bytes, or until it is first written, the real file that has them. */
    ByteArray data;
    File source;

    boolean isFolder() {
      return data == null && source == null;
    }
  }

  public String deviceName = "Virtual File System";
  /** The children by name: in the order of the names, which is null until it is needed, and as they were added. */
  public PropertyList sorted;
  public PropertyList unsortedNames = new PropertyList();

  FileNode put(String name, FileNode node) {
    if (findNode(name) != null) take(findNode(name));
    node.name = name;
    addChild(node);
    unsortedNames.add(name, node);
    if (sorted != null) sorted.add(-find(name) - 1, unsortedNames.lastElement());
    return node;
  }

  void take(FileNode node) {
    int index = find(node.name);
    unsortedNames.removeIf(each -> ((Property) each).value == node);
    sorted.remove(index);
    removeChild(node);
  }

  protected void sortNames() {
    sorted = new PropertyList();
    sorted.addAll(unsortedNames);
    sorted.sort((one, two) -> ((Property) one).name.compareTo(((Property) two).name));
  }

  /** A child's index among the sorted ones; if there is none, minus one less the index that it would have. */
  public int find(String name) {
    if (sorted == null) sortNames();
    return Collections.binarySearch((List<Object>) sorted, name, (each, wanted) ->
      ((Property) each).name.compareTo((String) wanted)
    );
  }

  public FileNode findNode(String name) {
    int index = find(name);
    return index < 0 ? null : (FileNode) ((Property) sorted.get(index)).value;
  }

  String[] names() {
    String[] names = new String[unsortedNames.size()];
    for (int i = 0; i < names.length; i++) names[i] = ((Property) unsortedNames.get(i)).name;
    return names;
  }

  /** The folder may be null. Its names are taken now, and a file's bytes when they are read. */
  public void addVolume(String name, File folder) {
    put(name, folder == null ? new FileNode() : mirror(folder));
  }

  private static FileNode mirror(File real) {
    FileNode node = new FileNode();
    node.modified = real.lastModified();
    String[] names = real.isDirectory() ? real.list(null, File.LIST_DONT_SORT) : null;
    if (!real.isDirectory()) node.source = real;
    for (String name : names == null ? new String[0] : names) {
      File child = real.getChild(name);
      // A link to a folder could lead round in a circle.
      node.put(name, child.isDirectory() && child.isSymbolicLink() ? new FileNode() : mirror(child));
    }
    return node;
  }

  public String defaultVolume() {
    return unsortedNames.isEmpty() ? null : ((Property) unsortedNames.get(0)).name + ":/";
  }

  /** A system without a volume is given an empty one. */
  public File getFile() {
    if (unsortedNames.isEmpty()) addVolume("Disk1", null);
    return new FakeFile(this);
  }
}
