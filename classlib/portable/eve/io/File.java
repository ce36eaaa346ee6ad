package eve.io;

import eve.fx.ImageCache;
import eve.sys.Handle;
import eve.sys.Time;
import eve.sys.Wrapper;
import eve.util.CharArray;
import eve.util.Textable;
import eve.util.mString;
import evemaker.launch.Switches;
import evemaker.support.Resources;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A file of the machine; a subclass is another file system. Paths use forward slashes. */
public class File implements FileConstants, Textable, FilePermissions {

  private String path = "";

  protected File() {}

  public File(String path) {
    set(null, path);
  }

  public File(File parent, String name) {
    set(parent, name);
  }

  public File(java.io.File file) {
    setJavaFile(file);
  }

  public File(java.io.File parent, String name) {
    setJavaFile(parent, name);
  }

  public static File getNewFile() {
    return Resources.fileSystem == null ? new File() : Resources.fileSystem.getNewInstance();
  }

  public static File getNewFile(String path) {
    return getNewFile().getNew(path);
  }

  public static File getNewFile(File parent, String name) {
    return parent == null ? getNewFile(name) : parent.getChild(name);
  }

  /** The folder of the program's archive or executable. */
  public static String getProgramDirectory() {
    String given = Switches.programDirectory;
    return new File(given != null ? given : System.getProperty("evemaker.program.directory", "")).getFullPath();
  }

  public static File[] listRoots() {
    java.io.File[] roots = java.io.File.listRoots();
    File[] files = new File[roots.length];
    for (int i = 0; i < roots.length; i++) files[i] = new File(roots[i]);
    return files;
  }

  private static boolean endsInSlash(String path) {
    return path.endsWith("/") || path.endsWith("\\");
  }

  private static int nameStart(String path) {
    return Math.max(path.lastIndexOf('/', path.length() - 2), path.lastIndexOf('\\', path.length() - 2)) + 1;
  }

  public static String fixupPath(String path) {
    return path == null ? null : path.replace('\\', '/');
  }

  public static String toSystemDependantPath(String path) {
    return path == null ? null : path.replace('/', java.io.File.separatorChar);
  }

  public static String removeTrailingSlash(String path) {
    boolean root = path == null || path.length() <= 1 || path.charAt(path.length() - 2) == ':';
    return !root && endsInSlash(path) ? path.substring(0, path.length() - 1) : path;
  }

  public static CharArray removeTrailingSlash(CharArray path) {
    path.length = removeTrailingSlash(path.toString()).length();
    return path;
  }

  /** This and the next part a parent and a name with slashes in it into a folder and a plain name. */
  public static File getTrueParent(File parent, String name, File model) {
    return nameStart(name) == 0 ? parent : (parent == null ? model : parent).getNew(parent, name).getParentFile();
  }

  public static String getTrueChild(File parent, String name, File model) {
    return removeTrailingSlash(getFileExt(name));
  }

  public static String getFileExt(String path) {
    return path.substring(nameStart(path));
  }

  public static String getDrivePath(String path) {
    return path.substring(0, nameStart(path));
  }

  public static String makePath(File parent, String name) {
    return makePath(parent == null ? null : parent.getFullPath(), name);
  }

  public static String makePath(String parent, String name) {
    return (
      (parent == null || parent.isEmpty() || endsInSlash(parent) || parent.endsWith(":")
        ? mString.toString(parent)
        : parent + "/") + mString.toString(name)
    );
  }

  public void set(File parent, String name) {
    String given = mString.toString(name);
    if (parent == null) {
      path = given;
      return;
    }
    String folder = parent.getClass() == File.class ? parent.path : parent.getCreationName();
    path = removeTrailingSlash(
      folder.isEmpty()
        ? given
        : (endsInSlash(folder) ? folder : folder + "/") + (given.startsWith("/") ? given.substring(1) : given)
    );
  }

  public void setJavaFile(java.io.File file) {
    set(null, file.getPath());
  }

  public void setJavaFile(java.io.File parent, String name) {
    setJavaFile(new java.io.File(parent, name));
  }

  public java.io.File toJavaFile() {
    return new java.io.File(path.isEmpty() ? "." : path);
  }

