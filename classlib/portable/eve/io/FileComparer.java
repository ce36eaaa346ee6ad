package eve.io;

import eve.sys.Locale;
import eve.sys.Vm;
import eve.util.Comparer;
import eve.util.Utils;

/** Filters and orders the files of a folder, or their names, by a mask and the LIST options. */
public class FileComparer implements Comparer, FilenameFilter, java.io.FilenameFilter {

  public static char BackSlash = '\\';
  public static char DriveSeparator = ':';
  public static char ForwardSlash = '/';
  public static char MySeparator = '/';

  public static final int IGNORE_CASE = 1;

  /** Whether letter case counts in the order. */
  public boolean caseSensitive;
  /** Whether every name matches, whatever the mask. */
  public boolean letAll;
  protected File parent;
  protected Locale locale;
  protected int options;
  protected String mask;

  public FileComparer(File parent, Locale locale, int options, String mask) {
    this.parent = parent;
    this.locale = locale == null ? Vm.getLocale() : locale;
    this.options = options;
    this.mask = mask;
  }

  public static int findLastSeparator(String path) {
    int slash = Math.max(path.lastIndexOf(ForwardSlash), path.lastIndexOf(BackSlash));
    return Math.max(findLastSeparatorDrive(path), Math.max(slash, path.lastIndexOf(MySeparator)));
  }

  protected static int findLastSeparatorDrive(String path) {
    return path.lastIndexOf(DriveSeparator);
  }

  public static String getDrivePath(String path) {
    return path.substring(0, findLastSeparator(path) + 1);
  }

  public static String getFileExt(String path) {
    return path.substring(findLastSeparator(path) + 1);
  }

  public static String getFile(String path) {
    return FileListing.stem(getFileExt(path));
  }

  /** With its dot, and only a dot for a name that has none. */
  public static String getExt(String path) {
    return FileListing.extension(getFileExt(path));
  }

  public void setMask(String mask) {
    this.mask = mask;
  }

  public boolean matches(String name) {
    return letAll || FileListing.matches(mask, getFileExt(name));
  }

  public boolean accept(File folder, Object fileOrName) {
    File file = toFile(folder, fileOrName);
    return FileListing.admits(file, file.getName(), file.isDirectory(), new String[] { letAll ? null : mask }, options);
  }

  public boolean accept(File folder, String name) {
    return accept(folder, (Object) name);
  }

  public boolean accept(java.io.File folder, String name) {
    return accept(new File(folder), name);
  }

  private static File toFile(File folder, Object fileOrName) {
    return fileOrName instanceof File ? (File) fileOrName : File.getNewFile(folder, fileOrName.toString());
  }

  private boolean countsAsFolder(File file) {
    return (options & File.LIST_IGNORE_DIRECTORY_STATUS) == 0 && file.isDirectory();
  }

  public int compare(Object first, Object second) {
    if (first == null || second == null) return Utils.compare(first, second);
    File one = toFile(parent, first);
    File two = toFile(parent, second);
    int order = FileListing.order(one, countsAsFolder(one), two, countsAsFolder(two), options);
    return order != 0 ? order : locale.compare(one.getName(), two.getName(), caseSensitive ? 0 : Locale.IGNORE_CASE);
  }
}
