package eve.io;

import eve.util.Comparer;
import eve.util.SimpleCollator;
import eve.util.StringCollator;
import java.io.IOException;
import java.util.Vector;

/** What is known of a file at one moment, so that a list can be sorted without asking the disk again. */
public class FileSpecs implements FilePermissions, FileConstants {

  private static StringCollator collator = new SimpleCollator();

  public boolean exists;
  public int flagsAndPermissions;
  public boolean isDirectory;
  public boolean isSymbolicLink;
  public long length;
  public long modifiedTime;
  public String name;
  public File parent;

  public static StringCollator getCollator() {
    return collator;
  }

  public static void setCollator(StringCollator order) {
    collator = order == null ? new SimpleCollator() : order;
  }

  public FileSpecs getFrom(File file) {
    name = file.getName();
    parent = file.getParentFile();
    exists = file.exists();
    isDirectory = file.isDirectory();
    isSymbolicLink = file.isSymbolicLink();
    length = file.getLength();
    modifiedTime = file.lastModified();
    try {
      flagsAndPermissions = file.getPermissionsAndFlags(file.getSupportedPermissionsAndFlags(-1));
    } catch (IOException hasNone) {
      flagsAndPermissions = 0;
    }
    return this;
  }

  public void cached() {
    name = null;
    parent = null;
  }

  private static int compare(String one, String two) {
    return collator.compare(
      one.toCharArray(),
      0,
      one.length(),
      two.toCharArray(),
      0,
      two.length(),
      StringCollator.OPTION_IGNORE_CASE
    );
  }

  /** By the LIST options. */
  public int listCompare(FileSpecs other, int options) {
    int order = 0;
    if (isDirectory != other.isDirectory && (options & LIST_IGNORE_DIRECTORY_STATUS) == 0) order =
      isDirectory == ((options & LIST_DIRECTORIES_LAST) == 0) ? -1 : 1;
    else if ((options & LIST_BY_DATE) != 0) order = Long.compare(modifiedTime, other.modifiedTime);
    else if ((options & LIST_BY_SIZE) != 0) order = Long.compare(length, other.length);
    else if ((options & LIST_BY_TYPE) != 0) order = compare(
      FileListing.extension(name),
      FileListing.extension(other.name)
    );
    if (order == 0) order = compare(name, other.name);
    return (options & LIST_DESCENDING) == 0 ? order : -order;
  }

  public static Comparer getListComparer(int options) {
    return (one, two) -> ((FileSpecs) one).listCompare((FileSpecs) two, options);
  }

  public static Vector filterAndSort(Vector all, String mask, int options, Vector destination) {
    Vector kept = new Vector(all);
    kept.removeIf(each -> {
      FileSpecs file = (FileSpecs) each;
      return !FileListing.admits(
        File.getNewFile(file.parent, file.name),
        file.name,
        file.isDirectory,
        new String[] { mask },
        options
      );
    });
    if ((options & LIST_DONT_SORT) == 0) kept.sort(getListComparer(options)::compare);
    if (destination == null) return kept;
    destination.clear();
    destination.addAll(kept);
    return destination;
  }

  public String toString() {
    return isDirectory ? name + "/" : name;
  }
}