  public String getText() {
    return getFullPath();
  }

  public void setText(String text) {
    set(null, text);
  }

  protected File getNewInstance() {
    return new File();
  }

  public File getNew(File parent, String name) {
    File file = getNewInstance();
    file.set(parent, name);
    return file;
  }

  public File getNew(String path) {
    return getNew(null, path);
  }

  public File getChild(String name) {
    return getNew(this, name);
  }

  public File getCopy() {
    return getNew(getFullPath());
  }

  public File[] roots() {
    return listRoots();
  }

  public String getCreationName() {
    return fixupPath(path);
  }

  public CharArray getCreationName(CharArray destination) {
    return CharArray.unNull(destination).append(getCreationName());
  }

  public String getFullPath() {
    String full = new java.io.File(path).getAbsolutePath();
    return java.io.File.separatorChar == '/' ? full : fixupPath(full);
  }

  public String getAbsolutePath() {
    return getFullPath();
  }

  public File getAbsoluteFile() {
    return getNew(getFullPath());
  }

  public boolean isAbsolute() {
    return toJavaFile().isAbsolute();
  }

  public String getCanonicalPath() throws IOException {
    return toJavaFile() == null ? getFullPath() : fixupPath(toJavaFile().getCanonicalPath());
  }

  public File getCanonicalFile() throws IOException {
    return getNew(getCanonicalPath());
  }

  public String getFileExt() {
    return getFileExt(getFullPath());
  }

  public String getName() {
    return getFileExt();
  }

  public String getDrivePath() {
    return getDrivePath(getFullPath());
  }

  public String getParent() {
    return getDrivePath().isEmpty() ? null : removeTrailingSlash(getDrivePath());
  }

  public File getParentFile() {
    return getParent() == null ? null : getNew(getParent());
  }

  public boolean exists() {
    return toJavaFile().exists();
  }

  public boolean isDirectory() {
    return toJavaFile().isDirectory();
  }

  public boolean isFile() {
    return exists() && !isDirectory();
  }

  public boolean isHidden() {
    return getName().startsWith(".");
  }

  public boolean canRead() {
    return toJavaFile().canRead();
  }

  public boolean canWrite() {
    return toJavaFile().canWrite();
  }

  public long getLength() {
    return toJavaFile().length();
  }

  public boolean isSymbolicLink() {
    return Files.isSymbolicLink(toJavaFile().toPath());
  }

  public boolean isSameFileSystem(File other) {
    return other != null && other.getClass() == getClass();
  }

  /** Goes by the drive letter, so on Unix all the machine's files count as one volume. */
  public boolean isSameVolume(File other) {
    return isSameFileSystem(other) && drive().equalsIgnoreCase(other.drive());
  }

  private String drive() {
    return getFullPath().startsWith(":", 1) ? getFullPath().substring(0, 1) : "";
  }

  /** A hook for a file system that caches; the machine's is always up to date. */
  public Handle refresh() {
    return new Handle(Handle.Succeeded, null);
  }

  public String getPropertiesString() {
    Time modified = new Time().setTime(lastModified());
    return String.join(
      "\n",
      "Name:",
      "   " + getName(),
      "Location:",
      "   " + getParent(),
      "Size:",
      "   " + getLength() + " bytes",
      "Modified:",
      "   " + modified,
      "   " + modified.format("HH:mm:ss"),
      ""
    );
  }

  public int getFlags() {
    return 0;
  }

  public boolean createDir() {
    return toJavaFile().mkdir();
  }

  public boolean mkdir() {
    return createDir();
  }

  public boolean mkdirs() {
    return isDirectory() || ((getParent() == null || getParentFile().mkdirs()) && createDir());
  }

  public boolean createNewFile() throws IOException {
    return toJavaFile().createNewFile();
  }

  public boolean delete() {
    return toJavaFile().delete();
  }

  public void deleteOnExit() {
    toJavaFile().deleteOnExit();
  }

  public boolean move(File target) {
    return isSameFileSystem(target) && toJavaFile().renameTo(target.toJavaFile());
  }

  public boolean renameTo(File target) {
    return move(target);
  }

  public boolean rename(String name) {
    return move(getNew(getParentFile(), name));
  }

  public File createTempFile(String name, File directory) {
    int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
    return createTempFile(name.substring(0, dot), name.substring(dot), directory);
  }

  public File createTempFile(String prefix, String suffix, File directory) {
    try {
      return new File(
        java.io.File.createTempFile(
          prefix.length() < 3 ? prefix + "___" : prefix,
          suffix,
          directory == null ? null : directory.toJavaFile()
        )
      );
    } catch (IOException e) {
      return null;
    }
  }

  protected long getSetModified(long time, boolean isGet) throws IOException {
    if (!exists()) throw new FileNotFoundException(getFullPath());
    if (!isGet && !toJavaFile().setLastModified(time)) {
      throw new IOException("Cannot set the time of " + getFullPath());
    }
    return toJavaFile().lastModified();
  }

  public Time getModified(Time destination) throws IOException {
    return (destination == null ? new Time() : destination).setTime(getSetModified(0, true));
  }

  public void setModified(Time time) throws IOException {
    getSetModified(time.getTime(), false);
  }

  public long lastModified() {
    try {
      return getSetModified(0, true);
    } catch (IOException e) {
      return 0;
    }
  }

  public boolean setLastModified(long time) {
    try {
      getSetModified(time, false);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  public boolean setReadOnly() {
    return toJavaFile().setReadOnly();
  }

  public boolean setReadable(boolean allowed, boolean ownerOnly) {
    return toJavaFile().setReadable(allowed, ownerOnly);
  }

  public boolean setWritable(boolean allowed, boolean ownerOnly) {
    return toJavaFile().setWritable(allowed, ownerOnly);
  }

  public boolean setExecutable(boolean allowed, boolean ownerOnly) {
    return toJavaFile().setExecutable(allowed, ownerOnly);
  }

  public int getSupportedPermissionsAndFlags(int wanted) {
    return wanted & (FLAG_READONLY | (java.io.File.separatorChar == '/' ? ALL_UNIX_PERMISSIONS : 0));
  }

  public int getPermissionsAndFlags(int wanted) throws IOException {
    return getSetPermissionsAndFlags(true, wanted, 0);
  }

  public int setPermissionsAndFlags(int on, int off) throws IOException, IllegalArgumentException {
    if ((on & off) != 0) throw new IllegalArgumentException("A flag cannot be both set and cleared");
    return getSetPermissionsAndFlags(false, on, off);
  }

  protected int getSetPermissionsAndFlags(boolean isGet, int on, int off) throws IOException {
    if (!isGet) FileModes.change(toJavaFile(), on, off);
    return FileModes.read(toJavaFile()) & (on | off);
  }

  /** These two give null where files have no owners. */
  public String getOwner() {
    return FileOwners.read(toJavaFile(), false);
  }

  public String getGroup() {
    return FileOwners.read(toJavaFile(), true);
  }

  /** Null leaves that one as it is. False where files have no owners. */
  public boolean chown(String user, String group) throws IOException {
    return FileOwners.change(toJavaFile(), user, group);
  }

  /** Sets the owner, the group, or both from an array of two names. False for anything else, or if it fails. */
  public boolean setInfo(int what, Wrapper value, int options) {
    try {
      return getSetInfo(what, value, options, false) != null;
    } catch (IOException e) {
      return false;
    }
  }

  protected Wrapper getSetInfo(int what, Wrapper value, int options, boolean isGet) throws IOException {
    if (isGet) return getInfo(what, value, options);
    if (what != INFO_OWNER && what != INFO_GROUP && what != INFO_SET_USER_AND_GROUP) return null;
    String[] names = what == INFO_SET_USER_AND_GROUP ? (String[]) value.getObject() : new String[2];
    if (what != INFO_SET_USER_AND_GROUP) names[what == INFO_OWNER ? 0 : 1] = (String) value.getObject();
    return chown(names[0], names[1]) ? value : null;
  }

  public boolean changePermissionsAndFlags(int on, int off) throws IOException, IllegalArgumentException {
    return setPermissionsAndFlags(on, off) == on;
  }

  public int chmod(int mode) throws IOException {
    return setPermissionsAndFlags(mode & ALL_UNIX_PERMISSIONS, ~mode & ALL_UNIX_PERMISSIONS);
  }

  public Wrapper getInfo(int what) {
    try {
      return getSetInfo(what, null, 0, true);
    } catch (IOException e) {
      return null;
    }
  }

  /** Null for what is not known. */
  public Wrapper getInfo(int what, Wrapper destination, int options) throws IOException {
    if (destination == null) destination = new Wrapper();
    switch (what) {
      case INFO_PROGRAM_DIRECTORY:
        return destination.setObject(getProgramDirectory());
      case INFO_TEMPORARY_DIRECTORY:
        return destination.setObject(fixupPath(System.getProperty("java.io.tmpdir")));
      case INFO_FLAGS:
        return destination.setInt(getFlags());
      case INFO_FREE_DRIVE_SPACE:
        return destination.setLong(toJavaFile().getUsableSpace());
      case INFO_TOTAL_DRIVE_SPACE:
        return destination.setLong(toJavaFile().getTotalSpace());
      case INFO_ROOT_LIST:
        File[] roots = roots();
        String[] paths = new String[roots.length];
        for (int i = 0; i < roots.length; i++) paths[i] = roots[i].getFullPath();
        return destination.setObject(paths);
      default:
        return null;
    }
  }

  public String[] list() {
    return list(null, 0);
  }

  public String[] list(String mask, int options) {
    return FileListing.select(this, toJavaFile().list(), new String[] { mask }, options);
  }

  /** Appends the names with "|" between them. */
  public CharArray list(String mask, int options, CharArray destination) throws IOException {
    String[] names = list(mask, options);
    if (names == null) throw new IOException("Cannot list " + getFullPath());
    return CharArray.unNull(destination).append(String.join("|", names));
  }

  public String[] listMultiple(String masks, int options) {
    return FileListing.select(
      this,
      list(null, LIST_DONT_SORT),
      masks == null ? new String[1] : mString.split(masks.replace(';', ','), ','),
      options | LIST_ALWAYS_INCLUDE_DIRECTORIES
    );
  }

  public String[] list(FilenameFilter filter) {
    String[] names = list();
    if (names == null || filter == null) return names;
    List<String> kept = new ArrayList<>(Arrays.asList(names));
    kept.removeIf(name -> !filter.accept(this, name));
    return kept.toArray(new String[0]);
  }

  public InputStream toReadableStream() throws IOException {
    return new FileInputStream(toJavaFile());
  }

  public OutputStream toWritableStream(boolean append) throws IOException {
    return new FileOutputStream(toJavaFile(), append);
  }

  public RandomStream toRandomStream(String mode) throws IOException {
    return new FileRandomStream(this, mode);
  }

  public boolean filePathsAreEqual(String one, String two) {
    return new java.io.File(one).equals(new java.io.File(two));
  }

  private String identity() {
    try {
      return getCanonicalPath();
    } catch (IOException e) {
      return getFullPath();
    }
  }

  public boolean equals(Object other) {
    return other instanceof File && filePathsAreEqual(identity(), ((File) other).identity());
  }

  public int hashCode() {
    return identity().toLowerCase().hashCode();
  }

  public String toString() {
    return getCreationName();
  }

  public boolean createSymbolicLink(String target) {
    try {
      Files.createSymbolicLink(toJavaFile().toPath(), new java.io.File(target).toPath());
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  public File getSymbolicLinkTarget() {
    try {
      return isSymbolicLink() ? new File(Files.readSymbolicLink(toJavaFile().toPath()).toFile()) : null;
    } catch (IOException e) {
      return null;
    }
  }

  /** One of the library's icons, by a constant such as ClosedFolderIcon. */
  public static Object getIcon(int which) {
    String name =
      which == OpenFolderIcon
        ? "openfolder"
        : which == ClosedFolderIcon
          ? "closedfolder"
          : which == DriveIcon
            ? "drive"
            : "page";
    return ImageCache.cache.getImage("eve/" + name + ".png");
  }
}
